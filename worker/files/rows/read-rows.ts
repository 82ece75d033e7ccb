import {
  checksOf,
  excerpt,
  type Fault,
  fault,
  type Language,
  readingsOf,
  refuse,
  type Shape,
  text,
  type Warning,
} from "../../engine/index.ts";
import { type Cell, columnName, isEmpty, type Row, textOf, Unreadable } from "../sheets/index.ts";
import { dateReader } from "./cells/dates.ts";
import { amountReader, numberReader } from "./cells/numbers.ts";
import { sexReader, wordReader } from "./cells/words.ts";
import { columnInWords, type Mapping } from "./columns.ts";
import { type ColumnReader, type ColumnToRead, type Kind, kindOf, type Readings } from "./kinds.ts";
import { dataRows, type Layout } from "./layout.ts";

export interface Column extends ColumnReader {
  readonly position: number;
  readonly field: string;
  readonly kind: Kind;
}

/** A sheet's rows of data, with a reader for each column that gives a field. */
export interface Rows extends Layout {
  readonly columns: readonly Column[];
  /** What was left out, or taken for granted. */
  readonly notices: readonly Warning[];
}

/** Where a row has both, the date is used: the years beside it were worked out on some other day. */
export const DATE_IN_PLACE_OF: Readonly<Record<string, string>> = {
  age: "birthDate",
  survivorAge: "survivorBirthDate",
  serviceYears: "hireDate",
};

const NO_ROWS = text("There are no rows under the headings.", "No hay filas debajo de los encabezados.");

export function readRows(layout: Layout, mapping: Mapping, fields: Shape, readings: Readings, most: number): Rows {
  const { rows, notice } = dataRows(layout, mapping, fields);
  if (rows.length === 0) refuse("", "required", NO_ROWS);
  if (rows.length > most) {
    const message = text(
      `There are ${rows.length} rows, and the most is ${most}. Split them.`,
      `Hay ${rows.length} filas, y el máximo es ${most}. Dividilas.`,
    );
    refuse("", "too_large", message);
  }
  const columns = mapping.flatMap((field, position): Column | [] => {
    if (!field) return [];
    const cells = rows.map((row) => row.cells[position]).filter((cell) => !isEmpty(cell));
    const kind = kindOf(field, fields[field]);
    const reader = readerOf(kind, { field, heading: layout.headings[position], cells, readings }, fields);
    return { ...reader, position, field, kind };
  });
  const notices = [...unusedNotices(layout, rows, columns), ...(notice ? [notice] : [])];
  for (const { position, assumed } of columns) {
    if (!assumed) continue;
    const column = columnInWords(layout.headings, position);
    const { en, es } = assumed.message;
    notices.push({ code: assumed.code, message: text(`Column ${column}: ${en}`, `Columna ${column}: ${es}`) });
  }
  return { ...layout, rows, columns, notices };
}

function readerOf(kind: Kind, column: ColumnToRead, fields: Shape): ColumnReader {
  if (kind === "sex") return sexReader(column);
  if (kind === "date") return dateReader(column, "salary" in fields);
  if (kind === "amount") return amountReader(column);
  if (kind === "number") return numberReader(column);
  return kind === "id" ? { read: textOf } : wordReader(checksOf(fields[column.field]).type === "boolean");
}

function unusedNotices({ headings }: Layout, rows: readonly Row[], columns: readonly Column[]): Warning[] {
  const hasCells = (position: number): boolean => rows.some(({ cells }) => !isEmpty(cells[position]));
  const columnOf = (field: string): Column | undefined => columns.find((column) => column.field === field);
  const unused = [...headings.keys()].filter((position) =>
    columns.some((column) => column.position === position)
      ? !hasCells(position)
      : headings[position] || hasCells(position),
  );
  const listed = unused.map((position) => columnInWords(headings, position)).join(", ");
  const notices = listed ? [text(`Columns not used: ${listed}.`, `Columnas que no se usan: ${listed}.`)] : [];
  for (const [years, day] of Object.entries(DATE_IN_PLACE_OF)) {
    const [one, other] = [years, day].map(columnOf).map((column) => column && columnInWords(headings, column.position));
    if (one && other)
      notices.push(
        text(
          `Column ${one} is used only where ${other} is empty.`,
          `La columna ${one} se usa solo donde ${other} está vacía.`,
        ),
      );
  }
  return notices.map((message) => ({ code: "unused_columns", message }));
}

export interface ReadRow {
  /** The fields that the row gives. An unreadable cell is here as it was written, so that nothing calls it missing. */
  readonly values: Record<string, unknown>;
  readonly faults: readonly Fault[];
  /** The codes of what was taken for granted in this row. */
  readonly assumed: readonly string[];
}

const TOO_MANY_CELLS = text(
  "There are more cells than headings. Put quotation marks around a value that holds the separator, such as 1500,50.",
  "Hay más celdas que encabezados. Poné entre comillas el valor que contiene el separador, como 1500,50.",
);

export function readRow({ columns, widest = Infinity }: Rows, { cells }: Row): ReadRow {
  const values: Record<string, unknown> = {};
  const faults: Fault[] = [];
  const assumed: string[] = [];
  if (cells.length > widest) return { values, faults: [fault("", "invalid", TOO_MANY_CELLS)], assumed };
  for (const column of columns) {
    const cell = cells[column.position];
    if (isEmpty(cell)) continue;
    const value = column.read(cell);
    if (value instanceof Unreadable) faults.push(fault(column.field, value.code, value.message));
    values[column.field] = value instanceof Unreadable ? textOf(cell) : value;
    if (column.assumed?.restsOnIt(cell)) assumed.push(column.assumed.code);
  }
  for (const [years, day] of Object.entries(DATE_IN_PLACE_OF)) if (day in values) values[years] = undefined;
  return { values, faults, assumed };
}

/** Words a row's faults, each with its cell, as in `C7 (Sueldo): …`. A field's first fault is enough. */
export function faultsInWords(
  { columns, headings }: Rows,
  { row }: Row,
  faults: readonly Fault[],
  lang: Language,
): string {
  const first = faults.filter(({ field }, index) => faults.findIndex((other) => other.field === field) === index);
  const worded = first.map(({ field, message }) => {
    const instead = DATE_IN_PLACE_OF[field as keyof typeof DATE_IN_PLACE_OF];
    const column = columns.find((one) => one.field === field) ?? columns.find((one) => one.field === instead);
    const place = column ? columnName(column.position) + row : text(`Row ${row}`, `Fila ${row}`)[lang];
    const name = excerpt((column && headings[column.position]) || field);
    return `${place}${name && ` (${name})`}: ${message[lang]}`;
  });
  return worded.join(" ");
}

/** A row's own cells, one for each heading. With `asValues`, a text that was read as a number or a day becomes one. */
export function ownCells({ headings, columns }: Rows, row: Row, asValues = false): Cell[] {
  const cells = headings.map((_, position) => row.cells[position] ?? "");
  for (const { position, kind, read } of asValues ? columns : []) {
    const value = typeof cells[position] === "string" && !isEmpty(cells[position]) && read(cells[position]);
    if (typeof value !== "string") continue;
    const { ungrouped, grouped } = readingsOf(value.replace(/^\$\s*/, ""));
    if (kind === "date") cells[position] = { day: value };
    else if ((kind === "amount" || kind === "number") && (ungrouped ?? grouped))
      cells[position] = Number(ungrouped ?? grouped);
  }
  return cells;
}
