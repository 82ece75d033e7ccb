import { coversAge, type LifeTable } from "../../actuarial/life-table.ts";
import { findLifeTable, type Person } from "../../products/basis.ts";
import { yearOf } from "../../products/calendar.ts";
import { isGenerational, type MortalityTable } from "../../products/mortality-table.ts";
import { type Fault, refuseIfAny } from "../../products/refusal.ts";
import { excerpt, numeral, type Text, text } from "../../products/text.ts";
import { LIMITS } from "../limits.ts";
import type { BasisFields } from "./basis.ts";
import type { FormFields } from "./form.ts";
import { type AgeFields, ageFieldOf, ageMonthsOf, personOf, SURVIVOR } from "./life.ts";

/** An age that every table must cover, and the field to blame when one does not. */
export interface NeededAge {
  readonly field: string;
  readonly monthsLater: number;
}

/** Interest is left unread, so that a fault in it hides no fault of age. */
function lifeTableOf(table: MortalityTable, fields: BasisFields, person: Person): LifeTable | null {
  const { mortalityScale = 1, maleShare = 0 } = fields;
  // A year is missing only when `date` is at fault, and reading that skips the rule.
  const year = isGenerational(table) ? (fields.year ?? yearOf(fields.date ?? "")) : 0;
  return findLifeTable({ table, interest: 0, mortalityScale, maleShare, year }, person);
}

function faultIn(
  table: MortalityTable,
  lifeTable: LifeTable | null,
  person: Person,
  sexField: string,
  ages: readonly NeededAge[],
): Fault | undefined {
  if (!lifeTable) return { field: sexField, code: "conflict", message: lacksSex(table, person) };
  const outside = ages.find(({ monthsLater }) => !coversAge(lifeTable, person.ageMonths + monthsLater));
  if (!outside) return undefined;
  const message = lacksAge(table, lifeTable, person.ageMonths + outside.monthsLater);
  return { field: outside.field, code: "out_of_range", message };
}

export function coverageFaults(
  fields: BasisFields,
  person: Person,
  sexField: string,
  ages: readonly NeededAge[],
): Fault[] {
  const faults: Fault[] = [];
  for (const table of fields.table) {
    const fault = faultIn(table, lifeTableOf(table, fields, person), person, sexField, ages);
    if (fault) faults.push(fault);
  }
  return faults;
}

/** For many people of one sex. Each table is built once, or once for each generation. */
export function cohortFaults(fields: BasisFields, cohorts: readonly { field: string; ageMonths: number }[]): Fault[] {
  const faults: Fault[] = [];
  for (const table of fields.table) {
    const built = new Map<number, LifeTable | null>();
    for (const { field, ageMonths } of cohorts) {
      if (faults.length > LIMITS.faultsListed) return faults;
      const person = { sex: fields.sex, ageMonths };
      const generation = isGenerational(table) ? Math.floor(ageMonths / 12) : 0;
      const lifeTable = built.get(generation) ?? lifeTableOf(table, fields, person);
      built.set(generation, lifeTable);
      const fault = faultIn(table, lifeTable, person, "sex", [{ field, monthsLater: 0 }]);
      if (fault) faults.push(fault);
      if (!lifeTable) break;
    }
  }
  return faults;
}

/** The person is in every table today and, after any deferral, when payments start. */
export function personCovered(fields: BasisFields & AgeFields & { deferYears?: number }): void {
  const today = { field: ageFieldOf(fields), monthsLater: 0 };
  const ages = fields.deferYears ? [today, { field: "deferYears", monthsLater: 12 * fields.deferYears }] : [today];
  refuseIfAny(coverageFaults(fields, personOf(fields), "sex", ages));
}

export function survivorCovered(fields: FormFields, monthsLater = 0): void {
  if (!fields.survivorSex) return;
  const survivor = {
    sex: fields.survivorSex,
    ageMonths: ageMonthsOf(fields, SURVIVOR),
  };
  refuseIfAny(coverageFaults(fields, survivor, "survivorSex", [{ field: ageFieldOf(fields, SURVIVOR), monthsLater }]));
}

function lacksSex({ id }: MortalityTable, { sex }: Person): Text {
  return text(
    `Table ${excerpt(id)} has no rates for ${sex}. Use a sex it has, or another table.`,
    `La tabla ${excerpt(id)} no tiene tasas para ese sexo. Usá otro sexo u otra tabla.`,
  );
}

function lacksAge({ id }: MortalityTable, { firstAge, lastAge }: LifeTable, ageMonths: number): Text {
  const age = numeral(Number((ageMonths / 12).toFixed(2)));
  return text(
    `On this basis table ${excerpt(id)} covers ages ${firstAge} to ${lastAge}, not ${age.en}. Use an age within it, or another table.`,
    `La tabla ${excerpt(id)} cubre de los ${firstAge} a los ${lastAge} años, no los ${age.es}. Usá una edad dentro de ese rango u otra tabla.`,
  );
}
