import { deathsAfter } from "../../actuarial/lifetime-models.ts";
import { SEXES } from "../../products/mortality-table.ts";
import { INTEREST_RANGE } from "../../products/plan-terms.ts";
import { type Fault, refuse, refuseIfAny } from "../../products/refusal.ts";
import { OLDEST_AGE } from "../../products/table-rules.ts";
import { text } from "../../products/text.ts";
import { optional, required, type Values } from "../fields/field.ts";
import { plainNumber, rate, share } from "../fields/numbers.ts";
import { list, record } from "../fields/structures.ts";
import { tables } from "../fields/tables.ts";
import { oneOf } from "../fields/words.ts";
import type { Rule } from "../rules.ts";
import {
  type BasisFields,
  basisRules,
  INSURANCE_TABLES,
  mortalityFields,
  PRICE_RISE_RANGE,
  scaleOfMortality,
  TABLE_DESCRIPTION,
} from "./basis.ts";
import { personCovered } from "./coverage.ts";
import { ageFieldOf, ageMonthsOf, lifeFields, settleAge } from "./life.ts";

const bandAge = plainNumber({ min: 0, max: OLDEST_AGE });
const band = record({
  from: required(bandAge, "First age of the band."),
  to: required(bandAge, "Its end, excluded."),
  count: required(plainNumber({ min: 0, max: 1e12 }), "Deaths in it."),
});

/** Four ways to say how likely death is. The basis has no defaults here until it is the one chosen. */
export const lifetimeModelFields = {
  ...lifeFields,
  table: optional(tables, `${TABLE_DESCRIPTION} Default: the plan's life-insurance tables.`),
  ...mortalityFields,
  sex: optional(oneOf(SEXES), "Required with a table."),
  mortalityScale: optional(scaleOfMortality, "Multiplies every death rate. Default 1."),
  interest: optional(rate(INTEREST_RANGE), "Accepted with a table but unused: `riskFreeRate` discounts here."),
  indexation: optional(rate(PRICE_RISE_RANGE), "Accepted with a table but unused."),
  maxYears: optional(
    plainNumber({ min: 0, max: OLDEST_AGE, aboveMin: true }),
    "In place of a table: a remaining lifetime uniform on 0 to this.",
  ),
  deaths: optional(list(band, 1), "In place of a table: deaths by consecutive age bands. Needs the age."),
  probability: optional(share(), "In place of a table: the chance of dying within the term."),
};

type ModelFields = Values<typeof lifetimeModelFields>;

const OTHER_MODELS = ["maxYears", "deaths", "probability"] as const;
const TABLE_ONLY = ["table", "sex", "maleShare", "mortalityScale", "year", "interest", "indexation"] as const;
const NO_MODEL = text(
  "Send sex and age to use a table, or one of maxYears, deaths and probability.",
  "Ingresá sexo y edad para usar una tabla, o uno de maxYears, deaths y probability.",
);

export function usesTable(fields: ModelFields): fields is ModelFields & BasisFields {
  return OTHER_MODELS.every((name) => fields[name] === undefined);
}

function oneModel(fields: ModelFields): void {
  const [chosen, ...others] = OTHER_MODELS.filter((name) => fields[name] !== undefined);
  if (!chosen) {
    fields.table ??= INSURANCE_TABLES;
    fields.mortalityScale ??= 1;
    if (fields.sex === undefined) refuse("sex", "required", NO_MODEL);
    return;
  }
  const ageFields = chosen === "deaths" ? [] : (["age", "birthDate"] as const);
  const message = text(
    `This has no effect beside ${chosen}. Send one lifetime model only.`,
    `Esto no tiene efecto junto a ${chosen}. Ingresá un solo modelo de vida.`,
  );
  const needless = [...others, ...TABLE_ONLY, ...ageFields].filter((name) => fields[name] !== undefined);
  refuseIfAny(needless.map((field) => ({ field, code: "conflict", message })));
}

function bandsAreConsecutive({ deaths = [] }: ModelFields): void {
  const ascending = deaths.map((band, row) => ({ ...band, row })).sort((one, other) => one.from - other.from);
  const faults = ascending.flatMap(({ from, to, row }, index): Fault[] => {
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
  refuseIfAny(faults);
}

function ageWithinBands(fields: ModelFields): void {
  const { deaths } = fields;
  if (!deaths) return;
  const age = ageMonthsOf(fields) / 12;
  if (deaths.some(({ from }) => from <= age) && deathsAfter(deaths, age) > 0) return;
  const message = text(
    "The bands must start by this age and count some deaths after it. Add bands, or use another age.",
    "Los tramos deben empezar a esta edad o antes y tener defunciones después. Agregá tramos o usá otra edad.",
  );
  refuse(ageFieldOf(fields), "out_of_range", message);
}

export const lifetimeModelRules: readonly Rule<ModelFields>[] = [
  oneModel,
  (fields) => (fields.deaths !== undefined || usesTable(fields)) && settleAge(fields),
  bandsAreConsecutive,
  ageWithinBands,
  ...[...basisRules, personCovered].map(
    (rule): Rule<ModelFields> =>
      (fields) =>
        usesTable(fields) && fields.table && rule(fields),
  ),
];
