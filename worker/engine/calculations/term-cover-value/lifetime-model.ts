import type * as z from "zod/mini";
import { deathsAfter } from "../../actuarial/lifetime-models.ts";
import {
  type BasisFields,
  basisRules,
  mortalityFields,
  scaleOfMortality,
  TABLE_DESCRIPTION,
  type TablesField,
  tablesField,
} from "../../input/basis.ts";
import type { Complete } from "../../input/defaults.ts";
import { type Context, described, list, optional, record, type Values } from "../../input/field.ts";
import { ageFieldOf, ageMonthsOf, ageNeeds, ageRules, lifeFields, personCovered } from "../../input/lives.ts";
import { plainNumber, share } from "../../input/numbers.ts";
import { type Rule, rule, when } from "../../input/rules.ts";
import { sex } from "../../input/words.ts";
import { type Fault, fault } from "../../values/input-error.ts";
import { OLDEST_AGE } from "../../values/limits.ts";
import { text } from "../../values/text.ts";

const bandAge = plainNumber({ min: 0, max: OLDEST_AGE });
const band = record({
  from: described(bandAge, "First age of the band."),
  to: described(bandAge, "Its end, excluded."),
  count: described(plainNumber({ min: 0, max: 1e12 }), "Deaths in it."),
});

const modelFields = {
  ...mortalityFields,
  sex: optional(sex, "Required with a table."),
  mortalityScale: optional(scaleOfMortality, "Multiplies every death rate. Default 1."),
  maxYears: optional(
    plainNumber({ min: 0, max: OLDEST_AGE, aboveMin: true }),
    "In place of a table: a remaining lifetime uniform on 0 to this.",
  ),
  deaths: optional(list(band, 1), "In place of a table: deaths by consecutive age bands. Needs the age."),
  probability: optional(share(), "In place of a table: the chance of dying within the term."),
};

type ModelShape = typeof lifeFields & { table: z.ZodMiniOptional<TablesField> } & typeof modelFields;
export type ModelFields = Values<ModelShape>;

/** There are four ways to say how likely death is. A table's fields get their defaults only when a table is used. */
export function lifetimeModelFields(context: Context): ModelShape {
  const table = optional(tablesField(context), `${TABLE_DESCRIPTION} Default: the plan's life-insurance tables.`);
  return { ...lifeFields, table, ...modelFields };
}

const OTHER_MODELS = ["maxYears", "deaths", "probability"] as const;
const TABLE_ONLY = ["table", "sex", "maleShare", "mortalityScale", "year"] as const;
const NO_MODEL = text(
  "Send sex and age to use a table, or one of maxYears, deaths and probability.",
  "Ingresá sexo y edad para usar una tabla, o uno de maxYears, deaths y probability.",
);

export function usesTable(fields: ModelFields): fields is ModelFields & BasisFields {
  return OTHER_MODELS.every((name) => fields[name] === undefined);
}

function oneModel(fields: ModelFields): Fault[] {
  const [chosen, ...others] = OTHER_MODELS.filter((name) => fields[name] !== undefined);
  if (!chosen) return fields.sex === undefined ? [fault("sex", "required", NO_MODEL)] : [];
  const ageFields = chosen === "deaths" ? [] : (["age", "birthDate"] as const);
  const message = text(
    `This has no effect beside ${chosen}. Send one lifetime model only.`,
    `Esto no tiene efecto junto a ${chosen}. Ingresá un solo modelo de vida.`,
  );
  const needless = [...others, ...TABLE_ONLY, ...ageFields].filter((name) => fields[name] !== undefined);
  return needless.map((field) => fault(field, "conflict", message));
}

function bandsAreConsecutive({ deaths = [] }: ModelFields): Fault[] {
  const ascending = deaths.map((band, row) => ({ ...band, row })).sort((one, other) => one.from - other.from);
  return ascending.flatMap(({ from, to, row }, index): Fault[] => {
    if (to <= from) {
      const message = text(
        `A band must end after it starts. Send more than ${from}.`,
        `El tramo debe terminar después de empezar. Ingresá más de ${from}.`,
      );
      return [{ field: `deaths.${row}.to`, code: "conflict", message }];
    }
    const expected = ascending[index - 1]?.to ?? from;
    if (from === expected) return [];
    const message = text(
      `Bands must meet, and "to" is excluded: start this one at ${expected}, or end the one before at ${from}.`,
      `Los tramos deben ser contiguos, sin incluir "to": empezá este en ${expected} o terminá el anterior en ${from}.`,
    );
    return [{ field: `deaths.${row}.from`, code: "conflict", message }];
  });
}

function ageWithinBands(fields: ModelFields): Fault | undefined {
  const { deaths } = fields;
  if (!deaths) return;
  const age = ageMonthsOf(fields) / 12;
  if (deaths.some(({ from }) => from <= age) && deathsAfter(deaths, age) > 0) return;
  const message = text(
    "The bands must start by this age and count some deaths after it. Add bands, or use another age.",
    "Los tramos deben empezar a esta edad o antes y tener defunciones después. Agregá tramos o usá otra edad.",
  );
  return fault(ageFieldOf(fields), "out_of_range", message);
}

export const lifetimeModelRules: readonly Rule<ModelFields>[] = [
  rule(OTHER_MODELS, (_, __, sent) => oneModel(sent)),
  ...when<ModelFields>((fields) => fields.deaths !== undefined || usesTable(fields), ageRules()),
  rule(["deaths"], bandsAreConsecutive),
  rule(["deaths", ...ageNeeds()], ageWithinBands),
  ...when<ModelFields, Complete<ModelFields & BasisFields>>(usesTable, [...basisRules, personCovered]),
];
