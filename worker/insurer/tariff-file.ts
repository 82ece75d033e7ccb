import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import * as z from "zod";
import { isCalendarDate, rateFaults } from "../engine/index.ts";
import { entryFields } from "./catalogue-file.ts";
import { ID, type Reading, readJsonFile, someText } from "./json-file.ts";
import { checkPlans, planList, timeZone } from "./plan-file.ts";
import { type NamedTerms, sexesSold } from "./plan-terms.ts";
import { type FullEntry, tableOf } from "./tables.ts";
import { TablesError } from "./tables-error.ts";

/** All that prices a quote. */
export interface Tariff {
  readonly timeZone: string;
  readonly plans: readonly NamedTerms[];
  readonly tables: readonly FullEntry[];
}

export interface NamedTariff extends Tariff {
  readonly name: string;
  readonly date: string;
  /** The instant, which orders two tariffs of one day. */
  readonly savedAt: string;
}

const RESTORE = "a saved tariff is not to be edited. Restore the file.";

const numbers = z.array(z.number()).min(1);
const column = z
  .strictObject({
    firstAge: z.int(),
    q: numbers,
    improvement: z.array(z.number()).optional(),
    improvementByYear: z.strictObject({ firstYear: z.int(), s: z.array(numbers).min(1) }).optional(),
    select: z.strictObject({ firstAge: z.int(), q: z.array(numbers).min(1) }).optional(),
  })
  .refine((rates) => rateFaults(rates).length === 0, `these rates cannot be priced, and ${RESTORE}`);

const tariffFile = z.strictObject({
  formatVersion: z.literal(1, "write 1. A higher format needs a newer Vitalicia."),
  date: someText.refine(isCalendarDate, RESTORE),
  savedAt: z.iso.datetime(RESTORE),
  timeZone,
  plans: planList,
  tables: z.array(
    entryFields
      .omit({ file: true, doubts: true })
      .extend({ rates: z.strictObject({ male: column, female: column, unisex: column }).partial() }),
  ),
});

export function tariffPath(folder: string, name: string): string {
  return join(folder, "tariffs", `${name}.json`);
}

/** Lists the saved tariffs, the latest first. */
export function readTariffs(folder: string, reading?: Reading): NamedTariff[] {
  const files = existsSync(join(folder, "tariffs")) ? readdirSync(join(folder, "tariffs")) : [];
  const tariffs = files
    .filter((file) => /^[^.].*\.json$/.test(file))
    .map((file) => {
      const name = basename(file, ".json");
      const path = tariffPath(folder, name);
      if (!ID.test(name))
        throw new TablesError(
          `${path}: a tariff's name has lower-case letters, digits and hyphens. Rename or remove the file.`,
        );
      const { formatVersion: _, ...saved } = readJsonFile(path, tariffFile, reading);
      checkPlans(saved.plans, saved.tables.map(tableOf), (index) => `${path}: plans.${index}.`);
      return { name, ...saved };
    });
  return tariffs.sort((one, other) => Date.parse(other.savedAt) - Date.parse(one.savedAt));
}

/** Writes each list of rates on one line, so that the file can be read. */
export function tariffAsJson({ date, savedAt, timeZone, plans, tables }: Omit<NamedTariff, "name">): string {
  const json = JSON.stringify(
    { formatVersion: 1, date, savedAt, timeZone, plans, tables: tables.map(({ isInDoubt: _, ...table }) => table) },
    null,
    "\t",
  );
  return `${json.replace(/\[\n[-+\d.e,\s]+\]/g, (list) => list.replace(/\s/g, ""))}\n`;
}

/** Lists, by dotted path, every value of a plan that can change a price. */
export function pricingTerms({
  id: _id,
  name: _name,
  exampleAmounts: _examples,
  history: _history,
  historySource: _source,
  ...terms
}: NamedTerms): Map<string, string> {
  const leaves = (value: unknown, path: string): [string, string][] => {
    if (value === undefined) return [];
    if (typeof value !== "object" || value === null || Array.isArray(value)) return [[path, JSON.stringify(value)]];
    return Object.entries(value).flatMap(([key, inner]) => leaves(inner, path ? `${path}.${key}` : key));
  };
  return new Map(leaves({ ...terms, sexes: sexesSold(terms) }, ""));
}

/** A table's words may change, and it still prices the same. */
export function pricesAlike(one: FullEntry, other: FullEntry): boolean {
  // A law is compared and not its rates, whose last digit may differ from one machine to another.
  const [first, second] = [one, other].map(({ purpose, baseYear, mortalityScale, makeham, rates }) => [
    purpose,
    baseYear,
    mortalityScale,
    makeham ?? rates,
  ]);
  return isDeepStrictEqual(first, second);
}

/** A table that only one of the two has makes no difference, since no plan of theirs can then name it. */
export function areSameTariff(one: Tariff, other: Tariff): boolean {
  const [first, second] = [one, other].map(({ timeZone, plans }) =>
    JSON.stringify([timeZone, plans.map((plan) => [plan.id, [...pricingTerms(plan)].sort()])]),
  );
  return (
    first === second &&
    one.tables.every((table) => other.tables.every((twin) => twin.id !== table.id || pricesAlike(table, twin)))
  );
}
