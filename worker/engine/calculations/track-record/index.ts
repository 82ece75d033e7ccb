import {
  feeRule,
  type SavingCharges,
  salesUnlessSent,
  savingChargeFields,
  savingChargeRules,
} from "../../input/charges.ts";
import { type Context, described, fromPlan, list, optional, record } from "../../input/field.ts";
import { money, rate, wholeNumber } from "../../input/numbers.ts";
import { rule } from "../../input/rules.ts";
import { type Fault, fault } from "../../values/input-error.ts";
import { INTEREST_RANGE, MOST_PAST_YEARS, PAST_RATE_RANGE, YEAR_RANGE } from "../../values/limits.ts";
import { areConsecutive, type PastYear } from "../../values/plan.ts";
import { text } from "../../values/text.ts";
import { calculation } from "../calculation.ts";
import { resultOf } from "../results.ts";
import { replay, trackRecordFigures } from "./replay.ts";

const year = wholeNumber(YEAR_RANGE);
const pastRate = rate(PAST_RATE_RANGE);
const pastYear = record({
  year: described(year, "The calendar year."),
  inflation: described(pastRate, "Its rise in prices."),
  referenceRate: described(pastRate, "Its tasa testigo, compounded."),
  depositRate: described(pastRate, "What a bank deposit earned in it."),
  credited: optional(pastRate, "What the insurer credited to its savers, before any fund charge."),
});

const NO_HISTORY = text(
  "This plan states no history. Send one, as a list of {year, inflation, referenceRate, depositRate}.",
  "Este plan no informa su historia. Ingresala como una lista de {year, inflation, referenceRate, depositRate}.",
);
const GAPS = text("List consecutive years, in order.", "Ingresá años seguidos, en orden.");

interface Past {
  readonly history?: readonly PastYear[];
  readonly fromYear?: number;
}

function wholeHistory({ history }: Past): Fault | false {
  if (!history) return fault("history", "required", NO_HISTORY);
  return !areConsecutive(history) && fault("history", "invalid", GAPS);
}

function startsWithin({ history = [], fromYear }: Past): Fault | false {
  const first = history[0].year;
  const last = history[history.length - 1].year;
  const message = text(`Send a year from ${first} to ${last}.`, `Ingresá un año entre ${first} y ${last}.`);
  return !history.some((row) => row.year === fromYear) && fault("fromYear", "out_of_range", message);
}

export default calculation({
  name: "track-record",
  summary: "What a monthly premium would have become over past years, beside a bank deposit",
  fields: (context: Context) => ({
    monthlyPremium: described(money(context), "Gross, in the money of the end of the last year. It followed prices."),
    interest: fromPlan(rate(INTEREST_RANGE), "The yearly technical rate.", context.plan.interest),
    ...savingChargeFields(context),
    fromYear: optional(year, "The policy starts in January of this year. Default: the first of `history`."),
    history: optional(list(pastYear, 1, MOST_PAST_YEARS), "Consecutive years. Default: the plan's."),
  }),
  defaults: (sent: Partial<SavingCharges> & Past, context: Context) => ({
    ...salesUnlessSent(sent, context),
    history: context.plan.history as PastYear[],
    fromYear: (sent.history ?? context.plan.history)?.[0].year as number,
  }),
  rules: [
    ...savingChargeRules,
    feeRule,
    rule(["plan", "history"], wholeHistory),
    rule(["plan", "history", "fromYear"], startsWithin),
  ],
  example: { monthlyPremium: 80000 },
  figures: trackRecordFigures,
  work: ({ history }) => 4 + history.length,
  listBytes: ({ history }) => 200 * history.length,
  run(fields) {
    const years = fields.history.filter((row) => row.year >= fields.fromYear);
    return { result: resultOf(fields, (notes) => replay(fields, years, notes)) };
  },
});
