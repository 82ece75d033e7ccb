import * as z from "zod/mini";
import { realRate } from "../actuarial/interest.ts";
import { yieldCurve } from "../actuarial/yield-curve.ts";
import type { Basis } from "../mortality/basis.ts";
import type { CatalogueTable, InlineTable, MortalityTable } from "../mortality/table.ts";
import { type Fault, fault } from "../values/input-error.ts";
import { INTEREST_RANGE, LARGEST_MORTALITY_SCALE, MOST_TABLES, YEAR_RANGE } from "../values/limits.ts";
import { withNearest } from "../values/nearest.ts";
import type { Plan } from "../values/plan.ts";
import type { Sex } from "../values/sex.ts";
import { excerpt, percent, type Text, text } from "../values/text.ts";
import {
  type Context,
  type Defaulted,
  described,
  type Field,
  field,
  fromPlan,
  isObject,
  optional,
  type Reject,
  send,
} from "./field.ts";
import { readInlineTable, tableFromInline } from "./inline-table.ts";
import { multiplier, type NumberField, rate, share, wholeNumber } from "./numbers.ts";
import { type Rule, rule } from "./rules.ts";
import { date, sex } from "./words.ts";

type SentTables = string | InlineTable | (string | InlineTable)[];
export type TablesField = Field<readonly MortalityTable[], SentTables>;

const ONE_TABLE = [{ type: "string" }, { $ref: "#/$defs/InlineTable" }];

/** Sent in place of an inline table that many requests share, so that it is checked only once. */
export class ReadTable {
  readonly table: MortalityTable;

  constructor(table: MortalityTable) {
    // Copying it works out its warnings now, and not again for each request.
    this.table = { ...table };
  }
}

export function tablesField({ tables }: Context): TablesField {
  const ids = [...tables.keys()].join(", ");
  const hint = text(
    `1 to ${MOST_TABLES} tables: ids joined by commas (${ids}), an inline table, or a list of either`,
    `de 1 a ${MOST_TABLES} tablas: ids separados por comas (${ids}), una tabla propia o una lista`,
  );
  const tableOrFaults = (item: unknown, position: number): MortalityTable | Fault[] => {
    if (typeof item === "string") return findTable(item, tables) ?? [fault("", "invalid", noSuchTable(item, tables))];
    if (item instanceof ReadTable) return item.table;
    const sent = isObject(item) ? readInlineTable(item) : [fault("", "invalid", send(hint))];
    return Array.isArray(sent) ? sent : tableFromInline(sent, position);
  };
  return field(z.custom<readonly MortalityTable[]>(), {
    hint,
    anyOf: [...ONE_TABLE, { type: "array", items: { anyOf: ONE_TABLE }, minItems: 1, maxItems: MOST_TABLES }],
    decode(raw: unknown, reject: Reject): unknown {
      const sent: unknown[] = Array.isArray(raw) ? raw.slice(0, MOST_TABLES + 1) : [raw];
      const items = sent.flatMap((entry, index) =>
        (typeof entry === "string" ? entry.split(",", MOST_TABLES + 1) : [entry]).map((item) => ({ item, index })),
      );
      if (items.length === 0 || items.length > MOST_TABLES)
        return reject(items.length ? "too_large" : "invalid", send(hint));
      return items.map(({ item, index }, position) => {
        const table = tableOrFaults(item, position);
        for (const { field, code, message } of Array.isArray(table) ? table : [])
          reject(code, message, [Array.isArray(raw) && `${index}`, field].filter(Boolean).join("."));
        return table;
      });
    },
    encode(values: readonly MortalityTable[]): SentTables {
      if (values.every(isCatalogued)) return values.map(({ id }) => id).join(",");
      const written = values.map((table) => (isCatalogued(table) ? table.id : table.rates));
      return written.length === 1 ? written[0] : written;
    },
  });
}

function isCatalogued(table: MortalityTable): boolean {
  return "name" in table;
}

export function findTable(id: string, tables: Context["tables"]): CatalogueTable | undefined {
  return tables.get(id.trim().toLowerCase());
}

export function noSuchTable(id: string, tables: Context["tables"]): Text {
  const ids = [...tables.keys()];
  const { en, es } = withNearest(
    id,
    ids,
    text(`Use one of ${ids.join(", ")}.`, `Usá una de estas: ${ids.join(", ")}.`),
  );
  return text(`There is no table "${excerpt(id)}". ${en}`, `No existe la tabla "${excerpt(id)}". ${es}`);
}

export function defaultTables({ plan, tables }: Context, use: keyof Plan["defaultTables"]): MortalityTable[] {
  return plan.defaultTables[use].flatMap((id) => tables.get(id) ?? []);
}

export const PRICE_RISE_RANGE = { min: -0.5, max: 10 };
export const TABLE_DESCRIPTION = "Table ids joined by commas; in a POST also an inline table, or a list of either.";

export const scaleOfMortality = multiplier({ min: 0, max: LARGEST_MORTALITY_SCALE, aboveMin: true });

export function interestField({ plan }: Context): { interest: Defaulted<NumberField> } {
  return { interest: fromPlan(rate(INTEREST_RANGE), "Effective yearly technical rate.", plan.interest) };
}

export const indexationField = {
  indexation: optional(
    rate(PRICE_RISE_RANGE),
    "Yearly rise of every premium and payment, spread evenly from today on. Amounts are then in today's money. It is not a yearly step.",
    0,
  ),
};

/** These fields say whose rates are used, and how the table is adjusted. */
export const mortalityFields = {
  sex: described(sex, "Whose rates to use."),
  maleShare: optional(share(), "For unisex: the share of men at the table's first age. Default 0.5."),
  mortalityScale: optional(scaleOfMortality, "Multiplies every death rate.", 1),
  date: optional(date, "The day as of which ages are taken. Default: today in the plan's time zone."),
  year: optional(
    wholeNumber(YEAR_RANGE),
    "For generational tables: the calendar year of the ages. Default: that of `date`.",
  ),
};

export type BasisShape = { table: Defaulted<TablesField> } & typeof mortalityFields & ReturnType<typeof interestField>;

export function basisFields(context: Context, use: keyof Plan["defaultTables"] = "annuity"): BasisShape {
  const table = fromPlan(tablesField(context), TABLE_DESCRIPTION, defaultTables(context, use));
  return { table, ...mortalityFields, ...interestField(context) };
}

export interface BasisFields {
  table: readonly MortalityTable[];
  sex: Sex;
  survivorSex?: Sex;
  maleShare: number;
  interest: number;
  indexation: number;
  yieldCurve?: readonly number[];
  mortalityScale: number;
  survivorMortalityScale?: number;
  date?: string;
  year: number;
}

export function basisOn(table: MortalityTable, fields: BasisFields): Basis {
  const { interest, indexation, mortalityScale, maleShare, year } = fields;
  const curve = fields.yieldCurve && yieldCurve(fields.yieldCurve, indexation);
  return { table, interest: realRate(interest, indexation), curve, mortalityScale, maleShare, year };
}

/** One factor under a catalogue's table is one unit of work. An inline table counts more, since it must be checked and built. */
export function tableWork(fields: Pick<BasisFields, "table">): number {
  return fields.table.reduce((work, table) => work + (isCatalogued(table) ? 1 : 5), 0);
}

const SHARE_WITHOUT_BLEND = text(
  "maleShare applies only to unisex. Leave it out, or send sex=unisex.",
  "La proporción de varones solo se aplica a unisex. Quitala o elegí unisex.",
);

export function maleShareNeedsUnisex({ sex, survivorSex, maleShare }: Partial<BasisFields>): Fault | false {
  const isUnused = maleShare !== undefined && sex !== "unisex" && survivorSex !== "unisex";
  return isUnused && fault("maleShare", "conflict", SHARE_WITHOUT_BLEND);
}

/** The sexes found among some people and their survivors. Unisex comes first, since it is the one that `maleShare` applies to. */
export function sexesAmong(people: readonly { sex: Sex; survivorSex?: Sex }[] = []): Sex[] {
  const sexes = ["unisex", "female", "male"] as const;
  return sexes.filter((sex) => people.some((person) => person.sex === sex || person.survivorSex === sex));
}

function realRatesInRange({ interest, yieldCurve, indexation }: BasisFields): Fault | undefined {
  if (!indexation) return;
  const real = (yieldCurve ?? [interest])
    .map((rate) => Number(realRate(rate, indexation).toFixed(12)))
    .find((rate) => rate < INTEREST_RANGE.min || rate > INTEREST_RANGE.max);
  if (real === undefined) return;
  const [got, min, max] = [Number(real.toFixed(4)), INTEREST_RANGE.min, INTEREST_RANGE.max].map(percent);
  const message = text(
    `Interest after indexation is ${got.en}, outside ${min.en} to ${max.en}. Interest must include the rise of the payments: bring the two closer.`,
    `Descontada esa suba, el interés da ${got.es}, fuera de ${min.es} a ${max.es}. El interés anual tiene que incluirla: acercalo a la suba.`,
  );
  return fault("indexation", "out_of_range", message);
}

export const realRateRule: Rule<BasisFields> = rule(["interest", "yieldCurve", "indexation"], realRatesInRange);

export const basisRules: readonly Rule<BasisFields>[] = [
  rule(["sex", "survivorSex"], (_, __, sent) => maleShareNeedsUnisex(sent)),
  realRateRule,
];
