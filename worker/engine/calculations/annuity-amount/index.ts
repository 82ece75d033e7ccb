import * as z from "zod/mini";
import { buyerWithinLimits } from "../../input/age-limits.ts";
import { annuityFields, annuityWork, contractOf, deferralField } from "../../input/annuity.ts";
import { coverageRules, guaranteeWithinPlan, lifeAndOptionRules } from "../../input/annuity-rules.ts";
import { type Context, described } from "../../input/field.ts";
import { fixedTariffRules } from "../../input/fixed-tariff.ts";
import { ageFieldOf } from "../../input/lives.ts";
import { money } from "../../input/numbers.ts";
import { sexSoldRules } from "../../input/sexes-sold.ts";
import { curveFields, curveRule, interestUnlessCurve } from "../../input/yield-curve.ts";
import { annuityOn } from "../../mortality/basis.ts";
import { calculation } from "../calculation.ts";
import { amount, factorFigure } from "../figures.ts";
import { annuityAmount } from "../pricing.ts";
import { offeredPerTable } from "../results.ts";

export default calculation({
  name: "annuity-amount",
  summary: "The income that a fund buys today",
  fields: (context: Context) => ({
    fund: described(money(context), "Handed over today."),
    ...annuityFields(context),
    ...deferralField,
    ...curveFields,
  }),
  defaults: interestUnlessCurve,
  rules: [
    ...fixedTariffRules,
    ...sexSoldRules,
    curveRule,
    guaranteeWithinPlan,
    ...lifeAndOptionRules,
    buyerWithinLimits,
    ...coverageRules,
  ],
  example: { sex: "male", age: 65, fund: 81500 },
  figures: z.object({ factor: factorFigure, income: amount("Each payment; with `escalation`, the first.") }),
  work: (fields) => annuityWork(fields, 2),
  run: (fields, plan) =>
    offeredPerTable(fields, plan, (basis, notes) =>
      annuityAmount(annuityOn(basis, contractOf(fields)), fields.fund, ageFieldOf(fields), notes),
    ),
});
