import { curtateExpectancy, YEAR_OF_DEATH } from "../actuarial/expectancy.ts";
import { type LifeTable, survival } from "../actuarial/life-table.ts";
import type { Notes } from "./notes.ts";
import { text } from "./text.ts";

export interface LifeExpectancy {
  complete: number;
  curtate: number;
  survival: { age: number; probability: number }[];
}

const COMPLETE = text("Life expectancy", "Esperanza de vida");

export function expectancies(table: LifeTable, ageMonths: number, notes: Notes): { complete: number; curtate: number } {
  const curtate = curtateExpectancy(table, ageMonths, notes.trace);
  const complete = curtate + YEAR_OF_DEATH;
  notes.explain?.(COMPLETE, "complete = e + 1/2", { e: curtate }, complete);
  return { complete, curtate };
}

/** The curve runs in yearly steps from today's age to the first that nobody reaches. */
export function lifeExpectancy(table: LifeTable, ageMonths: number, notes: Notes): LifeExpectancy {
  const steps = table.lastAge + 2 - Math.floor(ageMonths / 12);
  return {
    ...expectancies(table, ageMonths, notes),
    survival: Array.from({ length: steps }, (_, years) => ({
      age: (ageMonths + 12 * years) / 12,
      probability: survival(table, ageMonths, 12 * years),
    })),
  };
}
