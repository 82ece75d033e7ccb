import { coversAge, type LifeTable } from "../../actuarial/life-table.ts";
import { findLifeTable, type Person } from "../../products/basis.ts";
import type { MortalityTable } from "../../products/mortality-table.ts";
import { type Fault, refuseIfAny } from "../../products/refusal.ts";
import { excerpt, numeral, type Text, text } from "../../products/text.ts";
import { type BasisFields, basisOn } from "./basis.ts";
import type { FormFields } from "./form.ts";
import { type AgeFields, ageFieldOf, ageMonthsOf, personOf, SURVIVOR } from "./life.ts";

/** An age that every table must cover, and the field to blame when one does not. */
export interface NeededAge {
  readonly field: string;
  readonly monthsLater: number;
}

export function coverageFaults(
  fields: BasisFields,
  person: Person,
  sexField: string,
  ages: readonly NeededAge[],
): Fault[] {
  const faults: Fault[] = [];
  for (const table of fields.table) {
    const lifeTable = findLifeTable(basisOn(table, fields), person);
    const outside = lifeTable && ages.find(({ monthsLater }) => !coversAge(lifeTable, person.ageMonths + monthsLater));
    if (!lifeTable)
      faults.push({
        field: sexField,
        code: "conflict",
        message: lacksSex(table, person),
      });
    else if (outside) {
      const message = lacksAge(table, lifeTable, person.ageMonths + outside.monthsLater);
      faults.push({ field: outside.field, code: "out_of_range", message });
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
