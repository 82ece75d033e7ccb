import { type Engine, type Language, listedPlan, listedTable, planOf } from "../engine/index.ts";

/** The routes that describe the plans and the tables, by name. */
export function references({
  version,
  plans,
  tables,
}: Engine): Record<"plan" | "plans" | "tables", (input: { lang: Language; plan?: string }) => object> {
  return {
    plan: (input) => ({ version, ...listedPlan(planOf(input, plans), input.lang) }),
    plans: ({ lang }) => ({ version, plans: plans.map((plan) => listedPlan(plan, lang)) }),
    tables: ({ lang }) => ({ version, tables: [...tables.values()].map((table) => listedTable(table, lang)) }),
  };
}
