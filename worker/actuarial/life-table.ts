/** Survivors at a table's first age. */
export const RADIX = 100_000;

// Below this, products of survivors and discount factors would underflow to zero.
const FEWEST_SURVIVORS = 1e-90;

/** Yearly chances of dying, qₓ, from `firstAge` on. */
export interface Rates {
  readonly firstAge: number;
  readonly q: readonly number[];
}

/** Rates with their survivors lₓ. Someone is alive at every age, and the last rate is 1. */
export interface LifeTable extends Rates {
  readonly lastAge: number;
  readonly l: readonly number[];
}

/** Ends the table at the first age that nobody outlives, or else closes it at its last age. */
export function lifeTable(rates: Rates): LifeTable {
  const q: number[] = [];
  const l: number[] = [];
  let alive = RADIX;
  for (const rate of rates.q) {
    q.push(rate);
    l.push(alive);
    alive *= 1 - rate;
    if (alive < FEWEST_SURVIVORS) break;
  }
  q[q.length - 1] = 1;
  return {
    firstAge: rates.firstAge,
    lastAge: rates.firstAge + q.length - 1,
    q,
    l,
  };
}

/** lₓ at an age in months, linear within each year of age. */
export function survivorsAt(table: LifeTable, ageMonths: number): number {
  const index = Math.floor(ageMonths / 12) - table.firstAge;
  if (index >= table.l.length) return 0;
  return table.l[index] * (1 - (table.q[index] * (ageMonths % 12)) / 12);
}

/** ₜpₓ: the chance that someone aged `ageMonths` is alive `months` later. */
export function survival(table: LifeTable, ageMonths: number, months: number): number {
  return survivorsAt(table, ageMonths + months) / survivorsAt(table, ageMonths);
}

export function coversAge(table: LifeTable, ageMonths: number): boolean {
  return ageMonths >= table.firstAge * 12 && ageMonths <= table.lastAge * 12;
}
