import { Decimal } from "decimal.js";

/** Money has 28 digits. The largest amount takes 16, which leaves 12 to keep rounding errors away from the cent. */
export const Money = Decimal.clone({ precision: 28, rounding: Decimal.ROUND_HALF_UP, toExpNeg: -30, toExpPos: 40 });
export type Money = Decimal;

export const ZERO: Money = new Money(0);
export const ONE: Money = new Money(1);
export const LARGEST_AMOUNT = 1e13;

const DIGITS_OF_A_DOUBLE = 15;

/** Rounds an amount half up to two decimals. */
export function toCents(amount: Money): string {
  return amount.toFixed(2);
}

/** Drops the last digits of a double, which are noise, so that an exact half cent stays exact. */
export function moneyOfDouble(estimate: number): Money {
  return new Money(estimate.toPrecision(DIGITS_OF_A_DOUBLE));
}
