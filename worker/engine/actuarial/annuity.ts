import type { Explain } from "../values/notes.ts";
import { withRefund } from "./cash-refund.ts";
import { commutationFactor } from "./commutation.ts";
import { betweenAges } from "./fractional-age.ts";
import type { PaymentSchedule } from "./interest.ts";
import { commutationColumns, type Life } from "./life-table.ts";
import { sumOfYears } from "./year-by-year.ts";
import { stepsOf } from "./yearly-step.ts";
import { discountsOf, type YieldCurve } from "./yield-curve.ts";

export type Method = "woolhouse" | "udd";

export interface AnnuityTerms extends PaymentSchedule {
  readonly method: Method;
  /** d */
  readonly deferYears: number;
  /** g. A deferred annuity has no guarantee together with a survivor. */
  readonly guaranteeYears: number;
  /** n, the guarantee included; `Infinity` for life. */
  readonly termYears: number;
  /** s */
  readonly survivorShare: number;
  /** e */
  readonly escalation: number;
  /** K: at death, heirs get what is left of so many payments, or of the annuity's own price. Only on a plain life annuity. */
  readonly refunded: number | "price";
}

/** A life is null when that person is dead, or there is none. Both lives' columns are at `interest`. */
export interface Annuity {
  readonly terms: AnnuityTerms;
  readonly interest: number;
  /** Discounts in place of `interest`. */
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
  const factor =
    terms.method === "woolhouse" && xMonths % 12 === 0 && yMonths % 12 === 0 && isLevel(annuity)
      ? commutationFactor(annuity, xMonths / 12, yMonths / 12, explain)
      : generalFactor(annuity, xMonths, yMonths, explain);
  return terms.refunded === 0 ? factor : withRefund(factor, annuity, explain);
}

/** Level payments at one rate, which commutation columns can price. */
export function isLevel({ terms, curve }: Annuity): boolean {
  return terms.escalation === 0 && curve === undefined;
}

// Apart from annuityFactor so that the common quote pays for no closure.
function generalFactor(annuity: Annuity, xMonths: number, yMonths: number, explain?: Explain): number {
  if (annuity.terms.method === "udd") return summed(annuity, xMonths, yMonths, explain);
  const atWholeAges = (x: number, y: number): number =>
    isLevel(annuity) ? commutationFactor(annuity, x, y, explain) : summed(annuity, 12 * x, 12 * y, explain);
  return betweenAges(xMonths, yMonths, atWholeAges, explain);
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

/** The same lives and terms at another rate, and on no curve. */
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
