import type { LifeTable } from "./life-table.ts";

/** Dₓ = lₓ·vˣ, Cₓ = dₓ·vˣ⁺¹, and their sums Nₓ and Mₓ from age x on. */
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

export function commutationColumns(table: LifeTable, interest: number): Columns {
  const { firstAge, lastAge, q, l } = table;
  // Copies of l are the cheapest way to get packed arrays of doubles.
  const D = l.slice();
  const N = l.slice();
  const C = l.slice();
  const M = l.slice();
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

/** A column's value at an index; zero past the table's end. */
export function valueAt(column: readonly number[], index: number): number {
  return index < column.length ? column[index] : 0;
}

/** Σ column[from … to−1], for when the difference of two running totals would lose digits. */
export function sumBetween(column: readonly number[], from: number, to: number): number {
  const end = Math.min(to, column.length);
  let sum = 0;
  for (let index = from; index < end; index++) sum += column[index];
  return sum;
}
