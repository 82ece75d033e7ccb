import { interestField } from "../../input/basis.ts";
import { type Context, described, list, record } from "../../input/field.ts";
import { money } from "../../input/numbers.ts";
import { calculation } from "../calculation.ts";
import { growthWithinReason, monthRateFields, transferShareField } from "../crediting.ts";
import { resultOf } from "../results.ts";
import { annuityIncrease, annuityIncreaseFigures } from "./increase.ts";

export default calculation({
  name: "annuity-increase",
  summary: "How an annuity in payment rises month by month",
  fields: (context: Context) => ({
    income: described(money(context), "The payment before the first month listed."),
    ...interestField(context),
    transferShare: transferShareField(context.plan.transferShares.annuitant),
    months: described(list(record(monthRateFields), 1), "Each month's rates, in order."),
  }),
  rules: [growthWithinReason],
  example: { income: 100, months: [{ monthlyReferenceRate: 0.0203, monthlyInvestmentReturn: 0.0505 }] },
  figures: annuityIncreaseFigures,
  work: (fields) => 1 + fields.months.length,
  listBytes: (fields) => 100 * fields.months.length,
  run: (fields) => ({ result: resultOf(fields, (notes) => annuityIncrease(fields, notes)) }),
});
