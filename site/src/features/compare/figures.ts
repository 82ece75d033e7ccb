import { engine } from "../../build/engine.ts";
import type { Site } from "../../lib/site.ts";
import type { Curve } from "../../ui/tables/TablesChart.tsx";

/** The table that the plan quotes on. */
export function ownTable({ plan }: Site): string {
  return plan.defaultTables.annuity[0];
}

/** Every table of the catalogue, the plan's own first. */
export function allTableIds(site: Site): string[] {
  return [...new Set([ownTable(site), ...engine.tables.keys()])];
}

/** The tables that savers may compare, the plan's own first. */
export function tableIds({ plan }: Site): readonly string[] {
  return plan.tables.compared;
}

export function curvesOf(ids: readonly string[], points: (table: string) => Curve["points"]): Curve[] {
  return ids.map((table) => ({ table, points: points(table) }));
}

/** The points at which `y` has a value. */
export function pointsAt(xs: readonly number[], y: (x: number) => string | number | undefined): Curve["points"] {
  return xs.flatMap((x) => {
    const value = y(x);
    return value === undefined ? [] : [[x, value] as const];
  });
}

export function range(from: number, to: number, step = 1): number[] {
  return Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, index) => from + index * step);
}

/** "+13 %", "−11 %" */
export function changeInWords(change: number, { percent }: Site): string {
  const size = percent(Math.abs(change), 0);
  return size === percent(0) ? size : `${change < 0 ? "−" : "+"}${size}`;
}
