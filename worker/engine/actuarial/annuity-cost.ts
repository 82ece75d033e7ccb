import { betweenAges } from "./fractional-age.ts";
import { annuityCertain, NEGLIGIBLE_RATE } from "./interest.ts";
import type { LifeTable } from "./life-table.ts";

const YEARLY = { frequency: 1, timing: "arrears" } as const;

export interface Cohort {
  readonly table: LifeTable;
  readonly ageMonths: number;
  readonly lives: number;
}

/** What 1 a month costs if the annuitant dies in year T = 1, 2, …: 12·(1 − v^(T−½))/i, with v = 1/(1+i) (Camacho). */
export function costsByYearOfDeath(interest: number, years: number): number[] {
  return Array.from({ length: years }, (_, index) => 12 * annuityCertain(interest, index + 0.5, YEARLY));
}

/** The mean of `outcomes[T−1]` over the year of death T, in a mixture of cohorts weighted by their lives. */
export function expectedOutcome(cohorts: readonly Cohort[], outcomes: readonly number[]): number {
  let weighted = 0;
  let lives = 0;
  for (const cohort of cohorts) {
    weighted += cohort.lives * betweenAges(cohort.ageMonths, 0, (age) => atWholeAge(cohort.table, age, outcomes));
    lives += cohort.lives;
  }
  return weighted / lives;
}

/** The variance of the outcome over the year of death, in a mixture of cohorts weighted by their lives. */
export function varianceOfOutcome(cohorts: readonly Cohort[], outcomes: readonly number[]): number {
  const mean = expectedOutcome(cohorts, outcomes);
  return expectedOutcome(
    cohorts,
    outcomes.map((outcome) => (outcome - mean) ** 2),
  );
}

function atWholeAge({ q, l, firstAge }: LifeTable, age: number, outcomes: readonly number[]): number {
  const now = age - firstAge;
  let sum = 0;
  for (let index = now; index < l.length; index++) sum += l[index] * q[index] * outcomes[index - now];
  return sum / l[now];
}

/** How many years of 1 a month a sum pays for: the t at which 12·(1 − vᵗ)/i equals `cost`. */
export function yearsToSpend(cost: number, interest: number): number {
  if (Math.abs(interest) < NEGLIGIBLE_RATE) return cost / 12;
  return -Math.log1p((-cost * interest) / 12) / Math.log1p(interest);
}
