import type { Explain } from "../values/notes.ts";
import { text } from "../values/text.ts";
import { type LifeTable, survivorsAt } from "./life-table.ts";
import type { UniformStream } from "./random.ts";

/** Deaths between two ages, `to` excluded. */
export interface DeathBand {
  readonly from: number;
  readonly to: number;
  readonly count: number;
}

const DEATH_PROBABILITY = text("Chance of dying within the term", "Probabilidad de fallecer dentro del plazo");

/** The chance of dying within `years`, from a mortality table. */
export function tableDeathProbability(table: LifeTable, ageMonths: number, years: number, explain?: Explain): number {
  const l_x = survivorsAt(table, ageMonths);
  const l_T = survivorsAt(table, ageMonths + 12 * years);
  const probability = 1 - l_T / l_x;
  explain?.(DEATH_PROBABILITY, "P = 1 - l_T / l_x", { x: ageMonths / 12, T: years, l_T, l_x }, probability);
  return probability;
}

/** The same, for a lifetime uniform on 0 to `maxYears`. */
export function uniformDeathProbability(maxYears: number, years: number, explain?: Explain): number {
  const probability = Math.min(1, years / maxYears);
  explain?.(DEATH_PROBABILITY, "P = min(1, T / maxYears)", { T: years, maxYears }, probability);
  return probability;
}

/** Deaths after an age, spread evenly within each band. */
export function deathsAfter(bands: readonly DeathBand[], age: number): number {
  return bands.reduce(
    (sum, { from, to, count }) => sum + count * Math.min(1, Math.max(0, (to - age) / (to - from))),
    0,
  );
}

/** The same, from death counts, for someone alive at `age`. Some deaths must lie past that age. */
export function countedDeathProbability(
  bands: readonly DeathBand[],
  age: number,
  years: number,
  explain?: Explain,
): number {
  const after_x = deathsAfter(bands, age);
  const after_T = deathsAfter(bands, age + years);
  const probability = 1 - after_T / after_x;
  explain?.(DEATH_PROBABILITY, "P = 1 - after_T / after_x", { x: age, T: years, after_T, after_x }, probability);
  return probability;
}

/**
 * How many of `paths` lifetimes end within the term. A lifetime drawn by inversion, F⁻¹(u), is under T
 * exactly when u < F(T), so every model needs only its probability and one comparison a draw.
 */
export function simulatedDeaths(probability: number, paths: number, uniform: UniformStream): number {
  let deaths = 0;
  for (let path = 0; path < paths; path++) deaths += Number(uniform.next() < probability);
  return deaths;
}
