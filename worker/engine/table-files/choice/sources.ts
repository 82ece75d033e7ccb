import { groupsOf } from "../lists.ts";
import { shapeOf } from "../rates/shape.ts";
import type { Series } from "../series.ts";

/** The series that could give a table its rates: in each part of the file, the best kind that each sex has. */
export function sourcesAmong(all: readonly Series[]): Series[] {
  const parts = groupsOf(all, ({ scope, titles }) => `${scope}\n${titles.at(-1)}`);
  const sound = new Set(parts.flatMap(soundSources));
  if (sound.size > 0) return all.filter((series) => sound.has(series));
  // Nothing looks right. Reading what comes nearest will say why.
  const unstated = all.filter(({ role }) => role === "unstated");
  return unstated.length > 0 || !areOneColumn(all) ? unstated : all.filter(({ role }) => role === "unknown");
}

/** With no heading that is known, a single column of numbers can still only be one thing. */
function areOneColumn(all: readonly Series[]): boolean {
  return all.every(({ scope, parts }) => scope === all[0].scope && parts[0].position === all[0].parts[0].position);
}

function soundSources(part: readonly Series[]): Series[] {
  const looks = (series: Series, role: string, kind: string): boolean =>
    series.role === role && shapeOf(series).kind === kind;
  const sources = part.filter(({ role }) => role === "rates");
  // Beside "Riesgo de muerte", a "Tasa de mortalidad" is not a second table. "Loaded" beside "qx" is.
  const twinOf = ({ sex, identity, year }: Series): string => [sex, identity, year].join("\t");
  const stated = new Set(sources.map(twinOf));
  sources.push(...part.filter((series) => looks(series, "unstated", "mortality") && !stated.has(twinOf(series))));
  const sexes = new Set(sources.map(({ sex }) => sex));
  if (stated.size === 0)
    sources.push(...part.filter((series) => sexes.has(series.sex) && looks(series, "unknown", "mortality")));

  const fallBackOn = (fits: (series: Series) => boolean): void => {
    const wanting = part.filter((series) => (series.sex ? !sexes.has(series.sex) : sexes.size === 0) && fits(series));
    sources.push(...wanting);
    for (const { sex } of wanting) sexes.add(sex);
  };
  fallBackOn((series) => series.role === "survivors" || looks(series, "unstated", "survivors"));
  fallBackOn(({ role }) => role === "survival");
  // One sex's faulty column must be reported, not passed over.
  if (sexes.size > 0 && !sexes.has(undefined)) fallBackOn(({ role }) => role === "unstated");
  if (sexes.size === 0) fallBackOn((series) => looks(series, "unknown", "mortality"));
  if (sexes.size === 0 && areOneColumn(part)) fallBackOn((series) => looks(series, "unknown", "survivors"));
  return sources;
}

/** Whether they make one table: each sex once, and all filed under the same year and names. */
export function areOneTable(sources: readonly Series[]): boolean {
  const count = (keyOf: (series: Series) => unknown): number => new Set(sources.map(keyOf)).size;
  if (sources.length === 1) return true;
  return (
    sources.every(({ sex }) => sex) &&
    count(({ sex }) => sex) === sources.length &&
    count(filingOf) === 1 &&
    count(({ about }) => about.baseYear) === 1
  );
}

/** A series' scope, whatever its sheet. */
export function filingOf({ scope, place: { sheet = "" } }: Series): string {
  return scope.slice(sheet.length);
}
