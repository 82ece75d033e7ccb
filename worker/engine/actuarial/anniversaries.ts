import { type Annuity, afterYears, annuityFactor } from "./annuity.ts";
import { withRefund } from "./cash-refund.ts";
import { annuityCertain } from "./interest.ts";
import { type Life, monthsLeft, survivorsAt } from "./life-table.ts";
import { eachPayment } from "./year-by-year.ts";

/**
 * Makes the function that gives an immediate annuity's factor at each anniversary, with its lives still alive. Under
 * `udd`, summing every later payment anew for each year is slow, so one pass from the last year serves them all.
 */
export function factorAtAnniversaries(annuity: Annuity): (years: number) => number {
  const { terms, interest, annuitant, survivor } = annuity;
  if (terms.method !== "udd") return (years) => annuityFactor(afterYears(annuity, years));
  const [x, y, both] = [[annuitant], [survivor], [annuitant, survivor]].map((lives) => whileAlive(annuity, lives));
  const oneYear = annuityCertain(interest, 1, terms);
  const sure = fromTheEnd(annuity, terms.guaranteeYears, () => oneYear);
  return (years) => {
    const factor = (sure[years] ?? 0) + x(years) + terms.survivorShare * (y(years) - both(years));
    return terms.refunded === 0 ? factor : withRefund(factor, afterYears(annuity, years));
  };
}

/** The value at each anniversary of the payments after the guarantee that are made while all of `lives` last. */
function whileAlive(annuity: Annuity, lives: readonly (Life | null)[]): (years: number) => number {
  const { terms, interest } = annuity;
  const end = Math.min(terms.termYears, Math.ceil(Math.min(...lives.map(monthsLeft)) / 12));
  const survivors = (months: number): number =>
    lives.reduce((product, life) => product * (life ? survivorsAt(life.columns, life.ageMonths + months) : 0), 1);
  const values = fromTheEnd(annuity, end, (year) =>
    year < terms.guaranteeYears ? 0 : eachPayment(terms, 1 / (1 + interest), year, survivors),
  );
  return (years) => (years < end ? values[years] / survivors(12 * years) : 0);
}

/** Adds to each year's own value that of the later years, a step larger and a year's discount away. */
function fromTheEnd({ terms, interest }: Annuity, end: number, ofYear: (year: number) => number): number[] {
  const values = Array<number>(end + 1).fill(0);
  for (let year = end - 1; year >= 0; year--)
    values[year] = ofYear(year) + (values[year + 1] * (1 + terms.escalation)) / (1 + interest);
  return values;
}
