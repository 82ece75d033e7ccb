import { asArgument, excerpt, SEXES, type Sex } from "../../../engine/index.ts";
import { agesWithValues } from "../layout/entries.ts";
import { identityOf } from "../layout/roles.ts";
import { withoutSex } from "../layout/sexes.ts";
import { distinct, groupsOf } from "../lists.ts";
import type { Choice, Contents, Series } from "../series.ts";
import { sourcesFitting } from "./narrow.ts";
import { areOneTable, scopeWithoutSheet, sourcesAmong } from "./sources.ts";

// Testing each table's options against every series is quadratic. Past this many trials, --pick is suggested instead.
const MOST_TRIALS = 1_000_000;

/** One of a file's tables, described so that a person can tell it from the others. */
export interface FoundTable {
  /** The table's position in the list, from 1, as `pick` takes it. */
  readonly number: number;
  readonly sheets: readonly string[];
  /** The table's headings or title, without the words for its sex. */
  readonly heading: string;
  readonly year?: string;
  readonly columns: readonly { readonly sex?: Sex; readonly firstAge?: number; readonly lastAge?: number }[];
}

/** Groups the file's rate columns into tables, in the file's order. */
export function tablesOf({ series }: Contents): Series[][] {
  const sources = sourcesAmong(series);
  if (areOneTable(sources)) return [sources];

  const named = groupsOf(sources, (source) =>
    [
      withoutSex(source.place.sheet ?? ""),
      identityOf(source.titles.at(-1) ?? ""),
      scopeWithoutSheet(source),
      source.identity,
      source.year,
    ].join("\n"),
  );
  // When tables have identical labels, pair the first male column with the first female one, and so on.
  return named.flatMap((group) => {
    const seen = new Map<Sex | undefined, number>();
    const inTurn = groupsOf(group, ({ sex }) => `${!sex} ${seen.set(sex, (seen.get(sex) ?? 0) + 1).get(sex)}`);
    return inTurn.flatMap((table) => (areOneTable(table) ? [table] : table.map((source) => [source])));
  });
}

export function listTables(contents: Contents): FoundTable[] {
  const tables = tablesOf(contents);
  const headings = headingsOf(tables);
  return tables.map((sources, index) => ({
    number: index + 1,
    sheets: distinct(sources.flatMap(({ place }) => place.sheet ?? [])),
    heading: headings[index],
    year: sources[0].year,
    columns: [...SEXES, undefined].flatMap((wanted) =>
      sources
        .filter(({ sex }) => sex === wanted)
        .map(({ sex, parts }) => {
          const ages = parts.flatMap(agesWithValues).sort((one, other) => one - other);
          return { sex, firstAge: ages[0], lastAge: ages.at(-1) };
        }),
    ),
  }));
}

function namingCells({ headings }: Series): string[] {
  return headings.filter(identityOf).map(withoutSex);
}

/** Names each table by its headings, or else by a title: the nearest if those differ by table, otherwise the first. */
export function headingsOf(tables: readonly (readonly Series[])[]): string[] {
  const titles = tables.map(([source]) => source.titles.filter(identityOf));
  const differ = distinct(titles.map((lines) => lines.at(-1))).length > 1;
  return tables.map(([source], index) => {
    const cells = namingCells(source);
    const title = titles[index].at(differ ? -1 : 0) ?? source.headings.join(" ");
    return (cells.length > 0 ? cells : [withoutSex(title)]).map(excerpt).join(", ");
  });
}

/** For each table, the fewest options that select it and no other. */
export function choicesFor(contents: Contents, wanted?: readonly number[]): Choice[] {
  const tables = tablesOf(contents);
  const numbers = wanted ?? tables.map((_, index) => index + 1);
  if (tables.length === 1) return [{}];
  const bySheet = new Map(
    groupsOf(contents.series, ({ sheetNumber }) => sheetNumber).map((all) => [all[0].sheetNumber, all]),
  );
  let trials = MOST_TRIALS;
  return numbers.map((number) => {
    const sources = tables[number - 1];
    const [first] = sources;
    const { year, sheetNumber, place, titles } = first;
    const sheet = place.sheet ?? sheetNumber;
    const texts = [...namingCells(first).reverse(), first.headings.join(" "), withoutSex(titles.at(-1) ?? "")];
    const columns = distinct(texts).filter((column) => column && column.length <= 60 && !/["$`\\]/.test(column));
    const narrowings: Choice[] = [{ sheet }, { year }, { sheet, year }];
    const reads = (choice: Choice): boolean => {
      const series = choice.sheet === undefined ? contents.series : (bySheet.get(sheetNumber) ?? []);
      // A trial by year alone is about ten times quicker than the others, so it counts for a tenth.
      trials -= series.length / (choice.year && !choice.column ? 10 : 1);
      const found = trials > 0 ? sourcesFitting({ ...contents, series }, choice) : [];
      return found.length === sources.length && found.every((source) => sources.includes(source));
    };
    const plain = narrowings.filter((choice) => Object.values(choice).every((value) => value !== undefined));
    const tried = [...plain, ...[{}, ...plain].flatMap((choice) => columns.map((column) => ({ ...choice, column })))];
    return tried.find(reads) ?? { pick: [number] };
  });
}

/** Writes a choice as command-line options, such as `--sheet 2 --year 2020`. */
export function asOptions(choice: Choice): string {
  return Object.entries(choice)
    .map(([name, value]) => `--${name} ${asArgument(String(value))}`)
    .join(" ");
}
