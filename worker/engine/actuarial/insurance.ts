import type { Explain } from "../values/notes.ts";
import { text } from "../values/text.ts";
import { betweenAges } from "./fractional-age.ts";
import { COLUMN_SUM, type Columns, type Life, sumBetween, valueAt } from "./life-table.ts";

export interface Cover {
  readonly deferYears: number;
  /** It is `Infinity` for whole life cover. */
  readonly termYears: number;
  /** An endowment also pays someone who is alive when the term ends. */
  readonly endowment: boolean;
}

const INSURANCE = text("Price of 1 insured", "Precio de 1 asegurado");

/** The price of 1 paid at the end of the year of death: Aₓ. */
export function insuranceFactor(life: Life, cover: Cover, explain?: Explain): number {
  return betweenAges(life.ageMonths, 0, (age) => atWholeAge(life.columns, age, cover, explain), explain);
}

function atWholeAge(columns: Columns, age: number, cover: Cover, explain?: Explain): number {
  const now = age - columns.firstAge;
  const a = now + cover.deferYears;
  const b = Math.min(a + cover.termYears, columns.D.length);
  const ages = { a: columns.firstAge + a, b: columns.firstAge + b };
  // This sum equals M(a) − M(b). Subtracting would lose digits, since a short term's deaths are tiny beside M.
  const S = sumBetween(columns.C, a, b);
  explain?.(COLUMN_SUM, "S = M_a - M_b = Σ C_k, k = a … b - 1", ages, S);
  const D_x = columns.D[now];
  const D_b = cover.endowment ? valueAt(columns.D, b) : 0;
  const factor = (S + D_b) / D_x;
  if (cover.endowment) explain?.(INSURANCE, "A = (S + D_b) / D_x", { x: age, S, D_b, D_x }, factor);
  else explain?.(INSURANCE, "A = S / D_x", { x: age, S, D_x }, factor);
  return factor;
}
