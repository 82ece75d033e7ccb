import { coversAge, type LifeTable } from "../actuarial/life-table.ts";
import { findLifeTable, type Person } from "../mortality/basis.ts";
import { dependsOnAge, type MortalityTable, selectRatesFor } from "../mortality/table.ts";
import { completedMonths, dateInWords } from "../values/calendar.ts";
import { type Fault, fault } from "../values/input-error.ts";
import { LIMITS, OLDEST_AGE } from "../values/limits.ts";
import type { Sex } from "../values/sex.ts";
import { excerpt, numeral, type Text, text } from "../values/text.ts";
import type { BasisFields } from "./basis.ts";
import { optional } from "./field.ts";
import { age, monthsOf } from "./numbers.ts";
import { type Rule, rule } from "./rules.ts";
import { date } from "./words.ts";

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
const ANNUITANT = { age: "age", birthDate: "birthDate" } as const;
export const SURVIVOR = { age: "survivorAge", birthDate: "survivorBirthDate" } as const;
export type Who = typeof ANNUITANT | typeof SURVIVOR;

function oneAge(fields: AgeFields, who: Who): Fault | false {
  const hasAge = fields[who.age] !== undefined;
  const hasBirthDate = fields[who.birthDate] !== undefined;
  if (hasAge !== hasBirthDate) return false;
  return hasAge
    ? fault(
        who.birthDate,
        "conflict",
        text(`Send ${who.age} or ${who.birthDate}, not both.`, "Ingresá la edad o la fecha de nacimiento, no las dos."),
      )
    : fault(
        who.age,
        "required",
        text(`Send ${who.age} in years, or ${who.birthDate}.`, "Ingresá la edad o la fecha de nacimiento."),
      );
}

function bornInTime(fields: AgeFields, who: Who): Fault | undefined {
  const born = fields[who.birthDate];
  if (born === undefined || fields.date === undefined) return;
  if (born <= fields.date && completedMonths(born, fields.date) <= 12 * OLDEST_AGE) return;
  const { en, es } = dateInWords(fields.date);
  const message = text(
    `Send a birth date within the ${OLDEST_AGE} years up to ${en}.`,
    `Ingresá una fecha de nacimiento dentro de los ${OLDEST_AGE} años anteriores al ${es}.`,
  );
  return fault(who.birthDate, "out_of_range", message);
}

/** The fields that `ageMonthsOf` reads, for the `needs` of a rule that calls it. */
export function ageNeeds(who: Who = ANNUITANT): string[] {
  return [who.age, who.birthDate, "date"];
}

export function ageRules(who: Who = ANNUITANT): Rule<AgeFields>[] {
  return [
    rule([who.age, who.birthDate], (fields) => oneAge(fields, who)),
    rule(ageNeeds(who), (fields) => bornInTime(fields, who)),
  ];
}

/** The first fault that `ageRules` would find, for the many people of a list. */
export function ageFault(fields: AgeFields): Fault | undefined {
  return oneAge(fields, ANNUITANT) || bornInTime(fields, ANNUITANT);
}

export function ageMonthsOf(fields: AgeFields, who: Who = ANNUITANT): number {
  const years = fields[who.age];
  const born = fields[who.birthDate];
  return born === undefined ? monthsOf(years ?? 0) : completedMonths(born, fields.date ?? born);
}

export function monthsUntil(laterAge: number, fields: AgeFields): number {
  return monthsOf(laterAge) - ageMonthsOf(fields);
}

/** The field that gave this person's age. */
export function ageFieldOf(fields: AgeFields, who: Who = ANNUITANT): string {
  return fields[who.birthDate] === undefined ? who.age : who.birthDate;
}

export function personOf(fields: AgeFields & { sex: Sex }): Person {
  return { sex: fields.sex, ageMonths: ageMonthsOf(fields) };
}

export function survivorOf(fields: AgeFields & BasisFields): Person | null {
  const { survivorSex: sex, survivorMortalityScale: mortalityScale } = fields;
  return sex ? { sex, ageMonths: ageMonthsOf(fields, SURVIVOR), mortalityScale } : null;
}

/** An age that every table must cover, and the field to blame when one does not. */
interface NeededAge {
  readonly field: string;
  readonly monthsLater: number;
}

/** The fields that decide which ages a table covers. A fault in any other field, such as interest, hides none of age. */
export const COVERAGE_NEEDS = ["table", "mortalityScale", "maleShare", "year", "date"];

function lifeTableOf(table: MortalityTable, fields: BasisFields, person: Person, monthsLater = 0): LifeTable | null {
  const { mortalityScale, maleShare, year } = fields;
  return findLifeTable({ table, interest: 0, mortalityScale, maleShare, year }, person, monthsLater);
}

function faultIn(
  table: MortalityTable,
  lifeTable: LifeTable | null,
  person: Person,
  sexField: string,
  ages: readonly NeededAge[],
): Fault | undefined {
  if (!lifeTable) return lacksRow(table, person, ages[0]) ?? fault(sexField, "conflict", lacksSex(table, person));
  const outside = ages.find(({ monthsLater }) => !coversAge(lifeTable, person.ageMonths + monthsLater));
  if (!outside) return undefined;
  const message = lacksAge(table, lifeTable, person.ageMonths + outside.monthsLater);
  return { field: outside.field, code: "out_of_range", message };
}

/** The first of `ages` is the one at which the cover is bought, and so the age of selection. */
export function coverageFaults(
  fields: BasisFields,
  person: Person,
  sexField: string,
  ages: readonly NeededAge[],
): Fault[] {
  const faults: Fault[] = [];
  for (const table of fields.table) {
    const fault = faultIn(table, lifeTableOf(table, fields, person, ages[0]?.monthsLater), person, sexField, ages);
    if (fault) faults.push(fault);
  }
  return faults;
}

/** Checks that the tables cover many people of one sex. Each table is built once, or once for each whole age. */
export function cohortFaults(fields: BasisFields, cohorts: readonly { field: string; ageMonths: number }[]): Fault[] {
  const faults: Fault[] = [];
  for (const table of fields.table) {
    const built = new Map<number, LifeTable | null>();
    for (const { field, ageMonths } of cohorts) {
      if (faults.length > LIMITS.faultsListed) return faults;
      const person = { sex: fields.sex, ageMonths };
      const generation = dependsOnAge(table) ? Math.floor(ageMonths / 12) : 0;
      const lifeTable = built.get(generation) ?? lifeTableOf(table, fields, person);
      built.set(generation, lifeTable);
      const fault = faultIn(table, lifeTable, person, "sex", [{ field, monthsLater: 0 }]);
      if (fault) faults.push(fault);
      if (fault?.field === "sex") break;
    }
  }
  return faults;
}

/** Every table must cover the person today and, after any deferral, when payments start. */
export const personCovered: Rule<BasisFields & AgeFields & { deferYears: number }> = rule(
  [...COVERAGE_NEEDS, "sex", ...ageNeeds(), "deferYears"],
  (fields) => {
    const today = { field: ageFieldOf(fields), monthsLater: 0 };
    const ages = fields.deferYears ? [today, { field: "deferYears", monthsLater: 12 * fields.deferYears }] : [today];
    return coverageFaults(fields, personOf(fields), "sex", ages);
  },
);

export const SURVIVOR_NEEDS = [...COVERAGE_NEEDS, "survivorSex", "survivorMortalityScale", ...ageNeeds(SURVIVOR)];

export function survivorFaults(fields: BasisFields & AgeFields, monthsLater: number): Fault[] | undefined {
  const survivor = survivorOf(fields);
  if (!survivor) return;
  const field = ageFieldOf(fields, SURVIVOR);
  const faults = coverageFaults(fields, survivor, "survivorSex", [{ field, monthsLater }]);
  if (monthsLater === 0) return faults;
  return faults.map((found) =>
    found.field === field ? { ...found, message: onceRetired(survivor.ageMonths + monthsLater, found.message) } : found,
  );
}

/** The table's message names an age that nobody typed, so this says where it comes from. */
function onceRetired(ageMonths: number, { en, es }: Text): Text {
  const age = Math.floor(ageMonths / 12);
  return text(
    `When the income starts, the survivor would be ${age}. ${en}`,
    `Cuando empiece la renta, tu pareja tendría ${age} años. ${es}`,
  );
}

export function lacksSex({ id }: MortalityTable, { sex }: Person): Text {
  return text(
    `Table ${excerpt(id)} has no rates for ${sex}. Use a sex it has, or another table.`,
    `La tabla ${excerpt(id)} no tiene tasas para ese sexo. Usá otro sexo u otra tabla.`,
  );
}

export function lacksRow(
  table: MortalityTable,
  person: Person,
  bought: NeededAge = { field: "age", monthsLater: 0 },
): Fault | undefined {
  const age = Math.floor((person.ageMonths + bought.monthsLater) / 12);
  const select = selectRatesFor(table, person.sex).find(({ firstAge, q }) => !q[age - firstAge]);
  if (!select) return undefined;
  const id = excerpt(table.id);
  const first = select.firstAge;
  const last = select.firstAge + select.q.length - 1;
  const message = text(
    `Table ${id} has select rates for ages ${first} to ${last}, not ${age}. Use an age within it, or another table.`,
    `La tabla ${id} tiene tasas selectas de los ${first} a los ${last} años, no de los ${age}. Usá una edad dentro de ese rango u otra tabla.`,
  );
  return fault(bought.field, "out_of_range", message);
}

function lacksAge({ id }: MortalityTable, { firstAge, lastAge }: LifeTable, ageMonths: number): Text {
  const age = numeral(Number((ageMonths / 12).toFixed(2)));
  return text(
    `On this basis table ${excerpt(id)} covers ages ${firstAge} to ${lastAge}, not ${age.en}. Use an age within it, or another table.`,
    `La tabla ${excerpt(id)} cubre de los ${firstAge} a los ${lastAge} años, no los ${age.es}. Usá una edad dentro de ese rango u otra tabla.`,
  );
}
