import type { Calculation, Unbound } from "./calculations/calculation.ts";
import type { allCalculations } from "./calculations/index.ts";
import { type Context, type ContextOf, isObject } from "./input/field.ts";
import { planOf, tariffNamed } from "./input/words.ts";
import type { CatalogueTable } from "./mortality/table.ts";
import type { CalendarDate } from "./values/calendar.ts";
import type { Plan } from "./values/plan.ts";

/** The plans and tables as they were on one day. */
export interface SavedTariff {
  readonly name: string;
  readonly date: CalendarDate;
  /** They have no brand, since an old quote is shown under today's. */
  readonly plans: readonly Omit<Plan, "brand">[];
  /** A table that has not changed since is given by its id. */
  readonly tables: readonly (CatalogueTable | string)[];
}

/** What an engine is made from, as `tables/` builds it. */
export interface EngineData {
  /** The first plan is the default. */
  readonly plans: readonly Plan[];
  readonly tables: readonly CatalogueTable[];
  /** Every answer carries this. */
  readonly version?: string;
  /** The latest comes first. */
  readonly tariffs?: readonly SavedTariff[];
  /** Names the saved tariff that equals `plans` and `tables`. */
  readonly tariff?: string | null;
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
  readonly tariff: string | null;
  readonly tariffs: readonly SavedTariff[];
  readonly contextOf: ContextOf;
}

export type CalculationName = keyof typeof allCalculations;
export type AnswerOf<Name extends CalculationName> = ReturnType<
  ReturnType<Engine["calculations"][Name]["prepare"]>["run"]
>;

/** An engine holds only the calculations that it is given, so that a bundle can leave out the others. */
export function createEngine<Given extends Calculations>(data: EngineData, given: Given): Engine<Given> {
  const { version = "", tariffs = [] } = data;
  const contextOf = contextFinder(data, tariffs);
  const { plans, tables, tariff } = contextOf({});
  const bound = Object.entries(given).map(([name, bind]) => [name, bind(contextOf, version) as Calculation] as const);
  return {
    version,
    plans,
    tables,
    calculations: Object.fromEntries(bound) as Engine<Given>["calculations"],
    routes: new Map(bound.map(([, calculation]) => [calculation.name, calculation])),
    tariff,
    tariffs,
    contextOf,
  };
}

function contextFinder(data: EngineData, tariffs: readonly SavedTariff[]): ContextOf {
  const contextsOf = (plans: readonly Plan[], listed: readonly CatalogueTable[], tariff: string | null): Context[] => {
    const tables = new Map(listed.map((table) => [table.id, table]));
    return plans.map((plan) => ({ plan, plans, tables, tariff, tariffs }));
  };
  const today = contextsOf(data.plans, data.tables, data.tariff ?? null);
  const opened = new Map([[today[0].tariff, today]]);
  const open = ({ name, plans, tables }: SavedTariff): Context[] => {
    const contexts = contextsOf(
      plans.map((plan) => ({ ...plan, brand: data.plans[0].brand })),
      tables.map((table) => (typeof table === "string" ? (today[0].tables.get(table) as CatalogueTable) : table)),
      name,
    );
    opened.set(name, contexts);
    return contexts;
  };
  return (raw) => {
    const saved = isObject(raw) ? tariffNamed(raw.tariff, tariffs) : undefined;
    const contexts = saved ? (opened.get(saved.name) ?? open(saved)) : today;
    const { plans } = contexts[0];
    return contexts[plans.indexOf(planOf(raw, plans))];
  };
}
