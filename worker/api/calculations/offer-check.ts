import * as z from "zod/mini";
import { annuityOn } from "../../products/basis.ts";
import { offerCheck } from "../../products/offer-check.ts";
import { calculation } from "../calculation.ts";
import { required } from "../fields/field.ts";
import { positiveMoney } from "../fields/numbers.ts";
import { amount, factor, figure } from "../figures.ts";
import { annuityFields, annuityRules } from "../groups/annuity.ts";
import { annuityWork, contractOf, deferralField } from "../groups/form.ts";
import { ageFieldOf } from "../groups/life.ts";
import { perTable } from "../results.ts";

export default calculation({
  name: "offer-check",
  summary: "An insurer's offer against the fair income",
  fields: {
    fund: required(positiveMoney, "What the insurer asks for."),
    income: required(positiveMoney, "Each payment it offers."),
    ...annuityFields,
    ...deferralField,
  },
  rules: annuityRules,
  example: { sex: "male", age: 65, fund: 30000000, income: 175000 },
  figures: () =>
    z.object({
      factor: factor(),
      moneysWorth: figure("Expected value of the payments over the fund; 1 is fair."),
      fairIncome: amount("What the fund buys on this basis, without charges."),
      impliedInterest: z.nullable(
        figure("The `interest` at which the offer is fair. Null outside the range of interest."),
      ),
      breakEvenAge: z.nullable(figure("Age when the payments, undiscounted, reach the fund. Null if they end first.")),
      breakEvenProbability: figure("Chance that the annuitant is alive then."),
    }),
  work: (fields) => annuityWork(fields, 10),
  run: (fields) =>
    perTable(fields, "annuity", (basis, notes) =>
      offerCheck(annuityOn(basis, contractOf(fields)), fields, ageFieldOf(fields), notes),
    ),
});
