import type { CellObject, WorkSheet } from "@e965/xlsx";
import { strFromU8, strToU8, type Unzipped, zipSync } from "fflate";
import { excerpt } from "../../../engine/index.ts";
import { FileError, refuse } from "../file-error.ts";
import { withoutFloatNoise } from "../numbers.ts";
import { type Cell, type Sheet, tidyCell } from "../sheet.ts";
import { startsWith } from "./bytes.ts";
import { streamsOf } from "./compound-file.ts";
import { withUnsavedMarked } from "./formulas.ts";
import { type HiddenRuns, hiddenFinder, hiddenInOpenDocument, hiddenInWorksheets } from "./hidden-rows.ts";
import { openDocumentParts } from "./open-document.ts";
import { refuseOtherKind, refusePassword, refuseTooManyCells } from "./refusals.ts";
import { unzipParts } from "./unzip.ts";
import { withValuesOnly } from "./xls-records.ts";

const MOST_CELLS = 5_000_000;
// SheetJS would take the letters of a garbled address for a column, millions of columns away.
const GARBLED_ADDRESS = /<(?:\w+:)?(?:c|row)\s(?:[^<>]{0,200}\s)?r\s*=\s*["'](?![A-Z]{0,3}\d{1,7}["'])/;
const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const VALUES_ONLY = {
  dense: true,
  cellDates: true,
  cellNF: true,
  cellText: false,
  cellHTML: false,
  cellFormula: false,
} as const;
const ERRORS: Record<number, string> = {
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A",
};

export function isWorkbook(bytes: Uint8Array): boolean {
  return startsWith(bytes, ZIP) || startsWith(bytes, COMPOUND_FILE);
}

/** Each sheet of an .xlsx, .xls or .ods workbook, with the values that its formulas had when it was saved. */
export async function readWorkbook(bytes: Uint8Array, mostMarks: number): Promise<Sheet[]> {
  const { checked, hidden } = unlessDamaged<Checked>(() =>
    startsWith(bytes, ZIP) ? repacked(bytes, mostMarks) : { checked: xlsRecordsIn(bytes) },
  );
  const { read } = await import("./library.ts");
  return unlessDamaged(() => {
    const { SheetNames, Sheets } = read(checked, { type: "array", ...VALUES_ONLY });
    if (SheetNames.length === 0) throw new Error("No sheets");
    const sheets = SheetNames.map((name) => filledRowsOf(Sheets[name]));
    // Limit rows × columns, since one stray cell far from the table can imply billions of empty cells.
    const extent = (rows: FilledRow[]): number =>
      (rows.at(-1)?.line ?? 0) * rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
    if (sheets.reduce((sum, rows) => sum + extent(rows), 0) > MOST_CELLS) refuseTooManyCells();
    return sheets.map((filled, index): Sheet => {
      const { "!rows": rowStyles, "!merges": merges = [] } = Sheets[SheetNames[index]];
      const isHidden = hidden ? hiddenFinder(hidden[index]) : (row: number) => rowStyles?.[row - 1]?.hidden;
      return {
        name: excerpt(String(SheetNames[index] || index + 1)),
        rows: filled
          .map(({ line, cells }) => ({
            line,
            row: line,
            cells: Array.from(cells, cellOf),
            percentages: percentagesIn(cells),
            isHidden: isHidden(line),
          }))
          .filter(({ cells }) => cells.some((cell) => cell !== "")),
        merges: merges.filter(Boolean).map(({ s, e }) => ({ top: s.r + 1, bottom: e.r + 1, left: s.c, right: e.c })),
      };
    });
  });
}

interface Checked {
  readonly checked: Uint8Array;
  /** It is absent for an .xls, whose hidden rows SheetJS finds. */
  readonly hidden?: HiddenRuns[];
}

/** SheetJS gets only the parts that were checked, and so unpacks nothing itself. */
function repacked(file: Uint8Array, mostMarks: number): Checked {
  const parts = unzipParts(file, mostMarks);
  const packed = (kept: Unzipped): Uint8Array => zipSync(kept, { level: 0 });
  if ("content.xml" in parts) return { checked: packed(openDocumentParts(parts)), hidden: hiddenInOpenDocument(parts) };
  const texts = Object.fromEntries(Object.entries(parts).map(([path, part]) => [path, strFromU8(part)]));
  const workbook = Object.keys(texts).find((path) => /workbook\d*\.xml$/i.test(path)) ?? refuseOtherKind();
  if (Object.values(texts).some((xml) => GARBLED_ADDRESS.test(xml))) throw new Error("Garbled address");
  for (const [path, xml] of Object.entries(texts)) {
    const marked = withUnsavedMarked(xml, texts[workbook]);
    if (marked !== xml) parts[path] = strToU8(marked);
  }
  return { checked: packed(parts), hidden: hiddenInWorksheets(texts, workbook) };
}

function xlsRecordsIn(file: Uint8Array): Uint8Array {
  const streams = streamsOf(file);
  if (streams.has("encryptedpackage")) refusePassword();
  const read = streams.get("workbook") ?? streams.get("book") ?? refuseOtherKind();
  return withValuesOnly(read());
}

function unlessDamaged<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    if (error instanceof FileError) throw error;
    if (/password|encrypt/i.test(String(error))) refusePassword();
    return refuse(
      "malformed",
      undefined,
      "The workbook cannot be opened: part of it is missing or damaged. Download it again, or open it in a spreadsheet and save it as .xlsx or CSV.",
      "No se puede abrir el libro: le falta una parte o está dañado. Descargalo de nuevo, o abrilo en una planilla de cálculo y guardalo como .xlsx o CSV.",
    );
  }
}

interface FilledRow {
  readonly line: number;
  readonly cells: readonly (CellObject | undefined)[];
}

/** SheetJS keeps rows in a sparse array. It omits a sheet that it cannot parse, and this function then throws. */
function filledRowsOf(sheet: WorkSheet): FilledRow[] {
  const rows: CellObject[][] = sheet["!data"] ?? [];
  return Object.entries(rows).flatMap(([index, cells]) =>
    cells?.length > 0 ? { line: Number(index) + 1, cells } : [],
  );
}

function cellOf(cell: CellObject | undefined): Cell {
  const value = cell?.v ?? "";
  if (cell?.t === "e") return ERRORS[Number(value)] ?? "#";
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "#" : { day: value.toJSON().slice(0, 10) };
  if (typeof value !== "number") return tidyCell(String(value));
  if (!Number.isFinite(value)) return "#NUM!";
  return Number.isInteger(value) ? value : withoutFloatNoise(value);
}

/** A % sign in quotes or after a backslash is only a label, and does not multiply the number. */
function showsPercentage(cell: CellObject | undefined): boolean {
  return cell?.t === "n" && /^[^"\\]*%/.test(String(cell.z));
}

function percentagesIn(cells: FilledRow["cells"]): number[] | undefined {
  return cells.some(showsPercentage) ? cells.flatMap((cell, at) => (showsPercentage(cell) ? at : [])) : undefined;
}
