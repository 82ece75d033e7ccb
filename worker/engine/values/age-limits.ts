import { OLDEST_AGE } from "./limits.ts";
import type { AgeLimit, Plan } from "./plan.ts";

type Limited = Pick<Plan, "limits">;

/** Ages in years, with both ends included. It is empty when `min` is above `max`. */
export type AgeRange = Required<AgeLimit>;

/** An age counts in completed years, so a limit of 65 admits someone until the day before they turn 66. */
export function isWithin(age: number, { min = 0, max = OLDEST_AGE }: AgeLimit = {}): boolean {
  return age >= min && Math.floor(age) <= max;
}

/** The ages at which the plan lets an annuity start. */
export function retirementAges({ limits }: Limited): AgeRange {
  return { min: limits.retirementAge?.min ?? 0, max: limits.retirementAge?.max ?? OLDEST_AGE };
}

/** The ages at which someone may start saving, and still has time to retire within the limits. */
export function entryAges(plan: Limited): AgeRange {
  const { entryAge, yearsToRetirement = 0 } = plan.limits;
  const latest = retirementAges(plan).max - yearsToRetirement;
  return { min: entryAge?.min ?? 0, max: Math.min(entryAge?.max ?? OLDEST_AGE, latest) };
}

/** The ages at which someone who starts saving at `age` may retire. */
export function retirementAgesOfSaver(plan: Limited, age: number): AgeRange {
  const { min, max } = retirementAges(plan);
  // Adding in months keeps an age such as 35 years and 1 month exact.
  return { min: Math.max(min, (Math.round(12 * age) + 12 * (plan.limits.yearsToRetirement ?? 0)) / 12), max };
}
