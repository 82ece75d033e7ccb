import { parse } from "csv-parse/browser/esm/sync";
import { agePosition, tidyCell } from "../layout/cells.ts";
import type { Grid, Row } from "../series.ts";
import { refuse } from "../table-file-error.ts";

// On a tie the earlier delimiter wins. Commas and spaces come last because they also occur inside numbers.
const DELIMITERS = ["\t", ";", "|", ",", " "];
const SAMPLE_LINES = 300;
const SAMPLE_LINE_LENGTH = 400;
const MOST_LINES = 300_000;
const MOST_CELLS = 2_000_000;

/** Reads CSV, TSV and similar text, using the delimiter that yields the most rows with an age and a number. */
export function readDelimited(content: string): Grid {
  // A spreadsheet may save a million rows of bare delimiters. They are blanked, not removed, to keep line numbers.
  const lines = content.split("\n").map((line) => (/[^\s,;|]/.test(line) ? line : ""));
  const filled = lines.filter(Boolean);
  if (filled.length > MOST_LINES || filled.join("").replace(/[^\t;|,]+/g, "").length > MOST_CELLS) {
    refuse(
      "too_large",
      undefined,
      `The file has over ${MOST_LINES} lines or ${MOST_CELLS} cells. Keep the tables that you need.`,
      `El archivo tiene más de ${MOST_LINES} líneas o ${MOST_CELLS} celdas. Dejá las tablas que necesitás.`,
    );
  }
  const sample = filled.slice(0, SAMPLE_LINES).map((line) => line.slice(0, SAMPLE_LINE_LENGTH));
  const scores = DELIMITERS.map(
    (delimiter) => sample.filter((line) => hasAgeAndNumber(roughCells(line, delimiter))).length,
  );
  const delimiter = DELIMITERS[scores.indexOf(Math.max(...scores))];
  const rows = rowsOf(delimiter === " " ? lines.map(singleSpaced) : lines, delimiter);
  return { delimiter, rows: rows.filter(({ cells }) => cells.some(Boolean)) };
}

function hasAgeAndNumber(cells: readonly string[]): boolean {
  return agePosition(cells) >= 0 || agePosition([...cells].reverse()) >= 0;
}

function roughCells(line: string, delimiter: string): string[] {
  return line.replaceAll('"', "").split(delimiter).map(tidyCell);
}

function singleSpaced(line: string): string {
  return line
    .trim()
    .replace(/\s+/g, " ")
    .replace(/(\d) (y m[aá]s|and over|ou mais|und mehr)/i, "$1+")
    .replace(/(\d) ([%‰])/g, "$1$2");
}

/** csv-parse reads up to the last irregular quote. Splitting the rest here halves a large file's time and memory. */
function rowsOf(lines: readonly string[], delimiter: string): Row[] {
  const cell = new RegExp(`("[^"]*"|[^"${delimiter}]*)[${delimiter}]`, "gy");
  const split = (line: string): string[] | undefined => {
    if (!line.includes('"')) return line.split(delimiter);
    const cells = (line + delimiter).match(cell) ?? [];
    return cells.join("").length > line.length
      ? cells.map((written) => (written[0] === '"' ? written.slice(1, -2) : written.slice(0, -1)))
      : undefined;
  };
  const plain: Row[] = [];
  let line = lines.length;
  for (; line > 0; line--) {
    const cells = split(lines[line - 1]);
    if (!cells) break;
    plain.push({ line, cells: cells.map(tidyCell) });
  }
  return [...parsedRows(lines.slice(0, line), delimiter), ...plain.reverse()];
}

function parsedRows(lines: readonly string[], delimiter: string): Row[] {
  const rows: Row[] = [];
  try {
    parse(lines.join("\n"), {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      ltrim: delimiter !== " " && delimiter !== "\t",
      on_record(cells: string[], { lines }: { lines: number }): null {
        rows.push({ line: lines, cells: cells.map(tidyCell) });
        return null;
      },
    });
  } catch {
    refuse(
      "malformed",
      { line: (rows.at(-1)?.line ?? 0) + 1 },
      "A quotation mark opens a cell and is not closed where the cell ends. Remove it, or close it.",
      "Unas comillas abren una celda y no se cierran donde termina. Quitalas o cerralas.",
    );
  }
  return rows;
}
