import { isUnderGuarantee, nominalRate, realRate } from "#engine";
import { fractionOf, type Input, percentText } from "../../lib/api.ts";
import type { Rise } from "./questions.ts";

/** The one basis on which every offer is valued, whatever the others are. See "Offer ranking" in docs/method.md. */
export interface OfferBasis {
  /** What the plan's fund is projected to earn, inflation included. */
  readonly interest: number;
  readonly inflation: number;
  /** How fast an income of each kind rises from month to month. A set step is sent apart. */
  readonly indexation: Readonly<Record<Rise, number>>;
}

export function basisOf(values: Input): OfferBasis {
  const [technical, inflation, real] = [values.interest, values.inflation, values.realReturn].map(fractionOf);
  const interest = isUnderGuarantee(real, inflation, technical) ? technical : nominalRate(real, inflation);
  return {
    interest,
    inflation,
    indexation: { fund: realRate(interest, technical), never: 0, set: 0, prices: inflation },
  };
}

/** A rate goes to the API unrounded, as a fraction. From 100% on, the API takes only a percentage. */
export function exactRate(rate: number): number | string {
  return Math.abs(rate) < 1 ? rate : percentText(rate);
}
