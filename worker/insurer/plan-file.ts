import * as z from "zod";
import { type CatalogueTable, type Text, text, UNITS_OF_ACCOUNT } from "../engine/index.ts";
import { type BrandFields, brandFields } from "./brand/fields.ts";
import { type Reading, readJsonFile, readText, schemaLink, someText } from "./json-file.ts";
import { faultsOfTerms, withoutRepeatedTables } from "./plan-checks.ts";
import { type NamedTerms, namedTerms, type Terms, terms } from "./plan-terms.ts";
import { slipInPlan } from "./slips.ts";
import { TablesError } from "./tables-error.ts";

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

export const timeZone = someText.refine(isTimeZone, "write an IANA zone, such as America/Argentina/Buenos_Aires.");

/** The fields that all plans in the file share. */
const insurer = { $schema: schemaLink, brand: brandFields, timeZone };

export const planList = z.array(namedTerms, "list the plans in square brackets.").min(1, "list at least one plan.");

const format1 = terms.extend({ formatVersion: z.literal(1), ...insurer });
export const format2 = z.strictObject({ formatVersion: z.literal(2), ...insurer, plans: planList });
const planFile = z.discriminatedUnion(
  "formatVersion",
  [format1, format2],
  "write 1 or 2. A higher format needs a newer Vitalicia.",
);

/** The plan file in format 2, with its defaults filled in. */
export interface PlanFile {
  readonly brand: BrandFields;
  readonly timeZone: string;
  readonly plans: readonly NamedTerms[];
}

const NO_INFLATION =
  'assumptions.inflation: it is not stated, so "today\'s money" assumes that prices never rise. Write it, as "20%", or as 0 if you mean that.';

/** Reads and checks the plans. A format 1 file holds a single plan, which is named after its currency. */
export function readPlanFile(path: string, tables: readonly CatalogueTable[], reading: Reading = {}): PlanFile {
  const { $schema: _, brand, timeZone, ...file } = readJsonFile(path, planFile, reading, slipInPlan);
  const listed = file.formatVersion === 2 ? file.plans : [fromFormat1(file)];
  const placeOf = (index: number): string => `${path}: ${file.formatVersion === 2 ? `plans.${index}.` : ""}`;
  checkPlans(listed, tables, placeOf);
  const written = JSON.parse(readText(path, { drafts: reading.drafts }));
  for (const [index, { currency, assumptions }] of (written.plans ?? [written]).entries())
    if (assumptions?.inflation === undefined && !(currency.trim() in UNITS_OF_ACCOUNT))
      reading.warn?.(placeOf(index) + NO_INFLATION, true);
  return {
    brand,
    timeZone,
    plans: listed.map((plan, index) => withoutRepeatedTables(plan, (slip) => reading.warn?.(placeOf(index) + slip))),
  };
}

export function checkPlans(
  plans: readonly NamedTerms[],
  tables: readonly CatalogueTable[],
  placeOf: (index: number) => string,
): void {
  const faults = plans.flatMap((plan, index) => {
    const isRepeated = plans.findIndex((other) => other.id === plan.id) < index;
    const own = [
      ...(isRepeated ? [`id: ${plan.id} is listed twice. Rename or remove one.`] : []),
      ...faultsOfTerms(plan, tables),
    ];
    return own.map((fault) => placeOf(index) + fault);
  });
  if (faults.length > 0) throw new TablesError(faults.join("\n"));
}

const NAMES: Record<string, Text> = { ARS: text("Pesos", "Pesos"), USD: text("Dollars", "Dólares") };

function fromFormat1({ formatVersion: _, ...plan }: Terms & { formatVersion: 1 }): NamedTerms {
  const name = NAMES[plan.currency] ?? text(plan.currency, plan.currency);
  return { id: name.en.toLowerCase(), name, ...plan };
}
