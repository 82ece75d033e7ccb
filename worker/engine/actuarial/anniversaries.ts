import { type Annuity, afterYears, annuityFactor } from "./annuity.ts";
import { withRefund } from "./cash-refund.ts";
import { type Life, monthsLeft, survivorsAt } from "./life-table.ts";
import { type PaymentYear, paymentsOf, paymentYears } from "./payments.ts";
import { yearAtItsStart } from "./present-value.ts";
import { stepAfter } from "./terms.ts";

/**
 * Makes the function that gives an immediate annuity's factor at each anniversary, with its lives still alive. Under
 * `udd`, summing every later payment anew for each year is slow, so one pass from the last year serves them all.
 */
export function factorAtAnniversaries(annuity: Annuity): (years: number) => number {
  const { terms, annuitant, survivor } = annuity;
  if (terms.method !== "udd") return (years) => annuityFactor(afterYears(annuity, years));
  const sure = fromTheEnd(annuity, paymentsOf({ terms, annuitant: null, survivor: null }), true);
  const [x, y, both] = [[annuitant], [survivor], [annuitant, survivor]].map((lives) => whileAlive(annuity, lives));
  return (years) => {
    const factor = (sure[years] ?? 0) + x(years) + terms.survivorShare * (y(years) - both(years));
    return terms.refunded === 0 ? factor : withRefund(factor, afterYears(annuity, years));
  };
}

/** The value at each anniversary of the payments after the guarantee that are made while all of `lives` last. */
function whileAlive(annuity: Annuity, lives: readonly (Life | null)[]): (years: number) => number {
  const survivors = (months: number): number =>
    lives.reduce((product, life) => product * (life ? survivorsAt(life.columns, life.ageMonths + months) : 0), 1);
  const values = fromTheEnd(annuity, paymentYears(annuity.terms, survivors, Math.min(...lives.map(monthsLeft))), false);
  return (years) => (values[years] ? values[years] / survivors(12 * years) : 0);
}

/** Adds to each year's own value that of the later years. Only the sure years count, or only the others. */
function fromTheEnd({ terms, interest }: Annuity, years: readonly PaymentYear[], areSure: boolean): number[] {
  const values = Array<number>(years.length + 1).fill(0);
  for (const paid of [...years].reverse()) {
    const own = paid.isSure === areSure ? yearAtItsStart(paid, terms, 1 / (1 + interest)) : 0;
    const step = stepAfter(terms, paid.year + 1) / paid.amount;
    values[paid.year] = own + (values[paid.year + 1] * step) / (1 + interest);
  }
  return values;
}
