import type { Person } from "../../products/basis.ts";
import { planClock } from "../../products/built.ts";
import { completedMonths } from "../../products/calendar.ts";
import type { Sex } from "../../products/mortality-table.ts";
import { refuse } from "../../products/refusal.ts";
import { OLDEST_AGE } from "../../products/table-rules.ts";
import { text } from "../../products/text.ts";
import { optional } from "../fields/field.ts";
import { age, monthsOf } from "../fields/numbers.ts";
import { date } from "../fields/words.ts";

export const lifeFields = {
  age: optional(age, "In years, taken to the nearest month. Send this or `birthDate`."),
  birthDate: optional(date, "Taken in completed months at `date`."),
};

export interface AgeFields {
  age?: number;
  birthDate?: string;
  survivorAge?: number;
  survivorBirthDate?: string;
  date?: string;
}

/** The two fields that can give one person's age. */
export const ANNUITANT = { age: "age", birthDate: "birthDate" } as const;
export const SURVIVOR = {
  age: "survivorAge",
  birthDate: "survivorBirthDate",
} as const;
export type Who = typeof ANNUITANT | typeof SURVIVOR;

export function settleAge(fields: AgeFields, who: Who = ANNUITANT): void {
  const born = fields[who.birthDate];
  if (born === undefined) {
    if (fields[who.age] !== undefined) return;
    refuse(
      who.age,
      "required",
      text(`Send ${who.age} in years, or ${who.birthDate}.`, "Ingresá la edad o la fecha de nacimiento."),
    );
  }
  if (fields[who.age] !== undefined) {
    const message = text(
      `Send ${who.age} or ${who.birthDate}, not both.`,
      "Ingresá la edad o la fecha de nacimiento, no las dos.",
    );
    refuse(who.birthDate, "conflict", message);
  }
  fields.date ??= planClock.today();
  if (born > fields.date || completedMonths(born, fields.date) > 12 * OLDEST_AGE) {
    const message = text(
      `Send a birth date within the ${OLDEST_AGE} years up to ${fields.date}.`,
      `Ingresá una fecha de nacimiento dentro de los ${OLDEST_AGE} años anteriores al ${fields.date}.`,
    );
    refuse(who.birthDate, "out_of_range", message);
  }
}

export function ageMonthsOf(fields: AgeFields, who: Who = ANNUITANT): number {
  // Both are read first, so that a rule which calls this is skipped when either is at fault.
  const [years, born] = [fields[who.age], fields[who.birthDate]];
  return born === undefined ? monthsOf(years ?? 0) : completedMonths(born, fields.date ?? born);
}

/** The field that gave this person's age. */
export function ageFieldOf(fields: AgeFields, who: Who = ANNUITANT): string {
  return fields[who.birthDate] === undefined ? who.age : who.birthDate;
}

export function personOf(fields: AgeFields & { sex: Sex }): Person {
  return { sex: fields.sex, ageMonths: ageMonthsOf(fields) };
}
