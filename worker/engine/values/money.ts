import { Decimal } from "decimal.js";

/** Money has 28 digits. The largest amount takes 16, which leaves 12 to keep rounding errors away from the cent. */
export const Money = Decimal.clone({ precision: 28, rounding: Decimal.ROUND_HALF_UP, toExpNeg: -30, toExpPos: 40 });
export type Money = Decimal;

export const ZERO: Money = new Money(0);
export const ONE: Money = new Money(1);
export const LARGEST_AMOUNT = 1e13;

// decimal.js keeps a value's digits in words of seven, aligned on the decimal point.
const WORD = 1e7;
const WORDS_OF_A_SAFE_INTEGER = 2;
const DECIMALS = Array.from({ length: 100 }, (_, cents) => `.${String(cents).padStart(2, "0")}`);

/** Rounds an amount half up to two decimals. It equals `toFixed(2)`, which is slower. */
export function toCents(amount: Money): string {
  const wholeWords = Math.floor(amount.e / 7) + 1;
  if (!(amount.s > 0 && wholeWords > 0 && wholeWords <= WORDS_OF_A_SAFE_INTEGER)) return amount.toFixed(2);
  const words = amount.d;
  const whole = wholeWords === 1 ? words[0] : words[0] * WORD + (words[1] ?? 0);
  const cents = Math.round((words[wholeWords] ?? 0) / (WORD / 100));
  return cents === 100 ? `${whole + 1}.00` : whole + DECIMALS[cents];
}

// Under this, a few roundings of a double move an amount by less than a thousandth of a cent.
const MOST_CENTS_IN_A_DOUBLE = 1e12;

const DIGITS_OF_A_DOUBLE = 15;

/** Rounds a double of 0 or more half up to the cent. Dropping its last digits first keeps an exact half cent exact. */
export function centsOfDouble(estimate: number): string {
  const sure = centsIfSure(estimate);
  if (sure) return sure;
  const written = estimate.toExponential(DIGITS_OF_A_DOUBLE - 1);
  const digits = written[0] + written.slice(2, DIGITS_OF_A_DOUBLE + 1);
  const beyondCents = DIGITS_OF_A_DOUBLE - 3 - Number(written.slice(DIGITS_OF_A_DOUBLE + 2));
  if (beyondCents < -1) return `${digits}${"0".repeat(-beyondCents - 2)}.00`;
  const cents =
    beyondCents < 0 ? `${digits}0` : String(Math.round(Number(digits) / 10 ** beyondCents)).padStart(3, "0");
  return `${cents.slice(0, -2)}.${cents.slice(-2)}`;
}

/** Rounds a double to the cent, unless it is so large, or so near a half cent, that its own error could decide. */
export function centsIfSure(estimate: number): string | undefined {
  const cents = Math.round(100 * estimate);
  const isSure = cents < MOST_CENTS_IN_A_DOUBLE && Math.abs(100 * estimate - cents) < 0.498;
  const whole = Math.floor(cents / 100);
  return isSure ? whole + DECIMALS[cents - 100 * whole] : undefined;
}
