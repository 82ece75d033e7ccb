import { excerpt, flagOf } from "../../../engine/index.ts";
import { columnName, refuse } from "../../sheets/index.ts";
import { sheetNumberOf } from "../choice/narrow.ts";
import { abridgedList } from "../lists.ts";
import type { CellOption, Contents, Grid, ReadOptions, Row } from "../series.ts";

const CORNER = String.raw`\$?([A-Z]{1,3})(?:\$?([1-9]\d{0,6}))?`;
const RANGE = new RegExp(
  String.raw`\s*=?(?:\$?(?:'((?:[^']|'')+)'|([^'!,;]+?))[!.])?${CORNER}:${CORNER}\s*(?:[,;]|$)`,
  "iy",
);
const MOST_RANGES = 50;
const MOST_CELLS = 100_000;

/** A rectangle of a sheet. Rows count from 1 and columns from 0, and both ends are included. */
export interface Range {
  readonly grid: Grid;
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export function rangeName({ top, bottom, left, right }: Range): string {
  return `${columnName(left)}${top}:${columnName(right)}${bottom}`;
}

export function rowNumber({ row, line }: Row): number {
  return row ?? line;
}

/** Reads an option's ranges: B4:B94, $B$4:$B$94, B:B or 'My sheet'!B4:B94, alone or joined by commas. */
export function rangesIn(contents: Contents, options: ReadOptions, option: CellOption): Range[] {
  const written = options[option]?.trim() ?? "";
  const ranges: Range[] = [];
  const positionOf = (letters: string): number =>
    [...letters.toUpperCase()].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;
  for (let at = 0; at < written.length; at = RANGE.lastIndex) {
    RANGE.lastIndex = at;
    const [, quoted, bare, firstColumn, firstRow, lastColumn, lastRow] = RANGE.exec(written) ?? [];
    if (!firstColumn || !firstRow !== !lastRow || ranges.length === MOST_RANGES) {
      refuse(
        "bad_range",
        undefined,
        `"${excerpt(written)}" is not a range of cells (${flagOf(option)}). Write one such as B4:B94, or up to ${MOST_RANGES} joined by commas.`,
        `"${excerpt(written)}" no es un rango de celdas (${flagOf(option)}). Escribí uno como B4:B94, o hasta ${MOST_RANGES} unidos por comas.`,
      );
    }
    const grid = sheetOf(contents, { ...options, sheet: quoted?.replaceAll("''", "'") ?? bare ?? options.sheet });
    const end = rowNumber(grid.rows[grid.rows.length - 1]);
    const [top, bottom] = [Number(firstRow ?? 1), Number(lastRow ?? end)].sort((one, other) => one - other);
    const [left, right] = [firstColumn, lastColumn].map(positionOf).sort((one, other) => one - other);
    if ((bottom - top + 1) * (right - left + 1) > MOST_CELLS) {
      refuse(
        "too_large",
        undefined,
        `"${excerpt(written)}" has over ${MOST_CELLS} cells (${flagOf(option)}). Name only the table's.`,
        `"${excerpt(written)}" tiene más de ${MOST_CELLS} celdas (${flagOf(option)}). Indicá solo las de la tabla.`,
      );
    }
    ranges.push({ grid, top, bottom, left, right });
  }
  return ranges;
}

function sheetOf(contents: Contents, options: ReadOptions): Grid {
  const filled = contents.sheets.filter(({ rows }) => rows.length > 0);
  if (filled.length === 0) {
    refuse(
      "bad_range",
      undefined,
      "Only a workbook or a CSV with something in it has cells to name. Read this file without them.",
      "Solo un libro o un CSV con contenido tiene celdas para indicar. Leé este archivo sin ellas.",
    );
  }
  const number = sheetNumberOf(contents, options);
  const isOnly = filled[0].sheet === undefined || (number === undefined && filled.length === 1);
  const grid = isOnly ? filled[0] : contents.sheets[(number ?? 0) - 1];
  if (filled.includes(grid)) return grid;
  const names = abridgedList(
    filled.map(({ sheet }) => `"${sheet}"`),
    24,
  );
  const example = `'${filled[0].sheet}'!B4:B94`;
  return refuse(
    "bad_range",
    undefined,
    `Say which sheet has the cells, as in ${example}. The sheets are ${names}.`,
    `Indicá en qué hoja están las celdas, como en ${example}. Las hojas son ${names}.`,
  );
}
