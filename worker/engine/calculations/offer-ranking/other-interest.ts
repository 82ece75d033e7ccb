import * as z from "zod/mini";
import { annuityFactor, atInterest, withTerms } from "../../actuarial/annuity.ts";
import { realRate } from "../../actuarial/interest.ts";
import { described } from "../../input/field.ts";
import { INTEREST_RANGE } from "../../values/limits.ts";
import { figure } from "../figures.ts";
import { statedInterest } from "../offer-check/rises.ts";
import { asOffered, shareUnrisen } from "../offer-check/worth.ts";
import type { PricedOffer } from "./offers.ts";

const POINTS_AWAY = [1, -1, 2, -2, 4, -4, 8, -8, 16, -16];
// Two sums of the same payments can differ by this share, when they are added in another order.
const ROUNDING = 1e-12;

export const otherBestFigure = described(
  z.nullable(z.object({ interest: figure("A yearly rate."), index: figure("The offer that is the best at it.") })),
  "The nearest rate, of those 1, 2, 4, 8 or 16 points from `interest` and not under 0, at which another offer is the best under `method=udd`. Null if there is none, or on a curve.",
);

/** Looks for a nearby rate at which the offer at index `best` loses, as offers that pay at different times can. */
export function otherBest(offers: readonly PricedOffer[], best: number): z.infer<typeof otherBestFigure> {
  if (offers.length < 2 || offers[0].annuity.curve) return null;
  // Every payment is summed, because at a high rate Woolhouse's error is larger than what a short guarantee adds.
  const offered = offers.map((offer) => withTerms(asOffered(offer.annuity, offer), { method: "udd" }));
  for (const points of POINTS_AWAY) {
    const tried = Number((offers[0].interest + points / 100).toFixed(12));
    const moved = offers.map((offer) => ({ ...offer, interest: tried }));
    const rates = moved.map((offer) => realRate(statedInterest(offer), offer.indexation));
    if (tried < 0 || tried > INTEREST_RANGE.max || Math.min(...rates) < INTEREST_RANGE.min) continue;
    const values = moved.map(
      (offer, at) => offer.income.toNumber() * shareUnrisen(offer) * annuityFactor(atInterest(offered[at], rates[at])),
    );
    const most = Math.max(...values);
    if (most > values[best] * (1 + ROUNDING)) return { interest: tried, index: values.indexOf(most) };
  }
  return null;
}
