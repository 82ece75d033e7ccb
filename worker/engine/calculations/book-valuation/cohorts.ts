import type { Basis, Person } from "../../mortality/basis.ts";
import { isGenerational, isSelect } from "../../mortality/table.ts";
import { type CalendarDate, completedMonths, yearOf } from "../../values/calendar.ts";
import type { Insured } from "./policies.ts";

export type ByCohort<Made> = (insured: Insured, startDate: CalendarDate) => Made;

/**
 * A life's cohort and selection are those of its whole age at its policy's start, in that year. Many lives share
 * them, so `make` is called once for all that have the same rates.
 */
export function byCohort<Made>(basis: Basis, make: (basis: Basis, person: Person) => Made): ByCohort<Made> {
  const made = new Map<string, Made>();
  const [byYear, byAge] = [isGenerational(basis.table), isSelect(basis.table)];
  return ({ sex, birthDate }, startDate) => {
    const age = Math.floor(completedMonths(birthDate, startDate) / 12);
    const year = yearOf(startDate);
    const key = byYear || byAge ? `${sex} ${byYear && year - age} ${byAge && age}` : sex;
    if (!made.has(key)) made.set(key, make({ ...basis, year }, { sex, ageMonths: 12 * age }));
    return made.get(key) as Made;
  };
}
