import type { Calculation } from "./calculations/calculation.ts";
import { declarations } from "./calculations/index.ts";
import { type ColumnsAnswer, columnsFields, tableColumns } from "./calculations/table-columns/index.ts";
import type { Shape } from "./input/field.ts";
import { langField, planField, planOf } from "./input/words.ts";
import type { CatalogueTable, MortalityTable } from "./mortality/table.ts";
import type { Fault } from "./values/input-error.ts";
import type { Plan } from "./values/plan.ts";

/** What an engine is made from, as `tables/` builds it. */
export interface EngineData {
  /** The first is the default. */
  readonly plans: readonly Plan[];
  readonly tables: readonly CatalogueTable[];
  /** Carried by every answer. */
  readonly version?: string;
}

export interface Engine {
  readonly version: string;
  readonly plans: readonly Plan[];
  readonly tables: ReadonlyMap<string, CatalogueTable>;
  /** By the name of the library's function, in the order of the reference. */
  readonly calculations: { readonly [Name in keyof typeof declarations]: ReturnType<(typeof declarations)[Name]> };
  /** The same, by the name of the route. */
  readonly routes: ReadonlyMap<string, Calculation>;
  /** What every route takes. */
  readonly referenceFields: ReturnType<typeof planField> & typeof langField;
  readonly columnsFields: Shape;
  tableColumns(table: MortalityTable, raw: unknown, earlierFaults?: readonly Fault[]): ColumnsAnswer;
}

export function createEngine({ plans, tables: list, version = "" }: EngineData): Engine {
  const tables = new Map(list.map((table) => [table.id, table]));
  const contexts = plans.map((plan) => ({ plan, plans, tables }));
  const bound = Object.entries(declarations).map(([name, bind]) => [name, bind(contexts, version)] as const);
  return {
    version,
    plans,
    tables,
    calculations: Object.fromEntries(bound) as Engine["calculations"],
    routes: new Map(bound.map(([, calculation]): [string, Calculation] => [calculation.name, calculation])),
    referenceFields: { ...planField(contexts[0]), ...langField },
    columnsFields: columnsFields(contexts[0]),
    tableColumns: (table, raw, earlierFaults) =>
      tableColumns(table, { plan: planOf(raw, plans), plans, tables }, version, raw, earlierFaults),
  };
}
