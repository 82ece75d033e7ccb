import { strFromU8, strToU8, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { excerpt } from "../../values/text.ts";
import { tidyCell, withoutFloatNoise } from "../layout/cells.ts";
import type { Grid } from "../series.ts";
import { refuse, TableFileError } from "../table-file-error.ts";
import { unzipParts } from "./unzip.ts";

const MOST_CELLS = 5_000_000;
const EXCEL_ROWS = 1_048_576;
// An r attribute, not the namespace of that name: its column, its row, and whether the tag is empty. A garbled one has no groups.
const ADDRESS = /(?<!xmlns)[\s:"']r\s*=\s*["'](?:([A-Z]{0,3})(\d{1,7})["'](?=([^<>]{0,200}\/>)?))?/g;

/** Each sheet of an .xlsx workbook, with the values that its formulas had when it was saved. */
export async function readWorkbook(bytes: Uint8Array): Promise<Grid[]> {
  try {
    const parts = unzipParts(bytes);
    checkExtent(Object.values(parts));
    for (const [path, part] of Object.entries(parts)) parts[path] = withErrorsAsText(part);
    // Repacked without compression: the library would inflate large parts in a blob Worker, which a strict CSP forbids.
    const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).slice().buffer);
    return sheets.map(({ sheet: name, data }) => {
      const sheet = excerpt(String(name));
      const rows = data.flatMap((cells, index) =>
        cells.some((cell) => cell !== null) ? [{ sheet, line: index + 1, cells: cells.map(cellText) }] : [],
      );
      return { sheet, rows };
    });
  } catch (error) {
    if (error instanceof TableFileError) throw error;
    return refuse(
      "malformed",
      undefined,
      "This is a damaged workbook, or another kind of archive. Open it in a spreadsheet and save it as .xlsx or CSV.",
      "Es un libro dañado u otro tipo de archivo comprimido. Abrilo en una planilla de cálculo y guardalo como .xlsx o CSV.",
    );
  }
}

/** The library fills each sheet's whole rectangle, so one stray cell far away would exhaust the memory. */
function checkExtent(parts: readonly Uint8Array[]): void {
  let cells = 0;
  for (const part of parts) {
    let [lastRow, lastFilledRow, lastFilledColumn] = [0, 0, 0];
    const xml = strFromU8(part);
    if (!xml.includes("sheetData")) continue;
    for (const [, letters, digits, empty] of xml.matchAll(ADDRESS)) {
      if (!digits) throw new Error("Garbled address");
      lastRow = Math.max(lastRow, Number(digits));
      if (!letters || empty) continue;
      const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
      lastFilledRow = lastRow;
      lastFilledColumn = Math.max(lastFilledColumn, column);
    }
    cells += lastRow + lastFilledRow * lastFilledColumn;
    if (lastRow <= EXCEL_ROWS && cells <= MOST_CELLS) continue;
    refuse(
      "too_large",
      undefined,
      "The workbook spreads over more than 5 million cells. Copy the table to a new workbook.",
      "El libro abarca más de 5 millones de celdas. Copiá la tabla a un libro nuevo.",
    );
  }
}

/** The library reads a formula's #DIV/0! as an empty cell, which would hide it. */
function withErrorsAsText(part: Uint8Array): Uint8Array {
  const [xml, errorType] = [strFromU8(part), /\st=["']e["']/g];
  return errorType.test(xml) ? strToU8(xml.replace(errorType, ' t="str"')) : part;
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toJSON()?.slice(0, 10) ?? "#";
  if (typeof cell !== "number") return tidyCell(String(cell ?? ""));
  // A fourth decimal keeps the number 1.234 from being read as a thousand and more.
  return String(withoutFloatNoise(cell)).replace(/^[1-9]\d{0,2}\.\d{3}$/, "$&0");
}
