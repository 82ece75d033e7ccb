import type { Money } from "../values/money.ts";
import type { Explain } from "../values/notes.ts";
import { text } from "../values/text.ts";

type Timing = "arrears" | "advance";

export interface PaymentSchedule {
  /** Payments a year, m. */
  readonly frequency: number;
  readonly timing: Timing;
}

// A smaller rate changes no double, and its fractions would underflow.
export const NEGLIGIBLE_RATE = 1e-30;

export const CERTAIN = text("Value of the sure payments", "Valor de los pagos seguros");
const ADJUSTMENT = text("Adjustment for payments within the year", "Ajuste por los pagos dentro del año");

/** (1+i)/(1+π) − 1, in a form that returns i untouched when π is 0. */
export function realRate(interest: number, indexation: number): number {
  return (interest - indexation) / (1 + indexation);
}

/** (1+i)^years − 1, with full precision near zero. */
export function rateOver(interest: number, years: number): number {
  return Math.expm1(Math.log1p(interest) * years);
}

/** vᵗ */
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

/** c: how far into the year its payments fall, on average. Woolhouse takes their value as linear within it. */
export function woolhouseAdjustment({ frequency: m, timing }: PaymentSchedule, explain?: Explain): number {
  const inArrears = timing === "arrears";
  const c = (inArrears ? m + 1 : m - 1) / (2 * m);
  explain?.(ADJUSTMENT, `c = (m ${inArrears ? "+" : "-"} 1) / (2 * m)`, { m }, c);
  return c;
}

/** u + u² + … + uⁿ with u = (1+i)^(1/12): what 1 paid at the start of each month grows to. */
export function monthlyAccumulation(interest: number, months: number): number {
  if (Math.abs(interest) < NEGLIGIBLE_RATE) return months;
  return rateOver(interest, months / 12) / -rateOver(interest, -1 / 12);
}

/** uⁿ, given both 1 + i and i. Whole years are raised in decimal, so that an exact half cent stays exact and rounds up. */
export function growthOver(yearlyGrowth: Money, interest: number, months: number): Money {
  const wholeYears = yearlyGrowth.pow(Math.floor(months / 12));
  return months % 12 === 0 ? wholeYears : wholeYears.times(discount(interest, -(months % 12) / 12));
}
