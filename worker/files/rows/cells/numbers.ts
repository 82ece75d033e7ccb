import { attempt, InputError, metadataOf, readerOf, type Shape, shiftPoint, text } from "../../../engine/index.ts";
import { type Cell, type Row, textOf, Unreadable } from "../../sheets/index.ts";
import { countsYears } from "../columns/fields.ts";
import type { Mapping } from "../columns/mapping.ts";
import type { ColumnReader, ColumnToRead } from "./kinds.ts";
import { isInMonths } from "./periods.ts";

const LONGEST_CELL = 80;

/** Drops what people write around a number and that changes nothing: `1'000`, `$ 1.000,-` and `65 años`. */
export function bare(cell: string): string {
  if (cell.length > LONGEST_CELL) return cell;
  return cell.replace(/(\d)['’](?=\d)/g, "$1 ").replace(/(\d)(?:[.,]-|\s*(?:a[ñn]os?|years?))$/i, "$1");
}

function plain(cell: Cell): string | number {
  return typeof cell === "number" ? cell : bare(textOf(cell));
}

/** It is NaN for anything but a bare number. */
function numberIn(cell: Cell): number {
  return Number(String(plain(cell)).replace(",", "."));
}

/** Reads ages, years and rates. Years under a heading in months are divided by 12. */
export function numberReader(column: ColumnToRead): ColumnReader {
  if (metadataOf(column.schema).isFraction) return rateReader(column);
  if (!countsYears(column.field) || !isInMonths(column.heading)) return { read: plain };
  return { read: (cell) => Number(textOf(cell).replace(",", ".")) / 12 || plain(cell) };
}

/** Under a heading with a % sign, bare numbers are percentages if any is above 1. Under any other, they are fractions. */
function rateReader({ schema, heading, cells }: ColumnToRead): ColumnReader {
  const largest = cells.reduce((most: number, cell) => Math.max(most, Math.abs(numberIn(cell)) || 0), 0);
  const saysPercent = /%|porcentaje|percent/i.test(heading);
  const isInDoubt = saysPercent ? largest <= 1 : isRefusedBare(largest, schema);
  return {
    read(cell: Cell): unknown {
      if (!numberIn(cell)) return plain(cell);
      if (!isInDoubt) return saysPercent ? `${plain(cell)}%` : plain(cell);
      const message = text(
        `In this column, ${plain(cell)} may be a percentage or a fraction. Write each rate as text with its % sign.`,
        `En esta columna, ${plain(cell)} puede ser un porcentaje o una fracción. Escribí cada tasa como texto, con el signo %.`,
      );
      return new Unreadable("ambiguous", message);
    },
  };
}

/** Says whether the field takes a number of this size for a percentage that lacks its sign. */
function isRefusedBare(rate: number, schema: Shape[string]): boolean {
  const read = attempt(() => readerOf({ rate: schema })({ rate }));
  return read instanceof InputError && read.faults[0].code === "ambiguous";
}

/** A workbook holds 3% as 0.03. In a column of rates it is read as it shows, which leaves no doubt of its size. */
export function withPercentSigns(rows: readonly Row[], mapping: Mapping, fields: Shape): Row[] {
  const isOfRates = mapping.map((field) => field && metadataOf(fields[field]).isFraction);
  return rows.map((row) => {
    const signed = row.percentages?.filter((position) => isOfRates[position]);
    if (!signed?.length) return row;
    return {
      ...row,
      cells: row.cells.map((cell, at) => (signed.includes(at) ? `${shiftPoint(Number(cell), 2)}%` : cell)),
    };
  });
}
