import { type AnnuityFields, annuityFields, annuityWork, contractOf, hasSurvivor } from "../../input/annuity.ts";
import { annuityRules } from "../../input/annuity-rules.ts";
import { needsDate } from "../../input/defaults.ts";
import { type Context, described, optional } from "../../input/field.ts";
import { money, rate, years } from "../../input/numbers.ts";
import { rule } from "../../input/rules.ts";
import { date, oneOf } from "../../input/words.ts";
import { annuityOn } from "../../mortality/basis.ts";
import { dateInWords, yearsBefore } from "../../values/calendar.ts";
import { clockIn } from "../../values/clock.ts";
import { type Fault, fault } from "../../values/input-error.ts";
import { OLDEST_AGE } from "../../values/limits.ts";
import { ONE } from "../../values/money.ts";
import { text } from "../../values/text.ts";
import { amountBytes, yearsInTables } from "../answer-size.ts";
import { calculation } from "../calculation.ts";
import { MONTHLY_RANGE } from "../crediting.ts";
import { perTable } from "../results.ts";
import { annuityReserve, annuityReserveFigures, WHO_IS_ALIVE, type WhoIsAlive } from "./reserve.ts";

type Dates = { date?: string; elapsedYears?: number };

const NO_SURVIVOR = text(
  "This annuity has no survivor. Send the survivor's fields, or another value of alive.",
  "Esta renta no tiene sucesor. Ingresá sus datos o cambiá quién vive.",
);

/** A valuation date that is sent as `date` would make the lives far older than they are, and the reserve far too low. */
function valuedByNextYear({ date, elapsedYears = 0 }: Dates, { plan }: Context): Fault | false {
  if (date === undefined) return false;
  const latestStart = yearsBefore(clockIn(plan.timeZone).today(), elapsedYears - 1);
  const message = text(
    `date is the day the annuity started, not the day of the valuation. With elapsedYears at ${elapsedYears}, send a day up to ${dateInWords(latestStart).en}, or leave it out. schedule has the reserve of later years.`,
    `La fecha es la del inicio de la renta, no la de la valuación. Con ${elapsedYears} años transcurridos, ingresá un día hasta el ${dateInWords(latestStart).es}, o quitala. La reserva de los años siguientes está en schedule.`,
  );
  return date > latestStart && fault("date", "out_of_range", message);
}

export default calculation({
  name: "annuity-reserve",
  summary: "The reserve of an annuity in payment, year by year; ages and form are as at its start",
  fields: (context: Context) => ({
    income: optional(money(context), "Each payment of the year that starts at `elapsedYears`.", ONE),
    elapsedYears: described(years(0), "Whole years since the annuity started."),
    alive: optional(oneOf(WHO_IS_ALIVE), "Who is still alive.", "all"),
    tariffIncrease: optional(rate(MONTHLY_RANGE), "A rise of the annuity tariff at `elapsedYears`.", 0),
    ...annuityFields(context),
    date: optional(
      date,
      "The day the annuity started, as of which ages are taken. It is never the day of the valuation. Default: `elapsedYears` ago today.",
    ),
  }),
  // Ages are those at the annuity's start, so taking them as of today would add the elapsed years twice.
  defaults: (sent, { plan }) => ({
    date: needsDate(sent) ? yearsBefore(clockIn(plan.timeZone).today(), sent.elapsedYears ?? 0) : undefined,
  }),
  rules: [
    rule<Dates>(["date", "elapsedYears"], (_, context, sent) => valuedByNextYear(sent, context)),
    ...annuityRules,
    rule<AnnuityFields & { alive: WhoIsAlive }>(
      ["alive", "survivorShare"],
      (fields) => fields.alive === "survivor" && !hasSurvivor(fields) && fault("alive", "conflict", NO_SURVIVOR),
    ),
  ],
  example: { sex: "male", age: 65, income: 1000, termYears: 10, elapsedYears: 4 },
  figures: annuityReserveFigures,
  // Each year of the schedule is priced anew, so a longer life is more work.
  work: (fields) => annuityWork(fields, 10 + (fields.isBrief ? 0 : yearsInTables(fields) / 5)),
  listBytes(fields) {
    const years =
      Math.min(fields.termYears ?? Infinity, fields.alive === "all" ? yearsInTables(fields) : OLDEST_AGE) + 1;
    return years * (32 + amountBytes(years, fields.escalation));
  },
  run: (fields) =>
    perTable(fields, "annuity", (basis, notes) => annuityReserve(annuityOn(basis, contractOf(fields)), fields, notes)),
});
