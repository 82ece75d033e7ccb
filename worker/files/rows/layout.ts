import { refuse, type Shape, text } from "../../engine/index.ts";
import { type Cell, type Merge, type Row, type Sheet, textOf } from "../sheets/index.ts";
import { fieldNamed } from "./columns/headings.ts";

const LAST_ROW_FOR_HEADINGS = 50;
const MOST_COLUMNS = 200;
const MOST_MERGED_CELLS = 5_000_000;

/** How many fields a row names. A lone one beside a number is a value, such as "Pensión" in a row of data. */
export function knownIn(cells: readonly Cell[], fields: Shape): number {
  const first = cells.slice(0, MOST_COLUMNS);
  const { size } = new Set(
    first.flatMap((cell) => (typeof cell === "string" && fieldNamed(cell, fields)?.field) || []),
  );
  return size === 1 && first.some((cell) => /^[$ ]*\d[-\d.,/]*$/.test(textOf(cell))) ? 0 : size;
}

function startsWithNumber(cells: readonly Cell[]): boolean {
  return cells.some((cell) => /^\W*\d/.test(textOf(cell)));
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
  /** All that stands above the headings. */
  readonly title: string;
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
const TOO_MERGED = text(
  "Too many cells are merged. Copy the rows to a new workbook, as values.",
  "Hay demasiadas celdas combinadas. Copiá las filas a un libro nuevo, como valores.",
);

/** Parts a sheet into its title, its headings and its rows, and leaves out the empty columns at the right. */
export function layoutOf(sheet: Sheet, fields: Shape): Layout {
  const { name, merges = [] } = sheet;
  const rows = withMergesFilled(sheet.rows, merges);
  const { index, known } = headingRowOf(rows, fields);
  const top = rows[index]?.cells ?? [];
  const isHeaded = known > 0 || !startsWithNumber(top);
  const headingRows = isHeaded ? rowsOfHeadings(rows, index, merges) : [];
  // With no headings, a fuller row further down must not turn the first rows of data into a title.
  const start = isHeaded ? index : rows.findIndex(({ cells }) => startsWithNumber(cells.slice(1)) || cells === top);
  const below = rows.slice(start + headingRows.length);
  const filledWidth = (cells: readonly Cell[]): number => cells.map((cell) => cell !== "").lastIndexOf(true) + 1;
  const filled = [...headingRows, ...below].reduce((most, { cells }) => Math.max(most, filledWidth(cells)), 0);
  // Some programs end every row but the headings with a delimiter.
  const isPadded = filled <= top.length && below.every(({ cells }) => cells.length === below[0].cells.length);
  const widest = name === undefined && isHeaded && !isPadded ? top.length : undefined;
  const width = Math.min(filled, widest ?? Infinity);
  if (width > MOST_COLUMNS) refuse("", "too_large", TOO_WIDE);
  const headings = Array.from({ length: width }, (_, position) => headingAt(position, headingRows, merges));
  const title = rows.slice(0, Math.max(0, start)).flatMap(({ cells }) => cells.map((cell) => textOf(cell)));
  return { title: title.filter(Boolean).join(" "), headings, rows: below, widest };
}

/** A merged cell counts in each of its rows. */
function withMergesFilled(rows: readonly Row[], merges: readonly Merge[]): readonly Row[] {
  const tall = merges.filter(({ top, bottom, left }) => bottom > top && left < MOST_COLUMNS);
  if (tall.length === 0) return rows;
  const last = rows.at(-1)?.row ?? 0;
  const covered = tall.reduce((sum, { top, bottom }) => sum + Math.max(0, Math.min(bottom, last) - top), 0);
  if (covered > MOST_MERGED_CELLS) refuse("", "too_large", TOO_MERGED);
  const copies = new Map(rows.map((row) => [row.row, { ...row, cells: [...row.cells] }]));
  for (const { top, bottom, left } of tall) {
    const value = copies.get(top)?.cells[left] ?? "";
    for (let row = top + 1; row <= Math.min(bottom, last); row++) {
      const cells = copies.get(row)?.cells ?? [];
      while (cells.length < left) cells.push("");
      cells[left] = value;
    }
  }
  return [...copies.values()];
}

/** Headings take more than one row where some of them are merged downwards. */
function rowsOfHeadings(rows: readonly Row[], index: number, merges: readonly Merge[]): Row[] {
  const first = rows[index]?.row;
  const last = merges.reduce((most, { top, bottom }) => (top === first ? Math.max(most, bottom) : most), first);
  const spanned = rows.slice(index, index + 3).filter(({ row }) => row <= last);
  return spanned.filter(({ cells }, place) => place === 0 || !startsWithNumber(cells));
}

/** Joins a column's heading from its rows, as "Sueldo" merged across "Básico" and "Bruto" gives "Sueldo Bruto". */
function headingAt(position: number, headingRows: readonly Row[], merges: readonly Merge[]): string {
  const parts = headingRows.map(({ row, cells }) => {
    const isAbove = ({ top, left, right }: Merge): boolean => top === row && left <= position && position <= right;
    return textOf(cells[(headingRows.length > 1 ? merges.find(isAbove)?.left : undefined) ?? position]);
  });
  return [...new Set(parts.filter(Boolean))].join(" ");
}
