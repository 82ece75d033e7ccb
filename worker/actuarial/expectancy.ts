import { sumBetween } from "./commutation.ts";
import { betweenAges } from "./fractional-age.ts";
import type { LifeTable } from "./life-table.ts";
import type { Trace } from "./trace.ts";

/** What the complete expectancy adds to the curtate one, with deaths spread evenly over the year. */
export const YEAR_OF_DEATH = 0.5;

/** eₓ: the whole years still to be lived, on average. */
export function curtateExpectancy(table: LifeTable, ageMonths: number, trace?: Trace): number {
  const atWholeAge = (age: number): number => {
    const now = age - table.firstAge;
    const S = sumBetween(table.l, now + 1, table.l.length);
    trace?.("columnSum", "S = Σ l_k, k = a … b - 1", { a: age + 1, b: table.lastAge + 1 }, S);
    trace?.("curtateExpectancy", "e = S / l_x", { x: age, S, l_x: table.l[now] }, S / table.l[now]);
    return S / table.l[now];
  };
  return betweenAges(ageMonths, 0, atWholeAge, trace);
}

export function completeExpectancy(table: LifeTable, ageMonths: number): number {
  return curtateExpectancy(table, ageMonths) + YEAR_OF_DEATH;
}
