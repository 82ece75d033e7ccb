import { join } from "node:path";
import {
  adjustedLifeTable,
  type CatalogueTable,
  type Columns,
  commutationColumns,
  type EngineData,
  isGenerational,
  makehamRates,
  type Plan,
  SEXES,
  type Sex,
  UNADJUSTED,
  warningsBySex,
} from "../../worker/engine/index.ts";
import { type CatalogueEntry, readCatalogue } from "./catalogue-file.ts";
import type { ReadText } from "./json-file.ts";
import { readPlans } from "./plan-file.ts";
import { readRatesFile } from "./rates-file.ts";
import { TablesError } from "./tables-error.ts";

/** Checks a folder's plans, catalogue and rates, and computes each plan's default tables at its own rate. */
export function compileTables(folder: string, read?: ReadText): EngineData {
  const entries = readCatalogue(join(folder, "catalogue.json"), read).tables;
  const tables = entries.map((entry) => tableOf(entry, entries, folder, read));
  const plans = readPlans(join(folder, "plan.json"), tables);
  return { plans, tables: tables.map((table) => withColumns(table, plans)) };
}

function tableOf(
  entry: CatalogueEntry,
  entries: readonly CatalogueEntry[],
  folder: string,
  read?: ReadText,
): CatalogueTable {
  const { id, name, plainName, purpose, description, source, basedOn, mortalityScale } = entry;
  const origin = entries.find((other) => other.id === basedOn) ?? entry;
  const { file = "", baseYear, makeham } = origin;
  const rates = makeham ? makehamRates(makeham) : readRatesFile(join(folder, file), read);
  if (SEXES.some((sex) => rates[sex]?.improvement) !== (baseYear !== undefined)) {
    const place = `${join(folder, "catalogue.json")}: tables.${entries.indexOf(origin)}.baseYear`;
    throw new TablesError(`${place}: give baseYear exactly when ${file} has improvement columns.`);
  }
  const warnings = warningsBySex(rates);
  return {
    id,
    name,
    plainName,
    purpose,
    description,
    source,
    basedOn,
    makeham,
    fixedScale: mortalityScale,
    baseYear,
    rates,
    warnings,
  };
}

function withColumns(table: CatalogueTable, plans: readonly Plan[]): CatalogueTable {
  const quoting = plans.filter(({ defaultTables }) => Object.values(defaultTables).flat().includes(table.id));
  const rates = [...new Set(quoting.map(({ interest }) => interest))];
  if (isGenerational(table) || rates.length === 0) return table;
  const columns: Partial<Record<Sex, Columns[]>> = {};
  for (const sex of SEXES) {
    const lifeTable = table.rates[sex] && adjustedLifeTable(table, sex, UNADJUSTED);
    if (lifeTable) columns[sex] = rates.map((interest) => commutationColumns(lifeTable, interest));
  }
  return { ...table, columns };
}
