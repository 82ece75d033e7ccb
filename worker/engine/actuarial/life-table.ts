import { text } from "../values/text.ts";

/** The number of people alive at a table's first age. */
const RADIX = 100_000;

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
  return { firstAge: rates.firstAge, lastAge: rates.firstAge + q.length - 1, q, l };
}

/** The survivors lₓ at an age in months. Deaths are spread evenly within each year of age. */
export function survivorsAt(table: LifeTable, ageMonths: number): number {
  const years = Math.floor(ageMonths / 12);
  const months = ageMonths - 12 * years;
  const index = years - table.firstAge;
  if (index >= table.l.length) return 0;
  return months === 0 ? table.l[index] : table.l[index] * (1 - (table.q[index] * months) / 12);
}

/** The chance that someone aged `ageMonths` is alive `months` later. */
export function survival(table: LifeTable, ageMonths: number, months: number): number {
  return survivorsAt(table, ageMonths + months) / survivorsAt(table, ageMonths);
}

export function coversAge(table: LifeTable, ageMonths: number): boolean {
  return ageMonths >= table.firstAge * 12 && ageMonths <= table.lastAge * 12;
}

/** Commutation columns: D is the survivors and C the deaths, discounted to age 0. N and M add them up from each age on. */
export interface Columns extends LifeTable {
  readonly interest: number;
  readonly D: readonly number[];
  readonly N: readonly number[];
  readonly C: readonly number[];
  readonly M: readonly number[];
}

/** A person of a given age, on the columns of their sex and cohort. */
export interface Life {
  readonly columns: Columns;
  readonly ageMonths: number;
}

/** The months until the table ends for this life, or 0 when there is no life. */
export function monthsLeft(life: Life | null): number {
  return life ? 12 * (life.columns.lastAge + 1) - life.ageMonths : 0;
}

export function commutationColumns(table: LifeTable, interest: number): Columns {
  const { firstAge, lastAge, q, l } = table;
  const D = [...l];
  const N = [...l];
  const C = [...l];
  const M = [...l];
  const v = 1 / (1 + interest);
  let discount = v ** firstAge;
  for (let index = 0; index < l.length; index++) {
    D[index] = l[index] * discount;
    discount *= v;
    C[index] = l[index] * q[index] * discount;
  }
  let sumOfD = 0;
  let sumOfC = 0;
  for (let index = l.length - 1; index >= 0; index--) {
    sumOfD += D[index];
    sumOfC += C[index];
    N[index] = sumOfD;
    M[index] = sumOfC;
  }
  return { firstAge, lastAge, q, l, interest, D, N, C, M };
}

/** A column's value at an index, or 0 past the table's end. */
export function valueAt(column: readonly number[], index: number): number {
  return index < column.length ? column[index] : 0;
}

export const COLUMN_SUM = text("Sum over the years covered", "Suma sobre los años cubiertos");

/** Adds up a column from `from` to just before `to`, where subtracting two running totals would lose digits. */
export function sumBetween(column: readonly number[], from: number, to: number): number {
  const end = Math.min(to, column.length);
  let sum = 0;
  for (let index = from; index < end; index++) sum += column[index];
  return sum;
}
