import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import {
  adjustedLifeTable,
  type CatalogueTable,
  type Columns,
  commutationColumns,
  dependsOnAge,
  type EngineData,
  type Plan,
  type SavedTariff,
  SEXES,
  type Sex,
  UNADJUSTED,
} from "../engine/index.ts";
import { type BrandFields, listedBrand } from "./brand/fields.ts";
import { onlyLanguageOf } from "./folder.ts";
import type { Reading } from "./json-file.ts";
import { readPlanFile } from "./plan-file.ts";
import { planOf } from "./plan-terms.ts";
import { readEntries, tableOf } from "./tables.ts";
import { areSameTariff, type NamedTariff, readTariffs, type Tariff } from "./tariff-file.ts";

/** What an insurer's folder holds, once it is checked. */
export interface Folder {
  readonly brand: BrandFields;
  readonly today: Tariff;
  /** The latest comes first. */
  readonly saved: readonly NamedTariff[];
}

export function readFolder(folder: string, given: Reading = {}): Folder {
  const reading = { ...given, onlyLanguage: onlyLanguageOf(folder) };
  const tables = readEntries(folder, reading);
  const checked = tables.map(tableOf);
  const { brand, timeZone, plans } = readPlanFile(join(folder, "plan.json"), checked, reading);
  return { brand, today: { timeZone, plans, tables }, saved: readTariffs(folder, reading) };
}

/** Makes the engine's data, with each plan's default tables computed at its own rate. */
export function engineDataOf({ brand, today, saved }: Folder): Required<Omit<EngineData, "version">> {
  const plans = today.plans.map((terms) => {
    const { id, name, ...plan } = planOf(terms, today.timeZone);
    return { id, name, brand: listedBrand(brand), ...plan };
  });
  const tables = today.tables.map(tableOf);
  return {
    plans,
    tables: tables.map((table) => withColumns(table, plans)),
    tariffs: saved.map((tariff) => compacted(tariff, tables)),
    tariff: saved.find((tariff) => areSameTariff(tariff, today))?.name ?? null,
  };
}

export function compileTables(folder: string, reading?: Reading): ReturnType<typeof engineDataOf> {
  return engineDataOf(readFolder(folder, reading));
}

/** Leaves out the tables that today's catalogue still has, so that many saved tariffs add little to start-up. */
function compacted(
  { name, date, timeZone, plans, tables }: NamedTariff,
  today: readonly CatalogueTable[],
): SavedTariff {
  return {
    name,
    date,
    plans: plans.map((terms) => planOf(terms, timeZone)),
    tables: tables
      // A saved tariff stores no doubts, so its table is in doubt if today's table with the same rates is.
      .map((table) =>
        tableOf({
          ...table,
          isInDoubt: today.find((twin) => twin.isInDoubt && isDeepStrictEqual(twin.rates, table.rates))?.isInDoubt,
        }),
      )
      .map((table) => (today.some((twin) => isDeepStrictEqual(twin, table)) ? table.id : table)),
  };
}

function withColumns(table: CatalogueTable, plans: readonly Plan[]): CatalogueTable {
  const quoting = plans.filter(({ defaultTables }) => Object.values(defaultTables).flat().includes(table.id));
  const rates = [...new Set(quoting.map(({ interest }) => interest))];
  if (dependsOnAge(table) || rates.length === 0) return table;
  const columns: Partial<Record<Sex, Columns[]>> = {};
  for (const sex of SEXES) {
    const lifeTable = table.rates[sex] && adjustedLifeTable(table, sex, UNADJUSTED);
    if (lifeTable) columns[sex] = rates.map((interest) => commutationColumns(lifeTable, interest));
  }
  return { ...table, columns };
}
