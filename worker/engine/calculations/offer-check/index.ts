import { annuityFields, annuityWork, contractOf, deferralField } from "../../input/annuity.ts";
import { annuityRules } from "../../input/annuity-rules.ts";
import { type Context, described } from "../../input/field.ts";
import { ageFieldOf } from "../../input/lives.ts";
import { money } from "../../input/numbers.ts";
import { curveFields, curveRule, interestUnlessCurve } from "../../input/yield-curve.ts";
import { annuityOn } from "../../mortality/basis.ts";
import { calculation } from "../calculation.ts";
import { perTable } from "../results.ts";
import { asPriced, marketFields, methodForOffers, type Rising, riseFields } from "./rises.ts";
import { offerRules } from "./rules.ts";
import { offerCheck, offerCheckFigures } from "./worth.ts";

export default calculation({
  name: "offer-check",
  summary: "An insurer's offer against the fair income",
  fields: (context: Context) => ({
    fund: described(money(context, 0.01), "What the insurer asks for."),
    income: described(money(context, 0.01), "Each payment it offers; with `escalation`, the first."),
    ...annuityFields(context),
    ...deferralField,
    ...curveFields,
    ...riseFields,
    ...marketFields(context),
  }),
  defaults: (sent: Partial<Rising>, context: Context) => ({
    ...interestUnlessCurve(sent, context),
    method: methodForOffers([sent], context.plan),
  }),
  rules: [curveRule, ...offerRules(annuityRules)],
  example: { sex: "male", age: 65, fund: 30000000, income: 175000 },
  figures: offerCheckFigures,
  work: (fields) => annuityWork(fields, 20),
  run: (fields) =>
    perTable(asPriced(fields), "annuity", (basis, notes) =>
      offerCheck(annuityOn(basis, contractOf(fields)), fields, ageFieldOf(fields), notes),
    ),
});
