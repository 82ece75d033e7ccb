import type { Explain } from "../values/notes.ts";
import { text } from "../values/text.ts";

const INTERPOLATION = text("Interpolation between whole ages", "Interpolación entre edades enteras");

/** Interpolates a value between two lives' whole ages, x and y, by their months over 12 (Silva Quintana, 3.15). */
export function betweenAges(
  ageMonths: number,
  secondAgeMonths: number,
  atWholeAges: (x: number, y: number) => number,
  explain?: Explain,
): number {
  const x = Math.floor(ageMonths / 12);
  const y = Math.floor(secondAgeMonths / 12);
  const f = (ageMonths % 12) / 12;
  const k = (secondAgeMonths % 12) / 12;
  const V_0 = atWholeAges(x, y);
  if (f === 0 && k === 0) return V_0;
  const V_x = f > 0 ? atWholeAges(x + 1, y) : 0;
  const V_y = k > 0 ? atWholeAges(x, y + 1) : 0;
  // When f + k > 1 this extrapolates, which a jagged table could push below zero.
  const value = Math.max(0, (1 - f - k) * V_0 + f * V_x + k * V_y);
  if (k === 0) explain?.(INTERPOLATION, "V = (1 - f) * V_0 + f * V_x", { f, V_0, V_x }, value);
  else explain?.(INTERPOLATION, "V = max(0, (1 - f - k) * V_0 + f * V_x + k * V_y)", { f, k, V_0, V_x, V_y }, value);
  return value;
}
