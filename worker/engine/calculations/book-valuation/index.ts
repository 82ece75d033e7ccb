import { basisFields, maleShareNeedsUnisex, sexesAmong, tableWork } from "../../input/basis.ts";
import { type Context, described, optional } from "../../input/field.ts";
import { rule } from "../../input/rules.ts";
import { date } from "../../input/words.ts";
import { curveFields, curveRule, interestUnlessCurve } from "../../input/yield-curve.ts";
import { type Fault, fault } from "../../values/input-error.ts";
import { LIMITS, OLDEST_AGE } from "../../values/limits.ts";
import { text } from "../../values/text.ts";
import { amountBytes } from "../answer-size.ts";
import { type CommonFields, calculation } from "../calculation.ts";
import { warnOfRepeatedIds } from "../ids.ts";
import { perTable } from "../results.ts";
import { warnAboutTable } from "../table-warnings.ts";
import { valueBook } from "./book.ts";
import { policyFaults } from "./faults.ts";
import { bookFigures } from "./figures.ts";
import { type BookFields, policiesField } from "./policies.ts";
import { bookRows } from "./rows.ts";

const WORK_OF_A_POLICY = 5;
// Each day of the month on which some policy started is discounted for every month ahead.
const WORK_OF_A_PAY_DAY = 40;
const PAY_DAYS = 31;

const MANY_EXPLAINED = text(
  `explain takes up to ${LIMITS.explainedPolicies} policies. Send those whose working you need: a policy's reserve does not depend on the others.`,
  `El detalle del cálculo admite hasta ${LIMITS.explainedPolicies} pólizas. Enviá solo las que quieras revisar: la reserva de una no depende de las demás.`,
);
const WATCHED_TOO_LATE = text(
  "Deaths are compared from this day until valuationDate. Send an earlier day.",
  "Los fallecimientos se comparan desde este día hasta la fecha de valuación. Ingresá un día anterior.",
);

function watchedInTime({ experienceFrom = "", valuationDate }: BookFields): Fault | false {
  return experienceFrom > valuationDate && fault("experienceFrom", "out_of_range", WATCHED_TOO_LATE);
}

function fewToExplain({ policies, explain }: BookFields & CommonFields): Fault | false {
  return explain && policies.length > LIMITS.explainedPolicies && fault("explain", "too_large", MANY_EXPLAINED);
}

export default calculation({
  name: "book-valuation",
  summary: "The reserve of a book of annuities on one day, with its cash flows, sensitivities and deaths",
  fields(context: Context) {
    const { table, mortalityScale, maleShare } = basisFields(context);
    return {
      valuationDate: described(date, "The day on which the book is valued."),
      policies: policiesField(context),
      table,
      ...curveFields,
      mortalityScale,
      maleShare,
      experienceFrom: optional(
        date,
        "Compares the deaths since this day with each table's. `policies` must then include those who have died since.",
      ),
    };
  },
  defaults: (sent: Partial<BookFields>, context: Context) => ({
    ...interestUnlessCurve(sent, context),
    sex: sexesAmong(sent.policies)[0],
  }),
  rules: [
    curveRule,
    rule(["experienceFrom", "valuationDate"], watchedInTime),
    rule(["policies"], fewToExplain),
    rule<BookFields>(["policies"], ({ sex }, _, { maleShare }) => maleShareNeedsUnisex({ sex, maleShare })),
    rule(
      ["policies", "valuationDate", "experienceFrom", "table", "mortalityScale", "maleShare", "interest", "yieldCurve"],
      policyFaults,
    ),
  ],
  example: {
    valuationDate: "2026-12-31",
    policies: [
      { id: "1", sex: "male", birthDate: "1951-03-31", startDate: "2016-04-01", income: 450000 },
      { id: "2", sex: "female", birthDate: "1958-07-25", startDate: "2020-08-01", income: 380000, guaranteeYears: 10 },
    ],
  },
  figures: bookFigures,
  rowList: bookRows,
  work: (fields) =>
    tableWork(fields) * WORK_OF_A_POLICY * fields.policies.length +
    fields.table.length * WORK_OF_A_PAY_DAY * Math.min(PAY_DAYS, fields.policies.length),
  listBytes({ policies, interest, yieldCurve = [interest] }) {
    const steepest = policies.reduce((most, { escalation }) => Math.max(most, escalation), 0);
    const amount = amountBytes(OLDEST_AGE, steepest, 2 * Math.min(0, ...yieldCurve));
    return policies.reduce((bytes, { id }) => bytes + 50 + 3 * id.length + amount, OLDEST_AGE * (45 + 2 * amount));
  },
  run(fields, _, onProgress) {
    const otherSexes = sexesAmong(fields.policies).slice(1);
    let valued = 0;
    return perTable(fields, "annuity", (basis, notes) => {
      for (const sex of otherSexes) warnAboutTable(basis.table, "annuity", { ...fields, sex }, notes);
      warnOfRepeatedIds(fields.policies, notes);
      return valueBook(fields, basis, notes, () => onProgress?.(Math.floor(valued++ / fields.table.length)));
    });
  },
});
