import type { Annuity } from "./annuity-terms.ts";
import { commutationColumns, type Life } from "./commutation.ts";
import { exactFactor } from "./exact-payments.ts";
import { betweenAges } from "./fractional-age.ts";
import type { Trace } from "./trace.ts";
import { woolhouseFactor } from "./woolhouse.ts";

/** The price of 1 per payment. Each life's table must cover its age when payments start. */
export function annuityFactor(annuity: Annuity, trace?: Trace): number {
  if (annuity.terms.method === "udd") return exactFactor(annuity, trace);
  const xMonths = annuity.annuitant ? annuity.annuitant.ageMonths : 0;
  const yMonths = annuity.survivor ? annuity.survivor.ageMonths : 0;
  if (xMonths % 12 === 0 && yMonths % 12 === 0) return woolhouseFactor(annuity, xMonths / 12, yMonths / 12, trace);
  return interpolatedFactor(annuity, xMonths, yMonths, trace);
}

// Apart from annuityFactor so that whole ages pay for no closure.
function interpolatedFactor(annuity: Annuity, xMonths: number, yMonths: number, trace?: Trace): number {
  return betweenAges(xMonths, yMonths, (x, y) => woolhouseFactor(annuity, x, y, trace), trace);
}

/** The same lives and terms at another rate. */
export function atInterest(annuity: Annuity, interest: number): Annuity {
  const revalued = (life: Life | null): Life | null =>
    life && {
      columns: commutationColumns(life.columns, interest),
      ageMonths: life.ageMonths,
    };
  return {
    terms: annuity.terms,
    interest,
    annuitant: revalued(annuity.annuitant),
    survivor: revalued(annuity.survivor),
  };
}

/** What is left of an immediate annuity after whole years, if its lives are still alive. */
export function afterYears(annuity: Annuity, years: number): Annuity {
  const { terms } = annuity;
  const older = (life: Life | null): Life | null =>
    life && years < terms.termYears ? { columns: life.columns, ageMonths: life.ageMonths + 12 * years } : null;
  return {
    terms: {
      ...terms,
      guaranteeYears: Math.max(0, terms.guaranteeYears - years),
      termYears: Math.max(0, terms.termYears - years),
    },
    interest: annuity.interest,
    annuitant: older(annuity.annuitant),
    survivor: older(annuity.survivor),
  };
}
