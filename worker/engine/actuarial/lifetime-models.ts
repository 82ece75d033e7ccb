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

/** A table's deaths, a year of age at a time. */
export function bandsOf({ firstAge, q, l }: LifeTable): DeathBand[] {
  return q.map((rate, index) => ({ from: firstAge + index, to: firstAge + index + 1, count: l[index] * rate }));
}

const GUIDE_SLOTS = 1024;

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
  const starts = Float64Array.from(ahead, ({ from }) => Math.max(from, age));
  const yearsPerDeath = Float64Array.from(ahead, ({ from, to, count }) => (to - from) / count);
  const deathsBefore = new Float64Array(ahead.length + 1);
  for (const [band, each] of ahead.entries()) deathsBefore[band + 1] = deathsBefore[band] + deathsAfter([each], age);
  const bandOf = (death: number, from: number): number => {
    let band = from;
    while (deathsBefore[band + 1] <= death) band++;
    return band;
  };
  // Where each slice of the draws starts its search, so that a draw takes about one step.
  const guide = new Uint16Array(GUIDE_SLOTS);
  for (let slot = 1; slot < GUIDE_SLOTS; slot++) guide[slot] = bandOf((slot / GUIDE_SLOTS) * total, guide[slot - 1]);

  let deaths = 0;
  for (let path = 0; path < paths; path++) {
    const u = uniform.next();
    const band = bandOf(u * total, guide[Math.floor(u * GUIDE_SLOTS)]);
    deaths += Number(starts[band] + (u * total - deathsBefore[band]) * yearsPerDeath[band] < age + years);
  }
  return deaths;
}
