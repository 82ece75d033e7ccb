import { lifeTable } from "../actuarial/life-table.ts";
import { SEXES, type Sex } from "../values/sex.ts";
import type { Language } from "../values/text.ts";
import { type CatalogueTable, type Purpose, scaled } from "./table.ts";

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

export function listedTable(table: CatalogueTable, language: Language): ListedTable {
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

function agesOf({ rates, fixedScale = 1 }: CatalogueTable, sex: Sex): Ages | null {
  const own = rates[sex] && scaled(lifeTable(rates[sex]), fixedScale);
  return own ? { firstAge: own.firstAge, lastAge: own.lastAge } : null;
}
