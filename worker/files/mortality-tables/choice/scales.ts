import type { Sex } from "../../../engine/index.ts";
import { yearIn } from "../layout/vocabulary.ts";
import { preferring } from "../lists.ts";
import { isScale, type Series } from "../series.ts";

/** Returns a test for whether a series shares a heading, title or year with another table and not with `used`. */
export function belongingElsewhere(used: readonly Series[], sources: readonly Series[]): (series: Series) => boolean {
  const others = sources.filter((source) => !used.some(({ parts }) => parts === source.parts));
  const ties = [({ identity }: Series) => identity, ({ titles }: Series) => titles.at(-1), ({ year }: Series) => year];
  const tests = ties.map((tieOf) => {
    const keyOf = (series: Series): string => `${series.scope}\n${tieOf(series)}`;
    const [ours, theirs] = [used, others].map((some) => new Set(some.map(keyOf)));
    return (series: Series): boolean => Boolean(tieOf(series)) && theirs.has(keyOf(series)) && !ours.has(keyOf(series));
  });
  return (series) => tests.some((test) => test(series));
}

/** The improvement of a column of rates: one scale, or one for each year. There is none if several fit equally well. */
export function scalesFor(
  source: Series,
  sex: Sex | undefined,
  all: readonly Series[],
  sources: readonly Series[],
): Series[] {
  const rivals = sources.filter((other) => other.sex === source.sex);
  const isElsewhere = belongingElsewhere([source], rivals);
  const near = all.filter((series) => series.scope === source.scope && isScale(series) && series.role !== "trend");
  const fitting = near.filter((scale) => (!scale.sex || scale.sex === (sex ?? "unisex")) && !isElsewhere(scale));
  let scales = preferring(fitting, (scale) => scale.sex);
  scales = preferring(scales, ({ parts }) => parts[0].block === source.parts[0].block);
  scales = preferring(scales, ({ titles }) => titles.at(-1) === source.titles.at(-1));
  scales = preferring(scales, ({ identity }) => identity !== "" && identity === source.identity);
  for (const others of [sources, rivals]) {
    const after = isOneScale(scales) ? scales : scalesAfter(source, scales, others);
    if (isOneScale(after)) return [...after];
  }
  return [];
}

/** The calendar year of a scale's column. Its lowest heading comes first, since an upper one may date the table. */
export function yearOfScale({ headings, year }: Series): number {
  return Number(yearIn(headings.at(-1) ?? "") ?? year);
}

/** Whether the columns are a single scale, or that of each year in turn. */
export function isOneScale(scales: readonly Series[]): boolean {
  const follows = (scale: Series, index: number): boolean =>
    yearOfScale(scale) === yearOfScale(scales[0]) + index && scale.role === scales[0].role;
  return scales.length === 1 || (scales.length > 1 && scales.every(follows));
}

/** The scales between `source` and the next rate column, for files that put each scale to the right of its rates. */
function scalesAfter(source: Series, scales: readonly Series[], sources: readonly Series[]): Series[] {
  const [{ block, position }] = source.parts;
  const positionsOf = (some: readonly Series[]): number[] =>
    some.filter(({ parts }) => parts[0].block === block).map(({ parts }) => parts[0].position);
  const starts = positionsOf(sources);
  if (starts.length < 2 || Math.min(...positionsOf(scales)) < Math.min(...starts)) return [];
  const next = Math.min(...starts.filter((start) => start > position));
  return scales.filter(({ parts: [part] }) => part.block === block && part.position > position && part.position < next);
}
