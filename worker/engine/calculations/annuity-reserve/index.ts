import { type AnnuityFields, annuityFields, annuityWork, contractOf, hasSurvivor } from "../../input/annuity.ts";
import { annuityRules } from "../../input/annuity-rules.ts";
import { needsDate } from "../../input/defaults.ts";
import { type Context, described, optional } from "../../input/field.ts";
import { money, rate, years } from "../../input/numbers.ts";
import { rule } from "../../input/rules.ts";
import { date, oneOf } from "../../input/words.ts";
import { annuityOn } from "../../mortality/basis.ts";
import { yearsBefore } from "../../values/calendar.ts";
import { clockIn } from "../../values/clock.ts";
import { fault } from "../../values/input-error.ts";
import { ONE } from "../../values/money.ts";
import { text } from "../../values/text.ts";
import { calculation } from "../calculation.ts";
import { MONTHLY_RANGE } from "../crediting.ts";
import { perTable } from "../results.ts";
import { annuityReserve, annuityReserveFigures, WHO_IS_ALIVE, type WhoIsAlive } from "./reserve.ts";

const NO_SURVIVOR = text(
  "This annuity has no survivor. Send the survivor's fields, or another value of alive.",
  "Esta renta no tiene sucesor. Ingresá sus datos o cambiá quién vive.",
);

export default calculation({
  name: "annuity-reserve",
  summary: "The reserve of an annuity in payment, year by year; ages and form are as at its start",
  fields: (context: Context) => ({
    income: optional(money(context), "Each payment of the year that starts at `elapsedYears`.", ONE),
    elapsedYears: described(years(0), "Whole years since the annuity started."),
    alive: optional(oneOf(WHO_IS_ALIVE), "Who is still alive.", "all"),
    tariffIncrease: optional(rate(MONTHLY_RANGE), "A rise of the annuity tariff at `elapsedYears`.", 0),
    ...annuityFields(context),
    date: optional(date, "The day the annuity started, as of which ages are taken. Default: `elapsedYears` ago today."),
  }),
  // Ages are those at the annuity's start, so taking them as of today would add the elapsed years twice.
  defaults: (sent, { plan }) => ({
    date: needsDate(sent) ? yearsBefore(clockIn(plan.timeZone).today(), sent.elapsedYears ?? 0) : undefined,
  }),
  rules: [
    ...annuityRules,
    rule<AnnuityFields & { alive: WhoIsAlive }>(
      ["alive", "survivorShare"],
      (fields) => fields.alive === "survivor" && !hasSurvivor(fields) && fault("alive", "conflict", NO_SURVIVOR),
    ),
  ],
  example: { sex: "male", age: 65, income: 1000, termYears: 10, elapsedYears: 4 },
  figures: annuityReserveFigures,
  work: (fields) => annuityWork(fields, 15),
  dearness: 2,
  run: (fields) =>
    perTable(fields, "annuity", (basis, notes) => annuityReserve(annuityOn(basis, contractOf(fields)), fields, notes)),
});
