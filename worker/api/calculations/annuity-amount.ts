import * as z from "zod/mini";
import { annuityAmount } from "../../products/annuity-value.ts";
import { annuityOn } from "../../products/basis.ts";
import { calculation } from "../calculation.ts";
import { required } from "../fields/field.ts";
import { money } from "../fields/numbers.ts";
import { amount, factor } from "../figures.ts";
import { annuityFields, annuityRules } from "../groups/annuity.ts";
import { annuityWork, contractOf, deferralField, guaranteeWithinPlan } from "../groups/form.ts";
import { ageFieldOf } from "../groups/life.ts";
import { perTable } from "../results.ts";

export default calculation({
  name: "annuity-amount",
  summary: "The income that a fund buys today",
  fields: {
    fund: required(money, "Handed over today."),
    ...annuityFields,
    ...deferralField,
  },
  rules: [guaranteeWithinPlan, ...annuityRules],
  example: { sex: "male", age: 65, fund: 81500 },
  figures: () => z.object({ factor: factor(), income: amount("Each payment.") }),
  work: annuityWork,
  run: (fields) =>
    perTable(fields, "annuity", (basis, notes) =>
      annuityAmount(annuityOn(basis, contractOf(fields)), fields.fund, ageFieldOf(fields), notes),
    ),
});
