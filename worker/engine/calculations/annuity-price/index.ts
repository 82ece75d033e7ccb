import * as z from "zod/mini";
import { annuityFields, annuityWork, contractOf, deferralField } from "../../input/annuity.ts";
import { annuityRules } from "../../input/annuity-rules.ts";
import { type Context, optional } from "../../input/field.ts";
import { money } from "../../input/numbers.ts";
import { curveFields, curveRule, interestUnlessCurve } from "../../input/yield-curve.ts";
import { annuityOn } from "../../mortality/basis.ts";
import { ONE } from "../../values/money.ts";
import { calculation } from "../calculation.ts";
import { amount, factorFigure } from "../figures.ts";
import { factorOf, priceOf } from "../pricing.ts";
import { perTable } from "../results.ts";

export default calculation({
  name: "annuity-price",
  summary: "The price today of an annuity, without charges",
  fields: (context: Context) => ({
    income: optional(money(context), "Each payment; with `escalation`, the first.", ONE),
    ...annuityFields(context),
    ...deferralField,
    ...curveFields,
  }),
  defaults: interestUnlessCurve,
  rules: [curveRule, ...annuityRules],
  example: { sex: "male", age: 65, income: 1000, guaranteeYears: 10 },
  figures: z.object({ factor: factorFigure, price: amount("The pure single premium.") }),
  work: (fields) => annuityWork(fields, 2),
  run: (fields) =>
    perTable(fields, "annuity", (basis, notes) => {
      const factor = factorOf(annuityOn(basis, contractOf(fields)), notes);
      return { factor, price: notes.cents(priceOf(fields.income, factor, notes)) };
    }),
});
