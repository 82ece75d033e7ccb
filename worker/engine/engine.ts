import type { Calculation, Unbound } from "./calculations/calculation.ts";
import type { allCalculations } from "./calculations/index.ts";
import { langField, planField } from "./input/words.ts";
import type { CatalogueTable } from "./mortality/table.ts";
import type { Plan } from "./values/plan.ts";

/** What an engine is made from, as `tables/` builds it. */
export interface EngineData {
  /** The first plan is the default. */
  readonly plans: readonly Plan[];
  readonly tables: readonly CatalogueTable[];
  /** Every answer carries this. */
  readonly version?: string;
}

type Calculations = Record<string, Unbound<object, object>>;

export interface Engine<Given extends Calculations = typeof allCalculations> {
  readonly version: string;
  readonly plans: readonly Plan[];
  readonly tables: ReadonlyMap<string, CatalogueTable>;
  /** The calculations, under the names that they were given with, such as `annuityAmount`. */
  readonly calculations: { readonly [Name in keyof Given]: ReturnType<Given[Name]> };
  /** The same calculations, under the names of their routes, such as `annuity-amount`. */
  readonly routes: ReadonlyMap<string, Calculation>;
  /** The fields that every route takes. */
  readonly referenceFields: ReturnType<typeof planField> & typeof langField;
}

export type CalculationName = keyof typeof allCalculations;
export type AnswerOf<Name extends CalculationName> = ReturnType<
  ReturnType<Engine["calculations"][Name]["prepare"]>["run"]
>;

/** An engine holds only the calculations that it is given, so that a bundle can leave out the others. */
export function createEngine<Given extends Calculations>(data: EngineData, given: Given): Engine<Given> {
  const { plans, version = "" } = data;
  const tables = new Map(data.tables.map((table) => [table.id, table]));
  const contexts = plans.map((plan) => ({ plan, plans, tables }));
  const bound = Object.entries(given).map(([name, bind]) => [name, bind(contexts, version) as Calculation] as const);
  return {
    version,
    plans,
    tables,
    calculations: Object.fromEntries(bound) as Engine<Given>["calculations"],
    routes: new Map(bound.map(([, calculation]) => [calculation.name, calculation])),
    referenceFields: { ...planField(contexts[0]), ...langField },
  };
}
