import generated from "../../tables/generated/columns.json" with { type: "json" };
import { Clock } from "./clock.ts";
import type { CatalogueTable } from "./mortality-table.ts";
import type { Plan } from "./plan-terms.ts";

/** What `npm run build:tables` writes. */
export interface Built {
  readonly version: string;
  readonly plan: Plan;
  readonly tables: readonly CatalogueTable[];
}

const built = generated as unknown as Built;

/** Changes whenever the code, the plan or a table does. */
export const version: string = built.version;
export const plan: Plan = built.plan;
export const catalogue: ReadonlyMap<string, CatalogueTable> = new Map(built.tables.map((table) => [table.id, table]));
export const planClock: Clock = new Clock(plan.timeZone);
