import {
  type Context,
  contextFields,
  type Engine,
  type Fault,
  type Language,
  langField,
  listedPlan,
  listedTable,
  perContext,
  readerOf,
} from "../engine/index.ts";

/** The fields that every route takes. */
export function referenceFields(context: Context): ReturnType<typeof contextFields> & typeof langField {
  return { ...contextFields(context), ...langField };
}

type Reference = (raw: unknown, earlierFaults?: readonly Fault[]) => object;

/** The routes that describe the plans, the tables and the saved tariffs, by name. */
export function references(engine: Engine): Record<"plan" | "plans" | "tables" | "tariffs", Reference> {
  const { version, contextOf } = engine;
  const readerFor = perContext(contextOf, (context) => readerOf(referenceFields(context)));
  const route =
    (describe: (context: Context, language: Language) => object): Reference =>
    (raw, earlierFaults) => {
      const { lang } = readerFor(raw)(raw, earlierFaults);
      const context = contextOf(raw);
      return { version, tariff: context.tariff, ...describe(context, lang) };
    };
  return {
    plan: route(({ plan }, lang) => listedPlan(plan, lang)),
    plans: route(({ plans }, lang) => ({ plans: plans.map((plan) => listedPlan(plan, lang)) })),
    tables: route(({ tables }, lang) => ({ tables: [...tables.values()].map((table) => listedTable(table, lang)) })),
    tariffs: route(() => ({
      tariffs: engine.tariffs.map(({ name, date, plans }) => ({
        name,
        date,
        current: name === engine.tariff,
        plans: plans.map(({ id }) => id),
      })),
    })),
  };
}
