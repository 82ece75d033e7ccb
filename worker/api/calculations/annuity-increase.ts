import * as z from "zod/mini";
import { annuityIncrease } from "../../products/annuity-increase.ts";
import { plan } from "../../products/built.ts";
import { calculation } from "../calculation.ts";
import { required } from "../fields/field.ts";
import { money } from "../fields/numbers.ts";
import { list, record } from "../fields/structures.ts";
import { amount, figure } from "../figures.ts";
import { interestField } from "../groups/basis.ts";
import { growthWithinReason, monthRateFields, transferShareField } from "../groups/crediting.ts";
import { single } from "../results.ts";

export default calculation({
  name: "annuity-increase",
  summary: "How an annuity in payment rises month by month",
  fields: {
    income: required(money, "The payment before the first month listed."),
    ...interestField,
    transferShare: transferShareField(plan.transferShares.annuitant),
    months: required(list(record(monthRateFields), 1), "Each month's rates, in order."),
  },
  rules: [growthWithinReason],
  example: {
    income: 100,
    months: [{ monthlyReferenceRate: 0.0203, monthlyInvestmentReturn: 0.0505 }],
  },
  figures: () =>
    z.object({
      income: amount("After the last month."),
      months: z.array(
        z.object({
          guaranteedFactor: figure("Growth from the reference rate above the technical rate."),
          additionalFactor: figure("Growth from the additional return."),
          income: amount("After this month."),
        }),
      ),
    }),
  work: (fields) => fields.months.length,
  run: (fields) => single(fields, (notes) => annuityIncrease(fields, notes)),
});
