import { excerpt } from "../../values/text.ts";
import { gridContents } from "../layout/grid.ts";
import { sectionsOf } from "../layout/sections.ts";
import { plainWords } from "../layout/vocabulary.ts";
import type { Contents, Grid, ReadOptions } from "../series.ts";
import { refuse, TableFileError, warning } from "../table-file-error.ts";
import { decodeText, startsWith } from "./decode.ts";
import { readDelimited } from "./delimited.ts";
import { societyContents } from "./society.ts";
import { isSocietyExport, readSocietyExport } from "./society-csv.ts";
import { readWorkbook } from "./workbook.ts";
import { readXtbml } from "./xtbml.ts";

export const MAX_FILE_BYTES = 5 * 1024 * 1024;

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];

export function checkFileSize(size: number): void {
  if (size <= MAX_FILE_BYTES) return;
  refuse(
    "too_large",
    undefined,
    "The file is over 5 MB. Save the table alone in a new file.",
    "El archivo supera los 5 MB. Guardá solo la tabla en un archivo nuevo.",
  );
}

/** Tells the format from the bytes, since a file's name often lies. */
export async function contentsOf(bytes: Uint8Array, options: ReadOptions): Promise<Contents> {
  checkFileSize(bytes.length);
  if (startsWith(bytes, ZIP)) return workbookContents(await readWorkbook(bytes), options);
  if (startsWith(bytes, OLD_OFFICE)) {
    refuse(
      "unsupported_format",
      undefined,
      "This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, without a password.",
      "Es un libro .xls antiguo, o tiene contraseña. Guardalo como .xlsx o CSV, sin contraseña.",
    );
  }
  const content = decodeText(bytes);
  if (/^<[?!a-z]/i.test(content.trimStart())) return societyContents(readXtbml(content), options);
  return sheetContents(readDelimited(content), options);
}

function sheetContents(grid: Grid, options: ReadOptions): Contents {
  return isSocietyExport(grid) ? societyContents(readSocietyExport(grid), options) : gridContents(grid);
}

function workbookContents(sheets: readonly Grid[], { sheet: wanted }: ReadOptions): Contents {
  if (wanted !== undefined) {
    const isNamed = ({ sheet = "" }: Grid): boolean => plainWords(sheet).trim() === plainWords(String(wanted)).trim();
    return sheetContents(sheets.find(isNamed) ?? sheets[Number(wanted) - 1] ?? refuseToChoose(sheets), {});
  }
  const tables = sheets.filter((grid) => isSocietyExport(grid) || sectionsOf(grid.rows).length > 0);
  if (tables.length <= 1) return sheetContents(tables[0] ?? sheets[0] ?? { rows: [] }, {});
  return sheetForEachSex(tables) ?? refuseToChoose(tables);
}

/** Several sheets make one table only when each states a sex of its own. */
function sheetForEachSex(sheets: readonly Grid[]): Contents | undefined {
  try {
    const parts = sheets.map((grid) => sheetContents(grid, {}));
    const sexes = parts.flatMap(({ series }) => [...new Set(series.map(({ sex }) => sex))]);
    const baseYears = new Set(parts.map(({ baseYear }) => baseYear));
    if (sexes.includes(undefined) || new Set(sexes).size < sexes.length || baseYears.size > 1) return undefined;
    const names = namesOf(sheets);
    const message = [
      `The sheets ${names} are read as one table.`,
      `Las hojas ${names} se leen como una tabla.`,
    ] as const;
    return {
      series: parts.flatMap(({ series }) => series),
      warnings: [warning("sheets_joined", undefined, ...message), ...parts.flatMap(({ warnings }) => warnings)],
      baseYear: parts[0].baseYear,
    };
  } catch (error) {
    if (error instanceof TableFileError) return undefined;
    throw error;
  }
}

function namesOf(sheets: readonly Grid[]): string {
  return sheets
    .slice(0, 20)
    .map(({ sheet = "" }) => `"${excerpt(sheet)}"`)
    .join(", ");
}

function refuseToChoose(sheets: readonly Grid[]): never {
  return refuse(
    "several_tables",
    undefined,
    `Choose one of the workbook's sheets (--sheet), or save it alone: ${namesOf(sheets)}.`,
    `Elegí una de las hojas del libro (--sheet), o guardala sola: ${namesOf(sheets)}.`,
  );
}
