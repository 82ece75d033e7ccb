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

const Finer = Money.clone({ precision: Money.precision + 7 });

/** A product takes a third of a quotient's time. The extra digits keep an exact quotient exact, half cents included. */
export function reciprocalOf(divisor: Money): Money {
  return new Finer(1).div(divisor);
}

// decimal.js keeps a value's digits in words of seven, aligned on the decimal point.
const WORD = 1e7;
const WORDS_OF_A_SAFE_INTEGER = 2;
const DECIMALS = Array.from({ length: 100 }, (_, cents) => `.${String(cents).padStart(2, "0")}`);

/** The one final rounding: two decimals, half up. It equals `toFixed(2)`, which is several times slower. */
export function toCents(amount: Money): string {
  const wholeWords = Math.floor(amount.e / 7) + 1;
  if (!(amount.s > 0 && wholeWords > 0 && wholeWords <= WORDS_OF_A_SAFE_INTEGER)) return amount.toFixed(2);
  const words = amount.d;
  const whole = wholeWords === 1 ? words[0] : words[0] * WORD + (words[1] ?? 0);
  const cents = Math.round((words[wholeWords] ?? 0) / (WORD / 100));
  return cents === 100 ? `${whole + 1}.00` : whole + DECIMALS[cents];
}
