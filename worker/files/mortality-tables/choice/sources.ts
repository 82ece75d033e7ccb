import { groupsOf } from "../lists.ts";
import { shapeOf } from "../rates/shape.ts";
import type { Series } from "../series.ts";

/** Finds the sources: the series that can supply a table's rates. Each sex prefers qx, then lx, then px. */
export function sourcesAmong(all: readonly Series[]): Series[] {
  const parts = groupsOf(all, ({ scope, titles }) => `${scope}\n${titles.at(-1)}`);
  const plausible = new Set(parts.flatMap(plausibleSources));
  if (plausible.size > 0) return all.filter((series) => plausible.has(series));
  // No column looks like mortality. Return the closest candidates, so that reading them explains what is wrong.
  const unstated = all.filter(({ role }) => role === "unstated");
  return unstated.length > 0 || !areOneColumn(all) ? unstated : all.filter(({ role }) => role === "unknown");
}

/** Whether the series are all one column. A lone column is taken for the rates even under an unknown heading. */
function areOneColumn(all: readonly Series[]): boolean {
  return all.every(({ scope, parts }) => scope === all[0].scope && parts[0].position === all[0].parts[0].position);
}

function plausibleSources(part: readonly Series[]): Series[] {
  const looks = (series: Series, role: string, kind: string): boolean =>
    series.role === role && shapeOf(series).kind === kind;
  const sources = part.filter(({ role }) => role === "rates");
  // A vague heading ("Tasa de mortalidad") beside a clear one is no second table, unless it adds a name ("Loaded").
  const tableKeyOf = ({ sex, identity, year }: Series): string => [sex, identity, year].join("\t");
  const stated = new Set(sources.map(tableKeyOf));
  sources.push(...part.filter((series) => looks(series, "unstated", "mortality") && !stated.has(tableKeyOf(series))));
  // A column headed by a name alone, such as "GAM 71", is a table too if its values look like one.
  const hasSex = new Set(sources.map(({ sex }) => sex));
  const isTable = (series: Series): boolean =>
    stated.size === 0 ? hasSex.has(series.sex) : series.identity !== "" && !stated.has(tableKeyOf(series));
  sources.push(...part.filter((series) => isTable(series) && looks(series, "unknown", "mortality")));
  const sexes = new Set(sources.map(({ sex }) => sex));

  const fallBackOn = (fits: (series: Series) => boolean): void => {
    const fallbacks = part.filter((series) => (series.sex ? !sexes.has(series.sex) : sexes.size === 0) && fits(series));
    sources.push(...fallbacks);
    for (const { sex } of fallbacks) sexes.add(sex);
  };
  fallBackOn((series) => series.role === "survivors" || looks(series, "unstated", "survivors"));
  fallBackOn(({ role }) => role === "survival");
  // Keep a sex's column even if its values look wrong, so that its fault is reported and the sex is not dropped.
  if (sexes.size > 0 && !sexes.has(undefined)) fallBackOn(({ role }) => role === "unstated");
  if (sexes.size === 0) fallBackOn((series) => looks(series, "unknown", "mortality"));
  if (sexes.size === 0 && areOneColumn(part)) fallBackOn((series) => looks(series, "unknown", "survivors"));
  return sources;
}

/** Whether the sources form one table: each sex appears once, and all share their row labels and base year. */
export function areOneTable(sources: readonly Series[]): boolean {
  const count = (keyOf: (series: Series) => unknown): number => new Set(sources.map(keyOf)).size;
  if (sources.length === 1) return true;
  return (
    sources.every(({ sex }) => sex) &&
    count(({ sex }) => sex) === sources.length &&
    count(scopeWithoutSheet) === 1 &&
    count(({ about }) => about.baseYear) === 1
  );
}

export function scopeWithoutSheet({ scope, place: { sheet = "" } }: Series): string {
  return scope.slice(sheet.length);
}
