import { lifeTable } from "../actuarial/life-table.ts";
import { catalogue, version } from "../products/built.ts";
import { type CatalogueTable, type Purpose, SEXES, type Sex } from "../products/mortality-table.ts";
import type { Language } from "../products/text.ts";

interface Ages {
  firstAge: number;
  lastAge: number;
}

export interface ListedTable {
  id: string;
  name: string;
  purpose: Purpose;
  description: string;
  source: string;
  ages: Record<Sex, Ages | null>;
  baseYear: number | null;
  basedOn: string | null;
  mortalityScale: number;
}

export function listTables(language: Language): {
  version: string;
  tables: ListedTable[];
} {
  return {
    version,
    tables: [...catalogue.values()].map((table) => listed(table, language)),
  };
}

function listed(table: CatalogueTable, language: Language): ListedTable {
  return {
    id: table.id,
    name: table.name[language],
    purpose: table.purpose,
    description: table.description[language],
    source: table.source[language],
    ages: Object.fromEntries(SEXES.map((sex) => [sex, agesOf(table, sex)])) as ListedTable["ages"],
    baseYear: table.baseYear ?? null,
    basedOn: table.basedOn ?? null,
    mortalityScale: table.fixedScale ?? 1,
  };
}

function agesOf({ rates, columns }: CatalogueTable, sex: Sex): Ages | null {
  const own = columns?.[sex] ?? (rates[sex] && lifeTable(rates[sex]));
  return own ? { firstAge: own.firstAge, lastAge: own.lastAge } : null;
}
