import { flagOf } from "../../../engine/index.ts";
import { refuse } from "../../sheets/index.ts";
import { hasDecimals, numberIn } from "../layout/cells.ts";
import { wordsOf } from "../layout/section.ts";
import { powerStatedIn } from "../layout/titles.ts";
import { baseYearIn, isYear, powerIn } from "../layout/vocabulary.ts";
import { distinct } from "../lists.ts";
import type { CellOption, Contents, Part, ReadOptions, Row, Series } from "../series.ts";
import { type Range, rangeName, rangesIn, rowNumber } from "./range.ts";

const MOST_HEADINGS = 2;
const MOST_COLUMNS = 200;

/** A series for each column of an option's ranges, against the ages in another's. Its role is still to be settled. */
export function namedColumns(contents: Contents, options: ReadOptions, ages: CellOption, values: CellOption): Series[] {
  const [ageRanges, valueRanges] = [ages, values].map((option) => rangesIn(contents, options, option));
  const isAcross = ageRanges[0].top === ageRanges[0].bottom;
  const [ageStrips, valueStrips] = [ageRanges, valueRanges].map((some) =>
    some.map((range) => stripsOf(range, isAcross)),
  );
  const fits = (strips: Range[], page: number): boolean =>
    ageStrips[page]?.length === 1 &&
    strips.length === valueStrips[0].length &&
    sizeOf(strips[0]) === sizeOf(ageStrips[page][0]);
  if (ageRanges.length !== valueRanges.length || !valueStrips.every(fits) || valueStrips[0].length > MOST_COLUMNS) {
    const [one, other] = [ageRanges, valueRanges].map((some) => some.map(rangeName).join());
    refuse(
      "bad_range",
      undefined,
      `The ages in ${one} (${flagOf(ages)}) do not pair with the values in ${other} (${flagOf(values)}). Name one column or row of ages, with a cell for each value.`,
      `Las edades de ${one} (${flagOf(ages)}) no se corresponden con los valores de ${other} (${flagOf(values)}). Indicá una sola columna o fila de edades, con una celda por valor.`,
    );
  }
  const { grid, top } = valueRanges[0];
  const remarks = grid.rows.filter(({ cells }) => !hasDecimals(cells)).map(wordsOf);
  const [baseYear, otherBaseYear] = distinct(remarks.flatMap((line) => baseYearIn(line) ?? []));
  const titlePower = powerStatedIn(remarks, true);
  return valueStrips[0].map((first, column) => {
    const parts = valueStrips.map((strips, page) => partOf(ageStrips[page][0], strips[column]));
    const headings = headingsOf(first, isAcross);
    return {
      role: "unstated",
      cues: [],
      hasGivenAges: true,
      // Units stated elsewhere on the sheet are those of the rates, and not of a scale.
      power: powerIn(headings.join(" ")) ?? (/improvement/i.test(values) ? undefined : titlePower),
      headings,
      identity: "",
      titles: [],
      scope: `${grid.sheet ?? ""}\t`,
      place: { sheet: grid.sheet, line: parts[0].block.rows[0]?.line ?? top },
      parts,
      notes: [],
      about: { baseYear, otherBaseYear },
    };
  });
}

/** Cuts a range into its columns, or into its rows if the ages run across. */
function stripsOf(range: Range, isAcross: boolean): Range[] {
  const { top, bottom, left, right } = range;
  return isAcross
    ? Array.from({ length: bottom - top + 1 }, (_, step) => ({ ...range, top: top + step, bottom: top + step }))
    : Array.from({ length: right - left + 1 }, (_, step) => ({ ...range, left: left + step, right: left + step }));
}

function sizeOf({ top, bottom, left, right }: Range): number {
  return (bottom - top + 1) * (right - left + 1);
}

/** A strip's cells in order, each as a row of one cell, so that a fault in it can name its line. */
function cellsOf(strip: Range): Row[] {
  const { grid, top, bottom, left } = strip;
  const rows = new Map(
    grid.rows.filter((row) => rowNumber(row) >= top && rowNumber(row) <= bottom).map((row) => [rowNumber(row), row]),
  );
  return Array.from({ length: sizeOf(strip) }, (_, step) => {
    const [number, position] = top === bottom ? [top, left + step] : [top + step, left];
    const row = rows.get(number);
    return { sheet: grid.sheet, line: row?.line ?? number, cells: [row?.cells[position] ?? ""] };
  });
}

function partOf(ages: Range, values: Range): Part {
  const labels = cellsOf(ages);
  const rows = cellsOf(values).map((row, index) => ({ ...row, cells: [...labels[index].cells, ...row.cells] }));
  // A range may include its headings, so the rows before the first age or rate are dropped.
  const start = Math.max(
    0,
    rows.findIndex(({ cells }) => /^\W*\d/.test(cells[0]) || hasDecimals(cells)),
  );
  return { block: { rows: rows.slice(start), ranges: [ages, values].map(rangeName) }, position: 1, agePosition: 0 };
}

/** The nearest labels before a strip's first value, from the furthest to the nearest. */
function headingsOf(strip: Range, isAcross: boolean): string[] {
  const cells = cellsOf({ ...strip, ...(isAcross ? { left: 0 } : { top: 1 }) }).map(({ cells }) => cells[0]);
  const isValue = (cell: string): boolean => Boolean(numberIn(cell)) && !isYear(cell);
  const skipped = isAcross ? strip.left : strip.top - 1;
  const before = cells.slice(
    0,
    Math.max(
      skipped,
      cells.findIndex((cell, index) => index >= skipped && isValue(cell)),
    ),
  );
  return before.filter((cell) => cell && !isValue(cell)).slice(-MOST_HEADINGS);
}
