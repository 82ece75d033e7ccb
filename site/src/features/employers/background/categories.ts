import { refuse, text } from "#engine";
import { columnsNamed, namesIdentifier, type Reading, type Rows, shownColumn } from "#rows";
import { isEmpty, memoized, plainWords, type Row, textOf } from "#sheets";
import { NAME_HEADING } from "../../../ui/row-file/background/people.ts";
import type { Categories, Grouping } from "../protocol.ts";

const MOST_VALUES = 30;
const LONGEST_VALUE = 60;
/** A link carries a category's name, so a column that could tell of one person is never offered. */
const OF_ONE_PERSON = ["id", "date", "amount"];

// Changing the page's language swaps dots and commas in all that was typed.
export const categoryKey: (written: string) => string = memoized((written) =>
  plainWords(written).trim().replaceAll(",", "."),
);

export function groupingsOf({ headings, rows, columns }: Rows): Grouping[] {
  return headings.flatMap((heading, position) => {
    const { kind = "", field = "" } = columns.find((column) => column.position === position) ?? {};
    if (OF_ONE_PERSON.includes(kind) || field.endsWith("Rate") || NAME_HEADING.test(heading)) return [];
    const cells = rows.map((row) => row.cells[position]).filter((cell) => !isEmpty(cell));
    const values = [...new Map(cells.map((cell) => [categoryKey(textOf(cell)), textOf(cell)])).values()];
    const areFew =
      values.length > 1 && values.length <= MOST_VALUES && values.every(({ length }) => length <= LONGEST_VALUE);
    const isEachHerOwn = values.length === cells.length && (values.length > 3 || namesIdentifier(heading, cells));
    if (!areFew || isEachHerOwn) return [];
    const { name } = shownColumn(headings, rows, position);
    return { name, values: values.sort((one, other) => one.localeCompare(other, "es", { numeric: true })) };
  });
}

/** Gives the function that reads a row's category. */
export function categoryReader({ headings }: Rows, { column }: Categories): (row: Row) => string {
  const [position] = columnsNamed(headings, column);
  if (position === undefined) {
    const message = text(
      `This design has rates by “${column}”. Bring a payroll that has that column, or choose another.`,
      `Este diseño tiene porcentajes según «${column}». Traé una nómina con esa columna, o elegí otra.`,
    );
    refuse("by", "invalid", message);
  }
  return ({ cells }) => textOf(cells[position]);
}

/** Gives each person her category's rates, unless her own row has one. */
export function withCategories(reading: Reading, categories: Categories | undefined): Reading {
  if (!categories) return reading;
  const categoryOf = categoryReader(reading.rows, categories);
  const ratesOf = new Map(categories.rates.map(({ category, ...rates }) => [categoryKey(category), rates]));
  if (ratesOf.size < categories.rates.length) refuse("categories", "conflict", LISTED_TWICE);
  const readRow: Reading["readRow"] = (row) => {
    const read = reading.readRow(row);
    return { ...read, values: { ...ratesOf.get(categoryKey(categoryOf(row))), ...read.values } };
  };
  return { ...reading, readRow };
}

const LISTED_TWICE = text(
  "A group has rates in two rows. Keep one.",
  "Un grupo tiene porcentajes en dos filas. Dejá una.",
);
