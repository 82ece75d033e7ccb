import type { Explain } from "../values/notes.ts";
import { withRefund } from "./cash-refund.ts";
import { commutationFactor } from "./commutation.ts";
import { betweenAges } from "./fractional-age.ts";
import { commutationColumns, type Life } from "./life-table.ts";
import { type Promised, paymentsOf } from "./payments.ts";
import { presentValue } from "./present-value.ts";
import { type AnnuityTerms, hasLevelPayments, termsAfter } from "./terms.ts";
import type { Discounting } from "./yield-curve.ts";

/** An annuity on its first day or an anniversary. Both lives' columns are at `interest`. */
export interface Annuity extends Omit<Promised, "monthsIntoYear">, Discounting {}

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
  return hasLevelPayments(terms) && curve === undefined;
}

function summed(annuity: Annuity, xMonths: number, yMonths: number, explain?: Explain): number {
  const aged = (life: Life | null, ageMonths: number): Life | null => life && { columns: life.columns, ageMonths };
  const atAges = { ...annuity, annuitant: aged(annuity.annuitant, xMonths), survivor: aged(annuity.survivor, yMonths) };
  // A level annuity's years can be read off the table's columns, so its working leaves them out.
  return presentValue(atAges, paymentsOf(atAges), explain, !isLevel(annuity));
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
  const { termYears, refunded } = annuity.terms;
  const older = (life: Life | null): Life | null =>
    life && years < termYears ? { columns: life.columns, ageMonths: life.ageMonths + 12 * years } : null;
  const terms = termsAfter(annuity.terms, years, refunded === "price" ? annuityFactor(annuity) : refunded);
  return { ...annuity, terms, annuitant: older(annuity.annuitant), survivor: older(annuity.survivor) };
}
