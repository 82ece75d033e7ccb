import { excerpt, refuse, type Shape, text, type Warning } from "../../engine/index.ts";
import { type Cell, isEmpty, plainWords, type Row, type Sheet, sexIn, textOf } from "../sheets/index.ts";
import type { Mapping } from "./columns.ts";
import { fieldNamed } from "./headings.ts";
import { kindOf } from "./kinds.ts";

const LAST_ROW_FOR_HEADINGS = 50;
const MOST_COLUMNS = 200;

function knownIn(cells: readonly Cell[], fields: Shape): number {
  const named = cells
    .slice(0, MOST_COLUMNS)
    .map((cell) => typeof cell === "string" && cell && fieldNamed(cell, fields));
  return new Set(named.filter(Boolean)).size;
}

/** Finds the row with the most headings that name a field or, if none has any, the first of the fullest. */
export function headingRowOf(rows: readonly Row[], fields: Shape): { index: number; known: number } {
  const first = rows.slice(0, LAST_ROW_FOR_HEADINGS);
  const known = first.map(({ cells }) => knownIn(cells, fields));
  const most = Math.max(0, ...known);
  const scores = most > 0 ? known : first.map(({ cells }) => cells.filter((cell) => cell !== "").length);
  return { index: scores.indexOf(Math.max(...scores)), known: most };
}

export interface Layout {
  /** One for each column. They are empty where a sheet starts straight with its data. */
  readonly headings: readonly string[];
  /** Every row under the headings. */
  readonly rows: readonly Row[];
  /** In a text, a row with more cells than this has a delimiter inside a value. */
  readonly widest?: number;
}

const TOO_WIDE = text(
  `The rows have over ${MOST_COLUMNS} columns. Remove those that are not needed.`,
  `Las filas tienen más de ${MOST_COLUMNS} columnas. Quitá las que no hagan falta.`,
);

/** Leaves out any title above the headings, and the empty columns at the right. */
export function layoutOf({ name, rows }: Sheet, fields: Shape): Layout {
  const { index, known } = headingRowOf(rows, fields);
  const top = rows[index]?.cells ?? [];
  const isHeaded = known > 0 || !top.some((cell) => /^\W*\d/.test(textOf(cell)));
  const below = rows.slice(isHeaded ? index + 1 : index);
  const filledWidth = (cells: readonly Cell[]): number => cells.map((cell) => cell !== "").lastIndexOf(true) + 1;
  const filled = below.reduce((most, { cells }) => Math.max(most, filledWidth(cells)), filledWidth(top));
  // Some programs end every row but the headings with a delimiter.
  const isPadded = filled <= top.length && below.every(({ cells }) => cells.length === below[0].cells.length);
  const widest = name === undefined && isHeaded && !isPadded ? top.length : undefined;
  const width = Math.min(filled, widest ?? Infinity);
  if (width > MOST_COLUMNS) refuse("", "too_large", TOO_WIDE);
  const headings = Array.from({ length: width }, (_, position) => (isHeaded ? textOf(top[position]) : ""));
  return { headings, rows: below, widest };
}

const TOTALS = /^(?:(?:sub|grand? ?)?-? ?total(?:es|s)?|sumas?|sum|promedios?|average)\b\W*/;
const ROWS_NAMED = 5;

/** Parts the rows of data from totals, notes and repeated headings, and names those in a notice. */
export function dataRows(
  { headings, rows }: Layout,
  mapping: Mapping,
  fields: Shape,
): { rows: Row[]; notice?: Warning } {
  const kinds = mapping.map((field) => field && kindOf(field, fields[field]));
  const ofPeople = kinds.flatMap((kind, position) => (kind && !["amount", "id"].includes(kind) ? position : []));
  const others = kinds.flatMap((kind, position) => (kind === "amount" ? [] : position));

  const isLeftOut = ({ cells, row }: Row, index: number): boolean => {
    const first = cells.findIndex((cell) => typeof cell !== "string" || /[\p{L}\d]/u.test(cell));
    if (first < 0) return true;
    const lacks = (position: number): boolean => position === first || isEmpty(cells[position]);
    // A sum may stand under its column with no label.
    if (index > 1 && index === rows.length - 1 && others.length > 1 && others.every((at) => isEmpty(cells[at])))
      return true;
    const label = cells[first];
    if (typeof label !== "string" || !/\p{L}/u.test(label)) return false;
    if (label === headings[first]) return isHeadingsAgain(cells, row);
    const words = /^[gpsat]/i.test(label) ? plainWords(label) : "";
    if (TOTALS.test(words) && (!words.replace(TOTALS, "") || ofPeople.some(lacks))) return true;
    const isAlone = headings.length > 1 && cells.every((_, position) => lacks(position));
    return isAlone && kinds[first] !== "word" && /\p{L}{4}/u.test(label) && (label.includes(" ") || !sexIn(label));
  };
  const isHeadingsAgain = (cells: readonly Cell[], row: number): boolean => {
    if (headings.every((heading, position) => heading === textOf(cells[position]))) return true;
    if (knownIn(cells, fields) < 2) return false;
    const message = text(
      `Row ${row} starts another list, with other headings. Keep one list in each sheet.`,
      `En la fila ${row} empieza otra lista, con otros encabezados. Dejá una sola lista por hoja.`,
    );
    refuse("", "invalid", message);
  };

  const kept: Row[] = [];
  const leftOut: Row[] = [];
  for (const [index, row] of rows.entries()) (isLeftOut(row, index) ? leftOut : kept).push(row);
  if (leftOut.length === 0) return { rows: kept };
  const named = leftOut
    .slice(0, ROWS_NAMED)
    .map(({ row, cells }) => `${row} ("${excerpt(textOf(cells.find((cell) => cell !== "")))}")`);
  const listed = `${named.join(", ")}${leftOut.length > ROWS_NAMED ? `… (${leftOut.length})` : ""}`;
  const message = text(
    `Rows left out as totals, notes or headings: ${listed}.`,
    `Filas omitidas por ser totales, notas o encabezados: ${listed}.`,
  );
  return { rows: kept, notice: { code: "rows_left_out", message } };
}
