import { InputError } from "../../../worker/engine/index.ts";
import type { Series } from "../charts/chart-spec.ts";
import type { AnswerOf, Input, Route } from "../lib/api.ts";
import { engine } from "../lib/built-site.ts";
import type { Site } from "../lib/site.ts";

type ResultOf<R extends Route> = AnswerOf<R> extends { results: (infer Result)[] } ? Result : never;

/** The table that the plan quotes on. */
export function ownTable({ plan }: Site): string {
  return plan.defaultTables.annuity[0];
}

/** Every table, the plan's own first. */
export function tableIds(site: Site): string[] {
  return [...new Set([ownTable(site), ...engine.tables.keys()])];
}

// The two languages ask for the same figures, and sharing them takes a sixth off the build.
const answered = new Map<string, unknown>();

/** From the very code that the API runs, under the site's plan and by default its table. Null where the table does not cover the person. */
export function answerUnder<R extends Route>(site: Site, route: R, input: Input): AnswerOf<R> | null {
  const sent = { plan: site.plan.id, table: ownTable(site), ...input };
  const key = route + JSON.stringify(sent);
  if (!answered.has(key)) answered.set(key, answerTo(route, sent));
  return answered.get(key) as AnswerOf<R> | null;
}

function answerTo(route: Route, input: Input): unknown {
  try {
    return engine.calculations[route].prepare(input).run();
  } catch (error) {
    const isUncovered =
      error instanceof InputError &&
      error.faults.every(({ field }) => /^(survivor|retirement)?(age|sex)$|^(lives|deferYears)$/i.test(field));
    if (isUncovered) return null;
    throw error;
  }
}

export function resultUnder<R extends Route>(site: Site, route: R, input: Input): ResultOf<R> | null {
  return (answerUnder(site, route, input) as { results: ResultOf<R>[] } | null)?.results[0] ?? null;
}

export function seriesForEveryTable(site: Site, points: (table: string) => Series["points"]): Series[] {
  return tableIds(site).map((table) => ({
    name: site.tableName(table),
    tone: site.tone(table),
    points: points(table),
  }));
}

/** The points at which `y` has a value. */
export function pointsAt(xs: readonly number[], y: (x: number) => string | number | undefined): Series["points"] {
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
