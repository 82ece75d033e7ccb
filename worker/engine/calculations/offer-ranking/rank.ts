import * as z from "zod/mini";
import { type Annuity, annuityFactor, withTerms } from "../../actuarial/annuity.ts";
import { findRoot } from "../../actuarial/roots.ts";
import { described } from "../../input/field.ts";
import type { Money } from "../../values/money.ts";
import type { Explain, Notes } from "../../values/notes.ts";
import { text } from "../../values/text.ts";
import { amount, figure } from "../figures.ts";
import { offerCheck, offerCheckFigures } from "../offer-check/worth.ts";
import type { PricedOffer } from "./offers.ts";
import { otherBestFigure } from "./other-interest.ts";

const rankedOffer = z.object({
  name: described(z.nullable(z.string()), "As sent."),
  index: figure("Its place in the request's `offers`, from 0."),
  rank: figure("1 is the best. Offers of equal worth share a rank."),
  ...offerCheckFigures.shape,
  matchingIncome: amount("The `income` at which this offer, in its own form, would be worth as much as the best."),
  yearlyLoss: amount("What it pays less than that in its first year of payments."),
});
export type RankedOffer = z.infer<typeof rankedOffer>;

export const offerRankingFigures = z.object({
  offers: described(z.array(rankedOffer), "By money's worth, the best first."),
  otherBest: otherBestFigure,
});

const MATCHING = text("Income that would equal the best offer", "Renta que igualaría a la mejor oferta");
const LOSS = text("Yearly loss against the best offer", "Pérdida anual frente a la mejor oferta");

export function ranked(offers: readonly PricedOffer[], ageField: string, notes: Notes): RankedOffer[] {
  const checked = offers.map((offer, index) => {
    const own = notes.under(offer.name || `#${index + 1}`);
    return { offer, own, check: offerCheck(offer.annuity, offer, ageField, own) };
  });
  const worths = checked.map(({ check }) => check.moneysWorth);
  const best = Math.max(...worths);
  const rows = checked.map(({ offer: { name, fund, income, annuity }, own, check }, index) => {
    const matching = matchingIncome(annuity, fund, income, check.moneysWorth, best, own.explain);
    const m = annuity.terms.frequency;
    const loss = matching.minus(income).times(m);
    own.explain?.(LOSS, "loss = m * (matching - income)", { m, matching, income }, loss);
    return {
      name: name ?? null,
      index,
      rank: 1 + worths.filter((worth) => worth > check.moneysWorth).length,
      ...check,
      matchingIncome: notes.cents(matching),
      yearlyLoss: notes.cents(loss),
    };
  });
  return rows.sort((one, other) => one.rank - other.rank);
}

function matchingIncome(
  annuity: Annuity,
  fund: Money,
  income: Money,
  worth: number,
  best: number,
  explain?: Explain,
): Money {
  if (!annuity.terms.refunded || worth === best) {
    const matching = income.times(best / worth);
    explain?.(MATCHING, "matching = income * best / worth", { income, best, worth }, matching);
    return matching;
  }
  // A higher income leaves less to refund, so worth grows more slowly than it does.
  const payments = fund.div(income).toNumber();
  const factorAt = (refunded: number): number => annuityFactor(withTerms(annuity, { refunded }));
  const gap = (growth: number): number => Math.log(factorAt(payments / Math.exp(growth)) / (best * payments)) + growth;
  const growth = findRoot(gap, 0, 1 + Math.log((best * payments) / factorAt(0))) ?? 0;
  const matching = income.times(Math.exp(growth));
  explain?.(MATCHING, "worth(matching) = best → matching", { best }, matching);
  return matching;
}
