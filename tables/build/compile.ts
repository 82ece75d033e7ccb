import { join } from "node:path";
import {
  adjustedLifeTable,
  type CatalogueTable,
  type Columns,
  commutationColumns,
  coversAge,
  type EngineData,
  isGenerational,
  type Plan,
  SEXES,
  type Sex,
  warningsBySex,
} from "../../worker/engine/index.ts";
import { type CatalogueEntry, readCatalogue } from "./catalogue-file.ts";
import type { ReadText } from "./json-file.ts";
import { readPlan } from "./plan-file.ts";
import { readRatesFile } from "./rates-file.ts";
import { TablesError } from "./tables-error.ts";

export const UNADJUSTED = { mortalityScale: 1, maleShare: 0.5, birthYear: 0 };

/** Checks a folder's plan, catalogue and rates, and computes the columns at the plan's rate. */
export function compileTables(folder: string, read?: ReadText): EngineData {
  const entries = readCatalogue(join(folder, "catalogue.json"), read).tables;
  const plan = readPlan(
    join(folder, "plan.json"),
    entries.map(({ id }) => id),
  );
  const tables = entries.map((entry) => withColumns(tableOf(entry, entries, folder, read), plan.interest));
  checkDefaults(plan, tables, folder);
  return { plans: [plan], tables };
}

function tableOf(
  entry: CatalogueEntry,
  entries: readonly CatalogueEntry[],
  folder: string,
  read?: ReadText,
): CatalogueTable {
  const { id, name, purpose, description, source, basedOn, mortalityScale } = entry;
  const origin = entries.find((other) => other.id === basedOn) ?? entry;
  const { file = "", baseYear } = origin;
  const rates = readRatesFile(join(folder, file), read);
  if (SEXES.some((sex) => rates[sex]?.improvement) !== (baseYear !== undefined)) {
    const place = `${join(folder, "catalogue.json")}: tables.${entries.indexOf(origin)}.baseYear`;
    throw new TablesError(`${place}: give baseYear exactly when ${file} has improvement columns.`);
  }
  const warnings = warningsBySex(rates);
  return { id, name, purpose, description, source, basedOn, fixedScale: mortalityScale, baseYear, rates, warnings };
}

function withColumns(table: CatalogueTable, interest: number): CatalogueTable {
  if (isGenerational(table)) return table;
  const columns: Partial<Record<Sex, Columns>> = {};
  for (const sex of SEXES) {
    const lifeTable = table.rates[sex] && adjustedLifeTable(table, sex, UNADJUSTED);
    if (lifeTable) columns[sex] = commutationColumns(lifeTable, interest);
  }
  return { ...table, columns };
}

/** The default quote must work for men and women alike. */
function checkDefaults(plan: Plan, tables: readonly CatalogueTable[], folder: string): void {
  const faults = tables
    .filter(({ id }) => plan.defaultTables.annuity.includes(id))
    .flatMap((table) =>
      (["male", "female"] as const).flatMap((sex) => {
        const lifeTable = adjustedLifeTable(table, sex, { ...UNADJUSTED, birthYear: table.baseYear ?? 0 });
        if (lifeTable && coversAge(lifeTable, 12 * plan.retirementAge)) return [];
        const fix = `${table.id} has no ${sex} rate at the retirementAge of ${plan.retirementAge}. Change the age, or the table.`;
        return [`${join(folder, "plan.json")}: defaultTables.annuity: ${fix}`];
      }),
    );
  if (faults.length > 0) throw new TablesError(faults.join("\n"));
}
