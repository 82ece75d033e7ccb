import type { BasisFields } from "../input/basis.ts";
import { type AgeFields, ageMonthsOf } from "../input/lives.ts";
import type { MortalityTable } from "../mortality/table.ts";
import { SEXES } from "../values/sex.ts";

// These estimate an answer's size from above, before any of it is computed.

// A result's figures and its usual warnings fit in this many bytes, without its lists.
const RESULT_BYTES = 1200;
// Each of a table's own warnings adds up to this many.
const WARNING_BYTES = 200;
// The largest amount that can be sent has this many characters, with its quotes.
const LARGEST_AMOUNT_BYTES = 18;

/** `listBytes` is the size of the lists in one result. A calculation that uses no table has a single result. */
export function answerBytes(input: unknown, tables: readonly MortalityTable[] | undefined, listBytes: number): number {
  const warnings = tables?.reduce((count, table) => count + table.warnings.length, 0) ?? 0;
  return JSON.stringify(input).length + (tables?.length ?? 1) * (RESULT_BYTES + listBytes) + warnings * WARNING_BYTES;
}

/** The size of an amount that has grown for so many years, at all these yearly rates at once. */
export function amountBytes(years: number, ...rates: readonly number[]): number {
  return rates.reduce((bytes, rate) => bytes + years * Math.log10(1 + Math.abs(rate)), LARGEST_AMOUNT_BYTES);
}

/** The years from today's age to the end of the longest table. */
export function yearsInTables(fields: Pick<BasisFields, "table"> & AgeFields): number {
  const ends = fields.table.flatMap(({ rates }) =>
    SEXES.map((sex) => (rates[sex] ? rates[sex].firstAge + rates[sex].q.length : 0)),
  );
  return Math.max(...ends) + 1 - Math.floor(ageMonthsOf(fields) / 12);
}
