import { realRate } from "../../actuarial/interest.ts";
import type { Basis } from "../../products/basis.ts";
import { plan, planClock } from "../../products/built.ts";
import { yearOf } from "../../products/calendar.ts";
import { isGenerational, type MortalityTable, SEXES, type Sex } from "../../products/mortality-table.ts";
import { INTEREST_RANGE, LARGEST_MORTALITY_SCALE, YEAR_RANGE } from "../../products/plan-terms.ts";
import { refuse } from "../../products/refusal.ts";
import { percent, text } from "../../products/text.ts";
import { optional, required } from "../fields/field.ts";
import { multiplier, rate, share, wholeNumber } from "../fields/numbers.ts";
import { isCatalogued, tables, tablesNamed } from "../fields/tables.ts";
import { date, oneOf } from "../fields/words.ts";
import type { Rule } from "../rules.ts";

export const PRICE_RISE_RANGE = { min: -0.5, max: 10 };
export const TABLE_DESCRIPTION = "Table ids joined by commas; in a POST also an inline table, or a list of either.";

export const scaleOfMortality = multiplier({ min: 0, max: LARGEST_MORTALITY_SCALE, aboveMin: true });

export const interestField = {
  interest: optional(rate(INTEREST_RANGE), "Effective yearly technical rate.", plan.interest),
};
export const indexationField = {
  indexation: optional(
    rate(PRICE_RISE_RANGE),
    "Yearly rise of every premium and payment. Amounts are then in today's money.",
    0,
  ),
};

/** Who is priced and how the table is adjusted. */
export const mortalityFields = {
  sex: required(oneOf(SEXES), "Whose rates to use."),
  maleShare: optional(share(), "For unisex: the share of men at the table's first age. Default 0.5."),
  mortalityScale: optional(scaleOfMortality, "Multiplies every death rate.", 1),
  date: optional(date, "The day as of which ages are taken. Default: today in the plan's time zone."),
  year: optional(
    wholeNumber(YEAR_RANGE),
    "For generational tables: the calendar year of the ages. Default: that of `date`.",
  ),
};

export const basisFieldsWithoutIndexation = {
  table: optional(tables, TABLE_DESCRIPTION, tablesNamed(plan.defaultTables.annuity)),
  ...mortalityFields,
  ...interestField,
};
export const basisFields = {
  ...basisFieldsWithoutIndexation,
  ...indexationField,
};
export const INSURANCE_TABLES: readonly MortalityTable[] = tablesNamed(plan.defaultTables.lifeInsurance);

export interface BasisFields {
  table: readonly MortalityTable[];
  sex: Sex;
  survivorSex?: Sex;
  maleShare?: number;
  interest?: number;
  indexation?: number;
  mortalityScale?: number;
  date?: string;
  year?: number;
}

export function basisOn(table: MortalityTable, fields: BasisFields): Basis {
  return {
    table,
    interest: realRate(fields.interest ?? 0, fields.indexation ?? 0),
    mortalityScale: fields.mortalityScale ?? 1,
    maleShare: fields.maleShare ?? 0,
    year: fields.year ?? 0,
  };
}

/** One unit a table, and more for one that must be checked and built. */
export function tableWork(fields: Pick<BasisFields, "table">): number {
  return fields.table.reduce((work, table) => work + (isCatalogued(table) ? 1 : 5), 0);
}

const SHARE_WITHOUT_BLEND = text(
  "maleShare applies only to unisex. Leave it out, or send sex=unisex.",
  "La proporción de varones solo se aplica a unisex. Quitala o elegí unisex.",
);

function settleMaleShare(fields: BasisFields): void {
  if (fields.sex === "unisex" || fields.survivorSex === "unisex") fields.maleShare ??= 0.5;
  else if (fields.maleShare !== undefined) refuse("maleShare", "conflict", SHARE_WITHOUT_BLEND);
}

function settleYear(fields: BasisFields): void {
  if (fields.year !== undefined || !fields.table.some(isGenerational)) return;
  fields.date ??= planClock.today();
  fields.year = yearOf(fields.date);
}

function realRateInRange(fields: BasisFields): void {
  if (!fields.indexation) return;
  const real = Number(realRate(fields.interest ?? 0, fields.indexation).toFixed(12));
  if (real >= INTEREST_RANGE.min && real <= INTEREST_RANGE.max) return;
  const [got, min, max] = [Number(real.toFixed(4)), INTEREST_RANGE.min, INTEREST_RANGE.max].map(percent);
  refuse(
    "indexation",
    "out_of_range",
    text(
      `Interest after indexation is ${got.en}, outside ${min.en} to ${max.en}. Bring indexation and interest closer.`,
      `El interés, descontada la indexación, da ${got.es}, fuera de ${min.es} a ${max.es}. Acercá la indexación al interés.`,
    ),
  );
}

export const basisRules: readonly Rule<BasisFields>[] = [settleMaleShare, settleYear, realRateInRange];
