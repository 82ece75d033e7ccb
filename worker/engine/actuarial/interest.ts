import type { Explain } from "../values/notes.ts";
import type { Timing } from "../values/plan.ts";
import { text } from "../values/text.ts";

export interface PaymentSchedule {
  /** The number of payments a year: m in docs/method.md. */
  readonly frequency: number;
  readonly timing: Timing;
}

// A rate under this counts as 0. It would change no result, and dividing it further could underflow.
export const NEGLIGIBLE_RATE = 1e-30;

export const CERTAIN = text("Value of the sure payments", "Valor de los pagos seguros");
const ADJUSTMENT = text("Adjustment for payments within the year", "Ajuste por los pagos dentro del año");

/** Takes a rise in prices out of a rate. This form of (1+i)/(1+π) − 1 returns i untouched when the rise π is 0. */
export function realRate(interest: number, indexation: number): number {
  return (interest - indexation) / (1 + indexation);
}

/** Puts a rise in prices back into a real rate. */
export function nominalRate(real: number, inflation: number): number {
  return real + inflation + real * inflation;
}

/** What is left of a yearly rate when a share of the fund is taken each year: (1 + rate)(1 − fundCharge) − 1. */
export function afterFundCharge(rate: number, fundCharge: number): number {
  return nominalRate(rate, -fundCharge);
}

/** Says whether a return above inflation comes to less than the guaranteed rate, which is then credited instead. */
export function isUnderGuarantee(realReturn: number, inflation: number, guaranteedRate: number): boolean {
  return (1 + realReturn) * (1 + inflation) < 1 + guaranteedRate;
}

/** The interest earned over some years, (1+i)^years − 1, with full precision near zero. */
export function rateOver(interest: number, years: number): number {
  return Math.expm1(Math.log1p(interest) * years);
}

/** What 1 due in so many years is worth today, (1+i)^−years. Negative years give growth. */
export function discount(interest: number, years: number): number {
  return Math.exp(-Math.log1p(interest) * years);
}

/** The present value of sure payments of 1 for `years`. */
export function annuityCertain(interest: number, years: number, schedule: PaymentSchedule, explain?: Explain): number {
  const m = schedule.frequency;
  if (Math.abs(interest) < NEGLIGIBLE_RATE) {
    explain?.(CERTAIN, "certain = m * g", { m, g: years }, m * years);
    return m * years;
  }
  const inArrears = schedule.timing === "arrears";
  const ratePerPayment = inArrears ? rateOver(interest, 1 / m) : -rateOver(interest, -1 / m);
  const value = -rateOver(interest, -years) / ratePerPayment;
  explain?.(
    CERTAIN,
    `certain = (1 - (1 + i)^(-g)) / ${inArrears ? "((1 + i)^(1/m) - 1)" : "(1 - (1 + i)^(-1/m))"}`,
    { i: interest, g: years, m },
    value,
  );
  return value;
}

/** How far into a year its payments fall, on average: c in docs/method.md. */
export function woolhouseAdjustment({ frequency: m, timing }: PaymentSchedule, explain?: Explain): number {
  const inArrears = timing === "arrears";
  const c = (inArrears ? m + 1 : m - 1) / (2 * m);
  explain?.(ADJUSTMENT, `c = (m ${inArrears ? "+" : "-"} 1) / (2 * m)`, { m }, c);
  return c;
}

/** What 1 paid at the start of each of n months grows to: u + u² + … + uⁿ, with u = (1+i)^(1/12). */
export function monthlyAccumulation(interest: number, months: number): number {
  if (Math.abs(interest) < NEGLIGIBLE_RATE) return months;
  return rateOver(interest, months / 12) / -rateOver(interest, -1 / 12);
}

/** How many monthly payments add up to `total`, when the first is 1 and they rise evenly by `yearlyRise`. */
export function monthsToAccumulate(total: number, yearlyRise: number): number {
  const monthlyRise = rateOver(yearlyRise, 1 / 12);
  return Math.log1p(total * monthlyRise) / Math.log1p(monthlyRise);
}
