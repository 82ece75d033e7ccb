import { excerpt, type Fault, fault, text, type Warning } from "../../engine/index.ts";
import { memoized, plainWords, type Row, textOf } from "../sheets/index.ts";
import { columnInWords, shownColumn } from "./columns/naming.ts";
import type { Filter } from "./columns/orders.ts";
import type { Settings } from "./request.ts";

export interface Selection {
  readonly rows: readonly Row[];
  /** How many rows each setting left out. */
  readonly notices: readonly Warning[];
  /** A value to keep that is in no row is likely mistyped. */
  readonly misfits: readonly Fault[];
}

const plainValue = memoized((value) => plainWords(value).trim());

/** Keeps the rows that pass every column's filters. Of several values that one column keeps, any will do. */
export function selectionOf(
  headings: readonly string[],
  all: readonly Row[],
  filters: readonly Filter[],
  { hiddenRows }: Settings,
): Selection {
  const notices: Warning[] = [];
  const misfits: Fault[] = [];
  let rows = hiddenRows === "skip" ? all.filter(({ isHidden }) => !isHidden) : all;
  const skipped = all.length - rows.length;
  if (skipped > 0)
    notices.push({
      code: "rows_left_out",
      message: text(`Hidden rows left out: ${skipped}.`, `Filas ocultas omitidas: ${skipped}.`),
    });

  for (const position of new Set(filters.map((filter) => filter.position))) {
    const own = filters.filter((filter) => filter.position === position);
    const valueIn = ({ cells }: Row): string => plainValue(textOf(cells[position]));
    const [kept, dropped] = [true, false].map(
      (keeps) => new Set(own.flatMap((filter) => (filter.keeps === keeps ? plainValue(filter.value) : []))),
    );
    const passing = rows.filter((row) => (kept.size === 0 || kept.has(valueIn(row))) && !dropped.has(valueIn(row)));
    const column = columnInWords(headings, position);
    const count = rows.length - passing.length;
    const message = text(
      `Rows left out by column ${column}: ${count}.`,
      `Filas omitidas por la columna ${column}: ${count}.`,
    );
    notices.push({ code: "rows_left_out", message });
    const present = new Set(all.map(valueIn));
    for (const { value } of own.filter((filter) => filter.keeps && !present.has(plainValue(filter.value)))) {
      const samples = `"${shownColumn(headings, all, position).samples.join('", "')}"`;
      const absent = text(
        `No row has "${excerpt(value)}" in column ${column}. Give one of its values, such as ${samples}.`,
        `Ninguna fila tiene "${excerpt(value)}" en la columna ${column}. Indicá uno de sus valores, como ${samples}.`,
      );
      misfits.push(fault("where", "invalid", absent));
    }
    rows = passing;
  }
  return { rows, notices, misfits };
}
