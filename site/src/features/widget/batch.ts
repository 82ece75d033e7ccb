import type { Site } from "../../lib/site.ts";
import { type Batch, batchOf, requestFor, type SaverCase } from "../quote/index.ts";

/** Under a fixed tariff the figure is always that of the plan's own table, whichever the host lists first. */
function tablesOfHost({ values }: SaverCase, { plan }: Site): unknown {
  if (!plan.fixedTariff || !values.table) return values.table;
  const listed = String(values.table).split(",");
  return plan.tables.allowed.filter((id, place) => place === 0 || listed.includes(id)).join(",");
}

export function widgetBatch(saver: SaverCase, site: Site): Batch {
  const request = requestFor(saver, site);
  return batchOf(saver, { ...request, input: { ...request.input, table: tablesOfHost(saver, site) } });
}
