import { text } from "../../../engine/index.ts";
import {
  type Cell,
  FileError,
  isWorkbook,
  outcomeOf,
  readWorkbook,
  refuse,
  type Sheet,
  settledWith,
  sheetText,
  textOf,
} from "../../sheets/index.ts";
import { seriesInGrid } from "../layout/grid.ts";
import type { Contents, Grid, Series } from "../series.ts";
import { readDelimited } from "./delimited.ts";
import { societySeries } from "./society.ts";
import { isSocietyExport, readSocietyExport } from "./society-csv.ts";
import { readXtbml } from "./xtbml.ts";

export const MAX_FILE_BYTES = 5 * 1024 * 1024;
// A cell takes about six marks of XML. This many are parsed within the time and memory of docs/performance.md.
const MOST_MARKS = 2_200_000;

const NOT_A_TABLE_FILE = text(
  "This is not a table file. Use XTbML, a workbook (.xlsx, .xls or .ods), or CSV or TSV in UTF-8, Windows-1252, or UTF-16 with its byte-order mark.",
  "Este no es un archivo de tabla. Usá XTbML, un libro (.xlsx, .xls u .ods), o CSV o TSV en UTF-8, Windows-1252, o UTF-16 con su marca de orden de bytes.",
);

export function checkFileSize(size: number): void {
  if (size <= MAX_FILE_BYTES) return;
  refuse(
    "too_large",
    undefined,
    "The file is over 5 MB. Save the table alone in a new file.",
    "El archivo supera los 5 MB. Guardá solo la tabla en un archivo nuevo.",
  );
}

/** Finds every series in a file. The format is detected from the bytes, since a file's extension is often wrong. */
export async function openTableFile(bytes: Uint8Array): Promise<Contents> {
  checkFileSize(bytes.length);
  if (isWorkbook(bytes)) return contentsOf((await readWorkbook(bytes, MOST_MARKS)).map(asGrid));
  const content = sheetText(bytes, NOT_A_TABLE_FILE);
  if (/^<[?!a-z]/i.test(content.trimStart())) return { series: societySeries(readXtbml(content)), sheets: [] };
  return contentsOf([readDelimited(content)]);
}

function asGrid({ name: sheet, rows }: Sheet): Grid {
  // A workbook's 1.234 is written 1.2340, so that its point cannot later be taken for a thousands separator.
  const written = (cell: Cell): string => (typeof cell === "number" ? settledWith(".", String(cell)) : textOf(cell));
  return { sheet, rows: rows.map(({ line, cells }) => ({ sheet, line, cells: cells.map(written) })) };
}

/** A sheet's fault is recorded and not thrown, so that the other sheets can still be read. */
function contentsOf(grids: readonly Grid[]): Contents {
  const outcomes = grids.map((grid) =>
    outcomeOf(() => (isSocietyExport(grid) ? societySeries(readSocietyExport(grid)) : seriesInGrid(grid))),
  );
  const inSheet = (series: Series, index: number): Series =>
    series.place.sheet === undefined ? series : { ...series, sheetNumber: index + 1 };
  return {
    series: outcomes.flatMap((found, index) => (Array.isArray(found) ? found.map((one) => inSheet(one, index)) : [])),
    sheets: outcomes.map((fault, index) => (fault instanceof FileError ? { ...grids[index], fault } : grids[index])),
  };
}
