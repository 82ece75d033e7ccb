import { type Columns, type LifeTable, lifeTable, type Rates } from "../actuarial/life-table.ts";
import type { Warning } from "../values/notes.ts";
import { type Sex, USUAL_MALE_SHARE } from "../values/sex.ts";
import type { Text } from "../values/text.ts";
import { type Improving, improvementFactor, improves } from "./improvement.ts";
import type { MakehamLaw } from "./makeham.ts";
import { type SelectRates, selected } from "./select.ts";

export const PURPOSES = ["annuity", "life-insurance", "population", "unstated"] as const;
export type Purpose = (typeof PURPOSES)[number];

export interface RateColumn extends Rates, Improving {
  readonly select?: SelectRates;
}

export type RatesBySex = { readonly [S in Sex]?: RateColumn };

/** A table as it is sent in a request, or read from a file. */
export interface InlineTable extends RatesBySex {
  readonly name?: string;
  readonly purpose?: Purpose;
  readonly baseYear?: number;
}

export interface MortalityTable {
  /** The catalogue's id, or an inline table's name. */
  readonly id: string;
  readonly purpose: Purpose;
  readonly rates: RatesBySex;
  readonly baseYear?: number;
  /** A catalogue entry's own multiplier, applied before the request's. */
  readonly fixedScale?: number;
  /** The build computes these at the rate of each plan that has this table as a default, unless it depends on age. */
  readonly columns?: { readonly [S in Sex]?: readonly Columns[] };
  /** The catalogue keeps a doubt about how its file was read. */
  readonly isInDoubt?: boolean;
  readonly fit?: Fit;
  readonly warnings: readonly (Warning & { readonly sex: Sex })[];
}

/** Marks a table as a curve that stands in for a published one. */
export interface Fit {
  /** Names the published table and its authors. */
  readonly to: Text;
  /** The largest relative error in the price of a life annuity. */
  readonly error: number;
}

export interface CatalogueTable extends MortalityTable {
  readonly name: Text;
  /** Says whom the table describes, in a saver's words. */
  readonly plainName?: Text;
  readonly description: Text;
  readonly source: Text;
  readonly basedOn?: string;
  readonly makeham?: MakehamLaw;
}

interface Adjustments {
  readonly mortalityScale: number;
  readonly maleShare: number;
  /** The calendar year less the whole age. Only a generational table uses it. */
  readonly birthYear: number;
  /** The whole age of selection. Without it, a select table gives its ultimate rates. */
  readonly selectAge?: number;
}

export const UNADJUSTED: Adjustments = { mortalityScale: 1, maleShare: USUAL_MALE_SHARE, birthYear: 0 };

export function isGenerational(table: MortalityTable): boolean {
  return table.baseYear !== undefined;
}

export function isSelect({ rates }: MortalityTable): boolean {
  return Boolean(rates.male?.select ?? rates.female?.select ?? rates.unisex?.select);
}

/** Says whether people of different ages need different columns. */
export function dependsOnAge(table: MortalityTable): boolean {
  return isGenerational(table) || isSelect(table);
}

/** The select rates that a sex is priced on: those of its column, or of both that are blended for it. */
export function selectRatesFor(table: MortalityTable, sex: Sex): SelectRates[] {
  const own = columnServing(table, sex);
  const columns = own ? [own] : sex === "unisex" ? (["male", "female"] as const) : [];
  return columns.flatMap((each) => table.rates[each]?.select ?? []);
}

/** Names the table's column to use for a sex. There is none when the rates must be blended, or are missing. */
export function columnServing(table: MortalityTable, sex: Sex): Sex | undefined {
  if (table.rates[sex]) return sex;
  return table.rates.unisex ? "unisex" : undefined;
}

/** Applies selection, improvement, the scale and then the unisex blend. Null if the table lacks that sex or select row. */
export function adjustedLifeTable(table: MortalityTable, sex: Sex, adjustments: Adjustments): LifeTable | null {
  const own = columnServing(table, sex);
  const column = own && table.rates[own];
  if (!own || !column) return sex === "unisex" ? blendedLifeTable(table, adjustments) : null;
  const published = table.columns?.[own]?.[0] ?? publishedLifeTable(table, column, adjustments);
  return published && scaled(published, adjustments.mortalityScale);
}

function publishedLifeTable(
  table: MortalityTable,
  column: RateColumn,
  { birthYear, selectAge }: Adjustments,
): LifeTable | null {
  const rates = column.select && selectAge !== undefined ? selected(column, column.select, selectAge) : column;
  if (!rates) return null;
  const period = lifeTable(rates);
  const cohort = improves(column) && table.baseYear ? improved(period, column, table.baseYear, birthYear) : period;
  return scaled(cohort, table.fixedScale ?? 1);
}

function blendedLifeTable(table: MortalityTable, adjustments: Adjustments): LifeTable | null {
  const male = adjustedLifeTable(table, "male", adjustments);
  const female = adjustedLifeTable(table, "female", adjustments);
  return male && female && sharesAnAge(male, female) ? blended(male, female, adjustments.maleShare) : null;
}

/** The table of those born in one year: the rate at each age is improved until the year in which they reach it. */
export function improved(table: LifeTable, scale: Improving, baseYear: number, birthYear: number): LifeTable {
  const q = table.q.map((rate, index) => {
    const age = table.firstAge + index;
    return Math.min(1, rate * improvementFactor(scale, age, baseYear, birthYear + age));
  });
  return lifeTable({ firstAge: table.firstAge, q });
}

/** Multiplies every rate by `scale`, up to 1. The last age's rate stays 1. */
export function scaled(table: LifeTable, scale: number): LifeTable {
  if (scale === 1) return table;
  return lifeTable({ firstAge: table.firstAge, q: table.q.map((rate) => Math.min(1, rate * scale)) });
}

function sharesAnAge(one: LifeTable, other: LifeTable): boolean {
  return Math.max(one.firstAge, other.firstAge) <= Math.min(one.lastAge, other.lastAge);
}

/** Blends survivors and not rates, from the first age that both tables have, so the share of men falls with age. */
export function blended(male: LifeTable, female: LifeTable, maleShare: number): LifeTable {
  const firstAge = Math.max(male.firstAge, female.firstAge);
  const q: number[] = [];
  let men = maleShare;
  let women = 1 - maleShare;
  for (let age = firstAge; men + women > 0; age++) {
    const menDying = men * rateAt(male, age);
    const womenDying = women * rateAt(female, age);
    q.push((menDying + womenDying) / (men + women));
    men -= menDying;
    women -= womenDying;
  }
  return lifeTable({ firstAge, q });
}

function rateAt(rates: Rates, age: number): number {
  return rates.q[age - rates.firstAge] ?? 1;
}
