import { type LifeTable, lifeTable, type Rates } from "./life-table.ts";

/**
 * One cohort's table: q(k)·(1 − s(k))^(birthYear + k − baseYear).
 * The scale starts at the table's first age, and its last value continues past its end.
 */
export function improved(table: LifeTable, scale: readonly number[], baseYear: number, birthYear: number): LifeTable {
  const q = table.q.map((rate, index) => {
    const yearlyImprovement = scale[Math.min(index, scale.length - 1)];
    return Math.min(1, rate * (1 - yearlyImprovement) ** (birthYear + table.firstAge + index - baseYear));
  });
  return lifeTable({ firstAge: table.firstAge, q });
}

/** Every rate times `scale`, at most 1. The last age stays closed. */
export function scaled(table: LifeTable, scale: number): LifeTable {
  if (scale === 1) return table;
  return lifeTable({
    firstAge: table.firstAge,
    q: table.q.map((rate) => Math.min(1, rate * scale)),
  });
}

export function sharesAnAge(one: LifeTable, other: LifeTable): boolean {
  return Math.max(one.firstAge, other.firstAge) <= Math.min(one.lastAge, other.lastAge);
}

/** Blends survivors, not rates, from the first age both tables share: the male share falls with age. */
export function blended(male: LifeTable, female: LifeTable, maleShare: number): LifeTable {
  const firstAge = Math.max(male.firstAge, female.firstAge);
  const q: number[] = [];
  let men = maleShare;
  let women = 1 - maleShare;
  for (let age = firstAge; men + women > 0; age++) {
    const menDying = men * rateAt(male, age);
    const womenDying = women * rateAt(female, age);
    q.push((menDying + womenDying) / (men + women));
    men -= menDying;
    women -= womenDying;
  }
  return lifeTable({ firstAge, q });
}

function rateAt(rates: Rates, age: number): number {
  return rates.q[age - rates.firstAge] ?? 1;
}
