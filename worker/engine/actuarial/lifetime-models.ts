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

/** The chance of dying within `years`, when every lifetime from 0 to `maxYears` is equally likely. */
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

/** The chance of dying within `years` of `age`, from death counts. Some deaths must lie past that age. */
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

/** A table's deaths, a year of age at a time. */
export function bandsOf({ firstAge, q, l }: LifeTable): DeathBand[] {
  return q.map((rate, index) => ({ from: firstAge + index, to: firstAge + index + 1, count: l[index] * rate }));
}

const GUIDE_SLOTS = 4096;

/** Draws the ages at death of `paths` people alive at `age`, by inversion, and counts those within `years`. */
export function simulatedDeaths(
  bands: readonly DeathBand[],
  age: number,
  years: number,
  paths: number,
  uniform: UniformStream,
): number {
  const ahead = bands.filter(({ to, count }) => to > age && count > 0).sort((one, other) => one.from - other.from);
  const total = deathsAfter(ahead, age);
  // Within a band, a draw u under its `end` stands for the age `intercept + slope·u`.
  const [end, intercept, slope] = [0, 0, 0].map(() => new Float64Array(ahead.length));
  let dead = 0;
  for (const [index, band] of ahead.entries()) {
    slope[index] = (band.to - band.from) * (total / band.count);
    intercept[index] = Math.max(band.from, age) - slope[index] * (dead / total);
    dead += deathsAfter([band], age);
    end[index] = dead / total;
  }
  // Where each slice of the draws starts its search, so that a draw takes about one step.
  const guide = new Uint16Array(GUIDE_SLOTS);
  for (let slot = 0, band = 0; slot < GUIDE_SLOTS; guide[slot++] = band) while (end[band] <= slot / GUIDE_SLOTS) band++;

  const ageAtEnd = age + years;
  let deaths = 0;
  for (let path = 0; path < paths; path++) {
    const u = uniform.next();
    let band = guide[(u * GUIDE_SLOTS) | 0];
    while (end[band] <= u) band++;
    deaths += Number(intercept[band] + slope[band] * u < ageAtEnd);
  }
  return deaths;
}
