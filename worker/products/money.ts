import { Decimal } from "decimal.js";

/** Money's number type: the largest amount has 16 digits, which leaves 12 to guard the cent. */
export const Money = Decimal.clone({
  precision: 28,
  rounding: Decimal.ROUND_HALF_UP,
  toExpNeg: -30,
  toExpPos: 40,
});
export type Money = Decimal;

export const ZERO: Money = new Money(0);
export const ONE: Money = new Money(1);
export const LARGEST_AMOUNT = 1e13;

/** The one final rounding: two decimals, half up. */
export function toCents(amount: Money): string {
  return amount.toFixed(2);
}
