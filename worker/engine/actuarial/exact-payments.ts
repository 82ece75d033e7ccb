import type { Explain } from "../values/notes.ts";
import { text } from "../values/text.ts";
import type { Annuity } from "./annuity.ts";
import { annuityCertain, discount } from "./interest.ts";
import { type Life, survival, survivorsAt } from "./life-table.ts";

export const DEFERRAL = text(
  "Discount and survival until payments start",
  "Descuento y supervivencia hasta el primer pago",
);
const PAYMENT_SUM = text("Sum of every payment that depends on a life", "Suma de cada pago que depende de una vida");
const EXACT_FACTOR = text("Price of 1 per payment", "Precio de 1 por pago");

/** Adds up every single payment from the exact ages, with deaths spread evenly over each year of age. */
export function exactFactor(annuity: Annuity, explain?: Explain): number {
  const { terms, interest, annuitant, survivor } = annuity;
  const { deferYears: d, guaranteeYears: g, survivorShare: s } = terms;
  const p_d = d > 0 && annuitant ? survival(annuitant.columns, annuitant.ageMonths, 12 * d) : 1;
  const E_d = p_d * discount(interest, d);
  if (g > 0 && d > 0) explain?.(DEFERRAL, "E_d = p_d * (1 + i)^(-d)", { p_d, i: interest, d }, E_d);
  const certain = g > 0 ? annuityCertain(interest, g, terms, explain) : 0;

  const step = 12 / terms.frequency;
  const offset = terms.timing === "arrears" ? step : 0;
  const first = 12 * (d + g) + offset;
  const end = Math.min(12 * (d + terms.termYears) + offset, Math.max(monthsLeft(annuitant), monthsLeft(survivor)));
  const annuitantAlive = survivalCurve(annuitant);
  const survivorAlive = survivalCurve(survivor);
  const monthlyForce = Math.log1p(interest) / 12;
  let S = 0;
  let payments = 0;
  for (let month = first; month < end; month += step) {
    const p = annuitantAlive(month);
    S += Math.exp(-monthlyForce * month) * (p + s * survivorAlive(month) * (1 - p));
    payments++;
  }
  explain?.(
    PAYMENT_SUM,
    `S = Σ (1 + i)^(-t) * ${survivor ? "(p_x(t) + s * p_y(t) * (1 - p_x(t)))" : "p_x(t)"}, t = t_0 + k / m, k = 0 … K - 1`,
    {
      ...(annuitant && { x: annuitant.ageMonths / 12 }),
      ...(survivor && { y: survivor.ageMonths / 12, s }),
      i: interest,
      t_0: first / 12,
      m: terms.frequency,
      K: payments,
    },
    S,
  );
  const factor = E_d * certain + S;
  explain?.(EXACT_FACTOR, "factor = E_d * certain + S", { E_d, certain, S }, factor);
  return factor;
}

/** Months until the life is surely dead. */
export function monthsLeft(life: Life | null): number {
  return life ? 12 * (life.columns.lastAge + 1) - life.ageMonths : 0;
}

function survivalCurve(life: Life | null): (months: number) => number {
  if (!life) return () => 0;
  const aliveNow = survivorsAt(life.columns, life.ageMonths);
  return (months) => survivorsAt(life.columns, life.ageMonths + months) / aliveNow;
}
