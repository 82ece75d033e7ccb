import Papa from "papaparse";
import type { Text } from "../../engine/index.ts";
import { decodeText } from "./decode.ts";
import { refuse } from "./file-error.ts";
import { isGuarded, type Row, tidyCell } from "./sheet.ts";

/** On a tie the earlier one wins. Commas come last because they also occur inside numbers. */
export const DELIMITERS = ["\t", ";", "|", ","];
const MOST_LINES = 300_000;
const SAMPLE_LINE_LENGTH = 4000;
// A spreadsheet may save a million lines of bare delimiters.
const FILLED = /[^\s,;|]/;

/** A file's plain text. One that is not text is refused with `notText`. */
export function sheetText(bytes: Uint8Array, notText: Text): string {
  const content = decodeText(bytes);
  if (content.includes("\0") || content.startsWith("%PDF"))
    refuse("unsupported_format", undefined, notText.en, notText.es);
  return plainText(content);
}

/** Gives a text plain line feeds, and drops the invisible marks that programs leave in it. */
export function plainText(content: string): string {
  return content
    .replace(/\r{0,2}\n|\r/g, "\n")
    .replace(/[\uFEFF\u200B\u200E\u200F]/g, "")
    .replaceAll("\x1A", "");
}

/** The lines that hold something. Text past the limits is refused here, before any of it is split. */
export function filledLines(content: string, mostCells: number): string[] {
  const filled = content.split("\n").filter((line) => FILLED.test(line));
  if (filled.length > MOST_LINES || filled.join("").replace(/[^\t;|,]+/g, "").length > mostCells) {
    refuse(
      "too_large",
      undefined,
      `The file has over ${MOST_LINES} lines or ${mostCells} cells. Keep the part that you need.`,
      `El archivo tiene más de ${MOST_LINES} líneas o ${mostCells} celdas. Dejá la parte que necesitás.`,
    );
  }
  return filled;
}

/** The delimiter under which some lines score best. Each line is split alone, so a stray quote spoils no other. */
export function bestDelimiter(
  lines: readonly string[],
  delimiters: readonly string[],
  scoreOf: (rows: Row<string>[]) => number,
): string {
  const scores = delimiters.map((delimiter) =>
    scoreOf(lines.flatMap((line) => splitText(line.slice(0, SAMPLE_LINE_LENGTH), delimiter).rows)),
  );
  return delimiters[scores.indexOf(Math.max(...scores))];
}

/** Splits plain text into the rows that hold something. `strayQuote` is the first line with a quotation mark out of place. */
export function splitText(content: string, delimiter: string): { rows: Row<string>[]; strayQuote?: number } {
  const rows: Row<string>[] = [];
  let strayQuote: number | undefined;
  let line = 1;
  let row = 1;
  // People type a space before a quoted cell, and the parser would then take its quotes for text.
  Papa.parse<string[]>(content.replace(/(^|[,;|]) +(?="[^"])/gm, "$1"), {
    delimiter,
    newline: "\n",
    step({ data, errors }): void {
      if (errors.length > 0) strayQuote ??= line;
      const cells = data.map(tidyCell);
      if (cells.some((cell) => FILLED.test(cell))) rows.push({ line, row, cells, ...guardedIn(data) });
      line += data.join("").split("\n").length;
      row++;
    },
  });
  return { rows, strayQuote };
}

function guardedIn(written: readonly string[]): Pick<Row, "guarded"> | undefined {
  return written.some(isGuarded) ? { guarded: [...written.keys()].filter((at) => isGuarded(written[at])) } : undefined;
}

/** The rows of a file. One with a stray quote is refused, since that quote may have swallowed other rows. */
export function recordsIn(content: string, delimiter: string): Row<string>[] {
  const { rows, strayQuote: line } = splitText(content, delimiter);
  if (line === undefined) return rows;
  refuse(
    "malformed",
    { line },
    "A quotation mark opens a cell and is not closed where the cell ends. Remove it, or close it.",
    "Unas comillas abren una celda y no se cierran donde termina. Quitalas o cerralas.",
  );
}
