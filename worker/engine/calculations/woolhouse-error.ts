import { type Annuity, annuityFactor, isLevel, withTerms } from "../actuarial/annuity.ts";
import type { Notes } from "../values/notes.ts";
import { numeral, type Text, text } from "../values/text.ts";

const LARGEST_ERROR = 0.01;
// Woolhouse discounts linearly within the year, which errs by about ln(1+i)²/12 of the price.
const HIGHEST_RATE = 0.12;
const FEWEST_YEARS_OF_INCOME = 8;
const HIGHEST_DEATH_RATE = 0.05;

const AT_HIGH_INTEREST = text(
  "At this interest Woolhouse's method can overstate the price by more than 0.1%, and by 1% at an interest of 40%. The udd method gives the exact sum.",
  "Con este interés el método de Woolhouse puede encarecer la renta más de 0,1 %, y un 1 % con una tasa del 40 %. El método udd da la suma exacta.",
);

export function warnWhereWoolhouseErrs(annuity: Annuity, factor: number, notes: Notes): void {
  const exact = isSurelyClose(annuity, factor) ? factor : annuityFactor(withTerms(annuity, { method: "udd" }));
  if (Math.abs(factor - exact) > LARGEST_ERROR * exact)
    notes.warn("approximate_at_high_interest", differing(factor, exact));
  else if (annuity.terms.frequency > 1 && highestRate(annuity) > HIGHEST_RATE)
    notes.warn("approximate_at_high_interest", AT_HIGH_INTEREST);
}

export function highestRate({ curve, interest }: Annuity): number {
  return curve ? Math.max(...curve.spotRates) : interest;
}

/**
 * This spares the common quote a sum of every payment. For a plain annuity on one life within these bounds,
 * Woolhouse's discounting errs by under 0.5% and interpolating the age by under 0.4%, on any table.
 */
function isSurelyClose(annuity: Annuity, factor: number): boolean {
  const { terms, interest, annuitant, survivor } = annuity;
  if (!isLevel(annuity) || terms.refunded !== 0) return false;
  if (!annuitant || survivor || terms.deferYears + terms.guaranteeYears > 0 || terms.termYears < Infinity) return false;
  const { columns, ageMonths } = annuitant;
  return (
    interest <= HIGHEST_RATE &&
    factor >= FEWEST_YEARS_OF_INCOME * terms.frequency &&
    columns.q[Math.floor(ageMonths / 12) - columns.firstAge] <= HIGHEST_DEATH_RATE
  );
}

function differing(factor: number, exact: number): Text {
  const [approximate, summed] = [factor, exact].map((value) => numeral(Number(value.toPrecision(4))));
  return text(
    `Here Woolhouse's method errs by over 1%: it prices 1 per payment at ${approximate.en}, and the payments add up to ${summed.en}. The udd method gives the exact sum.`,
    `Acá el método de Woolhouse se desvía más del 1 %: valúa 1 por pago en ${approximate.es}, y los pagos suman ${summed.es}. El método udd da la suma exacta.`,
  );
}
