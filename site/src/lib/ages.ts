import {
  type AgeRange,
  completedMonths,
  entryAges,
  isWithin,
  type Plan,
  retirementAges,
  retirementAgesOfSaver,
} from "#engine";
import type { Input } from "./api.ts";
import type { Site } from "./site.ts";

/** Today's age in years, whether it was typed or comes from a birth date. It is NaN while there is none. */
export function ageOf({ age, birthDate }: Input, site: Site): number {
  return typeof birthDate === "string" ? completedMonths(birthDate, site.today()) / 12 : Number(age);
}

export function nearestIn({ min, max }: AgeRange, age: number): number {
  return Math.min(max, Math.max(Math.ceil(min), age));
}

export function canSave(plan: Plan, age: number): boolean {
  return isWithin(age, entryAges(plan)) && age < retirementAges(plan).max;
}

export function canRetireNow(plan: Plan, age: number): boolean {
  return isWithin(age, retirementAges(plan));
}

/** The retirement age nearest to the one wanted that the plan allows a saver. There is none if she cannot save in it. */
export function allowedRetirement(plan: Plan, age: number, wanted: number): number | undefined {
  return canSave(plan, age) ? nearestIn(retirementAgesOfSaver(plan, age), wanted) : undefined;
}

const YEARS_OF_THE_EXAMPLE = 25;
const ADULT = 18;

/** The age of an example's saver, who retires at `retirementAge` within the plan's limits. */
export function exampleAge(plan: Plan, retirementAge: number, years = YEARS_OF_THE_EXAMPLE): number {
  const saving = Math.max(years, plan.limits.yearsToRetirement ?? 0);
  return nearestIn(entryAges(plan), Math.max(0, Math.min(ADULT, retirementAge - 1), retirementAge - saving));
}
