import type { Explain } from "../values/notes.ts";
import { text } from "../values/text.ts";
import { discount, realRate } from "./interest.ts";

export interface YieldCurve {
  /** The spot rates for years 1, 2, …, with indexation taken out. */
  readonly spotRates: readonly number[];
  /** One for each year. The last also serves every later year. */
  readonly discounts: readonly number[];
}

/** At the spot rate s, 1 due in k years is worth ((1 + s)/(1 + indexation))⁻ᵏ. The last rate serves every later year. */
export function yieldCurve(nominalRates: readonly number[], indexation: number): YieldCurve {
  const spotRates = nominalRates.map((rate) => realRate(rate, indexation));
  const v = [1, ...spotRates.map((rate, index) => discount(rate, index + 1))];
  const discounts = spotRates.map((_, year) => v[year + 1] / v[year]);
  discounts.push(1 / (1 + spotRates[spotRates.length - 1]));
  return { spotRates, discounts };
}

/** When there is a curve, payments are discounted on it and not at `interest`. */
export interface Discounting {
  readonly interest: number;
  readonly curve?: YieldCurve;
}

/** What 1 due at the end of a year is worth at its start. */
export function discountIn({ curve, interest }: Discounting, year: number): number {
  return curve ? curve.discounts[Math.min(year, curve.discounts.length - 1)] : 1 / (1 + interest);
}

/** What 1 due in so many years is worth today. Within a year the discount is log-linear. */
export function discountAt(discounting: Discounting, years: number): number {
  const { curve, interest } = discounting;
  if (!curve) return discount(interest, years);
  const whole = Math.floor(years);
  const spotRate = curve.spotRates[Math.min(whole, curve.spotRates.length) - 1] ?? 0;
  return discount(spotRate, whole) * discountIn(discounting, whole) ** (years - whole);
}

export function explainCurve(nominalRates: readonly number[], indexation: number, explain: Explain): void {
  nominalRates.forEach((s, index) => {
    const k = index + 1;
    explain(
      text(`Value today of 1 due at the end of year ${k}`, `Valor hoy de 1 que vence al final del año ${k}`),
      indexation ? "v = ((1 + s) / (1 + indexation))^(-k)" : "v = (1 + s)^(-k)",
      { s, ...(indexation !== 0 && { indexation }), k },
      discount(realRate(s, indexation), k),
    );
  });
}
