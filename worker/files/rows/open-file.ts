import { excerpt, refuse, type Shape, text } from "../../engine/index.ts";
import {
  bestDelimiter,
  DELIMITERS,
  FileError,
  filledLines,
  isWorkbook,
  type Row,
  readWorkbook,
  recordsIn,
  type Sheet,
  sheetText,
} from "../sheets/index.ts";
import { headingRowOf } from "./layout.ts";
import { isWebPage, readWebPage } from "./web-page.ts";

// This much XML holds 100,000 rows of a dozen columns.
const MOST_MARKS = 9_000_000;
const MOST_CELLS = 5_000_000;
const MOST_FILE_BYTES = 20 * 1024 * 1024;
const SAMPLE_LINES = 60;

const NOT_ROWS = text(
  "This is not a file of rows. Save it as CSV in UTF-8 or, for the command or the site, as .xlsx, .xls or .ods.",
  "Este no es un archivo de filas. Guardalo como CSV en UTF-8 o, para el comando o el sitio, como .xlsx, .xls u .ods.",
);

const TOO_LARGE = text(
  "The file is over 20 MB. Remove the columns that are not needed, or split it.",
  "El archivo supera los 20 MB. Quitá las columnas que no hagan falta, o dividilo.",
);

export function checkRowsFileSize(size: number): void {
  if (size > MOST_FILE_BYTES) refuse("", "too_large", TOO_LARGE);
}

/** The sheets of a workbook or a web page, or the one of a text. The format is told from the bytes, since extensions are often wrong. */
export async function sheetsIn(bytes: Uint8Array, fields: Shape): Promise<Sheet[]> {
  checkRowsFileSize(bytes.length);
  if (isWorkbook(bytes)) return readWorkbook(bytes, MOST_MARKS).catch(refuseFile);
  if (!isWebPage(bytes)) return [sheetInText(bytes, fields)];
  const tables = await readWebPage(bytes).catch(refuseFile);
  return tables.some(({ rows }) => rows.length > 0) ? tables : refuse("", "invalid", NOT_ROWS);
}

/** Reads CSV or pasted cells, with the delimiter under which the most headings name a field. */
export function sheetInText(bytes: Uint8Array, fields: Shape): Sheet {
  try {
    // Excel takes a first line such as "sep=;" as an order, and does not show it as a row.
    const content = sheetText(bytes, NOT_ROWS).replace(/^"?sep=."?\n/i, "");
    const sample = filledLines(content, MOST_CELLS).slice(0, SAMPLE_LINES);
    const delimiter = bestDelimiter(sample, DELIMITERS, (rows) => scoreOf(rows, fields));
    return { rows: recordsIn(content, delimiter) };
  } catch (error) {
    refuseFile(error);
  }
}

/** Headings that name a field count first, and then the rows that are as wide as the headings. */
function scoreOf(rows: readonly Row[], fields: Shape): number {
  const { index, known } = headingRowOf(rows, fields);
  const width = rows[index]?.cells.length;
  const alike = rows.filter(({ cells }) => cells.length === width).length;
  return (SAMPLE_LINES + 1) * known + (known > 0 || width > 1 ? alike : 0);
}

/** Turns a refusal of the file readers into one of the API's. */
function refuseFile(error: unknown): never {
  if (!(error instanceof FileError)) throw error;
  refuse("", error.code === "too_large" ? "too_large" : "invalid", error.text);
}

/** The sheets that look like lists of these fields. If none does, those that hold anything. */
export function likelySheets(sheets: readonly Sheet[], fields: Shape): readonly Sheet[] {
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const known = filled.map(({ rows }) => Math.min(2, headingRowOf(rows, fields).known));
  return filled.length > 0 ? filled.filter((_, index) => known[index] === Math.max(...known)) : sheets.slice(0, 1);
}

/** The sheet that is asked for, by name or number, or else the only likely one. */
export function chosenSheet(sheets: readonly Sheet[], fields: Shape, asked?: string): Sheet {
  const named = sheets.find(({ name }) => name?.toLowerCase() === asked?.toLowerCase());
  const found = asked ? [named ?? sheets[Number(asked) - 1]].filter(Boolean) : likelySheets(sheets, fields);
  if (found.length === 1) return found[0];
  const names = (asked ? sheets : found).map(({ name = "1" }) => `"${name}"`).join(", ");
  const message = asked
    ? text(`There is no sheet "${excerpt(asked)}". Use ${names}.`, `No hay una hoja "${excerpt(asked)}". Usá ${names}.`)
    : text(`Several sheets have rows. Choose one of ${names}.`, `Hay filas en varias hojas. Elegí entre ${names}.`);
  refuse("rowsSheet", asked ? "invalid" : "ambiguous", message);
}
