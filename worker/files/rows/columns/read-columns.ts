import { checksOf, type Shape } from "../../../engine/index.ts";
import { type Cell, isEmpty, type Row, textOf, Unreadable } from "../../sheets/index.ts";
import { Amount, amountReader } from "../cells/amounts.ts";
import { currencyReader } from "../cells/currencies.ts";
import { dateReader } from "../cells/dates.ts";
import { type ColumnReader, type ColumnToRead, type FileToRead, type Kind, kindOf } from "../cells/kinds.ts";
import { numberReader } from "../cells/numbers.ts";
import { frequencyReader, sexReader, wordReader } from "../cells/words.ts";
import type { Mapping } from "./mapping.ts";

export interface Column extends ColumnReader {
  readonly position: number;
  readonly field: string;
  readonly kind: Kind;
  /** How many of its cells are not empty. */
  readonly filled: number;
}

const READERS: Record<Kind, (column: ColumnToRead, file: FileToRead) => ColumnReader> = {
  id: () => ({ read: textOf }),
  sex: sexReader,
  date: dateReader,
  amount: amountReader,
  currency: currencyReader,
  frequency: frequencyReader,
  number: numberReader,
  word: ({ schema }) => wordReader(checksOf(schema).type === "boolean"),
};

/** Makes a reader for each column that gives a field. An empty column gives nothing, unless it is of amounts. */
export function columnsOf(
  headings: readonly string[],
  rows: readonly Row[],
  mapping: Mapping,
  fields: Shape,
  file: FileToRead,
): Column[] {
  return mapping.flatMap((field, position) => {
    if (!field) return [];
    const cells = rows.map((row) => row.cells[position]).filter((cell) => !isEmpty(cell));
    const kind = kindOf(field, fields[field]);
    if (cells.length === 0 && kind !== "amount") return [];
    const reader = READERS[kind]({ field, schema: fields[field], heading: headings[position], cells }, file);
    return { ...reader, position, field, kind, filled: cells.length };
  });
}

/** Keeps the fullest column of each field. `rivals` has those of each field whose columns differ in some row. */
export function oneForEachField(
  all: readonly Column[],
  rows: readonly Row[],
): { columns: Column[]; rivals: Column[][] } {
  const groups = [...new Set(all.map(({ field }) => field))].map((field) => all.filter((one) => one.field === field));
  const columns = groups.map((group) => group.reduce((best, one) => (one.filled > best.filled ? one : best)));
  const rivals = groups.filter((group, index) =>
    group.some((other) => other !== columns[index] && !agrees(other, columns[index], rows)),
  );
  return { columns, rivals };
}

function agrees(other: Column, kept: Column, rows: readonly Row[]): boolean {
  return rows.every(({ cells }) => {
    const cell = cells[other.position];
    return isEmpty(cell) || meaningOf(other, cell) === meaningOf(kept, cells[kept.position] ?? "");
  });
}

function meaningOf({ read, timesAYear }: Column, cell: Cell): string {
  const value = read(cell);
  if (value instanceof Amount) return `${Number(value.dividedBy(timesAYear === 1 ? 12 : 1))} ${value.currency}`;
  return value instanceof Unreadable ? `? ${textOf(cell)}` : String(value).replace(",", ".");
}
