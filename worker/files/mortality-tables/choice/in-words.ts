import { type Text, text } from "../../../engine/index.ts";
import { abridgedList, distinct } from "../lists.ts";
import { SEX_NAMES, seriesNames } from "../names.ts";
import type { Choice, Contents, Series } from "../series.ts";
import { asOptions, choicesFor, headingsOf, tablesOf } from "./tables.ts";

const MOST_LISTED = 24;

/** Describes the tables to choose from, each with the options that select it. `among` narrows them to its columns. */
export function choicesInWords(contents: Contents, among?: readonly Series[]): Text {
  const tables = tablesOf(contents);
  const wanted = new Set(among);
  const every = tables.map((_, index) => index + 1);
  const having = every.filter((number) => tables[number - 1].some((source) => wanted.has(source)));
  const numbers = having.length > 1 ? having : every;
  const shown = numbers.length > MOST_LISTED ? [...numbers.slice(0, MOST_LISTED - 1), ...numbers.slice(-2)] : numbers;
  const choices = choicesFor(contents, shown);
  const count = numbers.length;
  const [first, last] = [choices[0], choices[choices.length - 1]].map(asOptions);
  const allBy = (name: keyof Choice): boolean => choices.every((choice) => Object.keys(choice).join() === name);
  const listed = (items: string[], separator?: string): string => abridgedList(items, MOST_LISTED, separator);
  if (allBy("year")) {
    const years = listed(choices.map(({ year }) => String(year)));
    return text(
      `There are ${count} tables, for ${years}. Choose a year (${first} or ${last}, for example).`,
      `Hay ${count} tablas, de ${years}. Elegí un año (${first} o ${last}, por ejemplo).`,
    );
  }
  if (allBy("sheet") && tables[0][0].place.sheet !== undefined) {
    const sheets = listed(choices.map(({ sheet }) => `"${sheet}"`));
    return text(
      `There are ${count} tables, in the sheets ${sheets}. Choose a sheet (${first} or ${last}, for example).`,
      `Hay ${count} tablas, en las hojas ${sheets}. Elegí una hoja (${first} o ${last}, por ejemplo).`,
    );
  }
  const sources = shown.map((number) => tables[number - 1]);
  const headings = headingsOf(sources);
  const varies = (factOf: (source: Series) => unknown): boolean => distinct(sources.flat().map(factOf)).length > 1;
  const bySheet = varies(({ place }) => place.sheet);
  const byYear = count === 1 || varies(({ year }) => year);
  const described = (lang: keyof Text): string[] =>
    sources.map((table, index) => {
      const [{ place, year }] = table;
      const sexes = table.flatMap(({ sex }) => (sex ? SEX_NAMES[sex][lang] : [])).join("/");
      const words = [headings[index] && `"${headings[index]}"`, bySheet && place.sheet, byYear && year, sexes];
      const name =
        distinct(words.filter(Boolean)).join(", ") || `${lang === "en" ? "column" : "columna"} ${seriesNames(table)}`;
      return count > 1 ? `${name} (${asOptions(choices[index])})` : name;
    });
  const en = listed(described("en"), "; ");
  const es = listed(described("es"), "; ");
  if (count === 1) return text(`Its only table is ${en}.`, `Su única tabla es ${es}.`);
  return text(`There are ${count} tables. Choose one: ${en}.`, `Hay ${count} tablas. Elegí una: ${es}.`);
}
