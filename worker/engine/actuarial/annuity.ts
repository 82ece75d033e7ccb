import type { Explain } from "../values/notes.ts";
import type { Method } from "../values/plan.ts";
import { withRefund } from "./cash-refund.ts";
import { commutationFactor } from "./commutation.ts";
import { betweenAges } from "./fractional-age.ts";
import type { PaymentSchedule } from "./interest.ts";
import { commutationColumns, type Life } from "./life-table.ts";
import { sumOfYears } from "./year-by-year.ts";
import { stepsOf } from "./yearly-step.ts";
import { discountsOf, type YieldCurve } from "./yield-curve.ts";

export interface AnnuityTerms extends PaymentSchedule {
  readonly method: Method;
  /** Years until payments start: d in docs/method.md, which also defines the letters below. */
  readonly deferYears: number;
  /** Years paid even after a death, g. It is 0 for a deferred annuity with a survivor. */
  readonly guaranteeYears: number;
  /** Years of payment, n, with the guaranteed ones included. It is `Infinity` for a life annuity. */
  readonly termYears: number;
  /** The share of each payment that goes on to a survivor, s. */
  readonly survivorShare: number;
  /** The rise of the payments on each anniversary, e. */
  readonly escalation: number;
  /** At death, heirs get what is left of this many payments, K, or of the annuity's own price. 0 means no refund. */
  readonly refunded: number | "price";
}

/** A life is null when that person is dead, or there is none. Both lives' columns are at `interest`. */
export interface Annuity {
  readonly terms: AnnuityTerms;
  readonly interest: number;
  /** When there is a curve, payments are discounted on it and not at `interest`. */
  readonly curve?: YieldCurve;
  readonly annuitant: Life | null;
  readonly survivor: Life | null;
}

export const MONTHLY_FOR_LIFE: AnnuityTerms = {
  frequency: 12,
  timing: "arrears",
  method: "woolhouse",
  deferYears: 0,
  guaranteeYears: 0,
  termYears: Number.POSITIVE_INFINITY,
  survivorShare: 0,
  escalation: 0,
  refunded: 0,
};

/** The price of an annuity whose first payment is 1. Each life's table must cover its age. */
export function annuityFactor(annuity: Annuity, explain?: Explain): number {
  const { terms, annuitant, survivor } = annuity;
  const xMonths = annuitant ? annuitant.ageMonths : 0;
  const yMonths = survivor ? survivor.ageMonths : 0;
  const atWholeAges = (x: number, y: number): number =>
    isLevel(annuity) ? commutationFactor(annuity, x, y, explain) : summed(annuity, 12 * x, 12 * y, explain);
  const factor =
    terms.method === "udd"
      ? summed(annuity, xMonths, yMonths, explain)
      : betweenAges(xMonths, yMonths, atWholeAges, explain);
  return terms.refunded === 0 ? factor : withRefund(factor, annuity, explain);
}

/** Says whether the payments are level and discounted at one rate, so that commutation columns can price them. */
export function isLevel({ terms, curve }: Annuity): boolean {
  return terms.escalation === 0 && curve === undefined;
}

function summed(annuity: Annuity, xMonths: number, yMonths: number, explain?: Explain): number {
  const { terms, annuitant, survivor } = annuity;
  const flows = {
    terms,
    steps: stepsOf(terms),
    discounts: discountsOf(annuity),
    annuitant: annuitant && { columns: annuitant.columns, ageMonths: xMonths },
    survivor: survivor && { columns: survivor.columns, ageMonths: yMonths },
  };
  // A level annuity's years can be read off the table's columns, so its working leaves them out.
  return sumOfYears(flows, explain, isLevel(annuity) ? undefined : explain);
}

/** Gives the same lives and terms at another rate, without any yield curve. */
export function atInterest(annuity: Annuity, interest: number): Annuity {
  const revalued = (life: Life | null): Life | null =>
    life && { columns: commutationColumns(life.columns, interest), ageMonths: life.ageMonths };
  return {
    terms: annuity.terms,
    interest,
    curve: undefined,
    annuitant: revalued(annuity.annuitant),
    survivor: revalued(annuity.survivor),
  };
}

export function withTerms(annuity: Annuity, changes: Partial<AnnuityTerms>): Annuity {
  return { ...annuity, terms: { ...annuity.terms, ...changes } };
}

/** What is left of an immediate annuity at one rate after whole years, if its lives are still alive. */
export function afterYears(annuity: Annuity, years: number): Annuity {
  const { guaranteeYears, termYears, refunded, frequency } = annuity.terms;
  const older = (life: Life | null): Life | null =>
    life && years < termYears ? { columns: life.columns, ageMonths: life.ageMonths + 12 * years } : null;
  const left = withTerms(annuity, {
    guaranteeYears: Math.max(0, guaranteeYears - years),
    termYears: Math.max(0, termYears - years),
    refunded: Math.max(0, (refunded === "price" ? annuityFactor(annuity) : refunded) - frequency * years),
  });
  return { ...left, annuitant: older(annuity.annuitant), survivor: older(annuity.survivor) };
}
