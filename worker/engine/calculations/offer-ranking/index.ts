import { annuityWork, contractOf } from "../../input/annuity.ts";
import { lifeRules } from "../../input/annuity-rules.ts";
import { basisFields, basisOn, basisRules } from "../../input/basis.ts";
import { type Context, described, list, record } from "../../input/field.ts";
import { ageFieldOf, ageNeeds, lifeFields, personCovered, SURVIVOR_NEEDS, survivorFaults } from "../../input/lives.ts";
import { money } from "../../input/numbers.ts";
import { paymentFields } from "../../input/payments.ts";
import { rule } from "../../input/rules.ts";
import { curveFields, curveRule, interestUnlessCurve } from "../../input/yield-curve.ts";
import { annuityOn } from "../../mortality/basis.ts";
import { LIMITS } from "../../values/limits.ts";
import { text } from "../../values/text.ts";
import { calculation } from "../calculation.ts";
import { asPriced, marketFields, methodForOffers } from "../offer-check/rises.ts";
import { RISE_NEEDS } from "../offer-check/rules.ts";
import { perTable } from "../results.ts";
import { asOneOffer, offerFaults, offerFields, type SharedFields, sharedSurvivorFields } from "./offers.ts";
import { otherBest } from "./other-interest.ts";
import { offerRankingFigures, ranked } from "./rank.ts";

const OTHER_ORDER = text(
  "This table puts the offers in another order than the first table does.",
  "Con esta tabla las ofertas quedan en otro orden que con la primera.",
);

export default calculation({
  name: "offer-ranking",
  summary: "Several offers for one fund, in order of money's worth",
  fields: (context: Context) => ({
    fund: described(money(context, 0.01), "What every offer asks for."),
    offers: described(list(record(offerFields(context)), 1, LIMITS.offers), "Each with its own income and form."),
    ...lifeFields,
    ...basisFields(context),
    ...sharedSurvivorFields,
    ...paymentFields(context),
    ...curveFields,
    ...marketFields(context),
  }),
  defaults: ({ offers = [], interest, yieldCurve }: Partial<SharedFields>, context: Context) => ({
    ...interestUnlessCurve({ yieldCurve }, context),
    method: methodForOffers(
      offers.map((offer) => ({ ...offer, interest, yieldCurve })),
      context.plan,
    ),
  }),
  rules: [
    curveRule,
    ...lifeRules,
    ...basisRules,
    personCovered,
    rule<SharedFields>(SURVIVOR_NEEDS, (fields) => survivorFaults(fields, 0)),
    rule(["offers", ...RISE_NEEDS, "sex", ...ageNeeds(), ...SURVIVOR_NEEDS], offerFaults),
  ],
  example: {
    sex: "male",
    age: 65,
    fund: 30000000,
    offers: [
      { name: "A", income: 178000 },
      { name: "B", income: 174000, guaranteeYears: 10 },
    ],
  },
  figures: offerRankingFigures,
  work: (fields) => fields.offers.reduce((work, offer) => work + annuityWork(asOneOffer(fields, offer), 36), 0),
  listBytes: ({ offers }) => 600 * offers.length,
  run(fields) {
    let firstOrder: string | undefined;
    return perTable(fields, "annuity", ({ table, onSelection }, notes) => {
      const priced = fields.offers.map((offer) => {
        const own = asOneOffer(fields, offer);
        return { ...own, annuity: annuityOn({ ...basisOn(table, asPriced(own)), onSelection }, contractOf(own)) };
      });
      const offers = ranked(priced, ageFieldOf(fields), notes);
      const order = offers.map(({ index }) => index).join();
      firstOrder ??= order;
      if (order !== firstOrder) notes.warn("order_depends_on_table", OTHER_ORDER);
      return { offers, otherBest: otherBest(priced, offers[0].index) };
    });
  },
});
