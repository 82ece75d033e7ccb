import { Money } from "../../engine/index.ts";
import { PERIODIC_AMOUNTS } from "./columns/fields.ts";
import type { Column } from "./columns/read-columns.ts";
import { type Rows, rowReader } from "./read-row.ts";
import type { RowsRequest, Shared } from "./request.ts";

export interface Median {
  readonly column: Column;
  /** With two decimals. For a periodic amount it is one payment, so a yearly one is already divided. */
  readonly amount: string;
}

// Only these change how an amount is read, so the other cells need not be read twice.
const BESIDE_AN_AMOUNT = ["currency", "frequency", "plan", "tariff"];

/** The median of each column of amounts, over the rows that have one above 0 in the plan's currency. The main one comes first. */
export function mediansOf(rows: Rows, shared: Shared, request: RowsRequest): Median[] {
  const beside = rows.columns.filter(({ field }) => BESIDE_AN_AMOUNT.includes(field));
  const main = mainAmountOf(rows.columns);
  const amounts = rows.columns.filter((column) => column.kind === "amount" && column !== main);
  return (main ? [main, ...amounts] : amounts).flatMap((column) => {
    const read = rowReader({ ...rows, columns: [column, ...beside] }, shared, request);
    const sizes = Float64Array.from(rows.rows, (row) => {
      const { values, faults } = read(row);
      return faults.length === 0 ? Number(values[column.field]) : 0;
    })
      .filter((size) => size > 0)
      .sort();
    if (sizes.length === 0) return [];
    const middle = new Money(sizes[(sizes.length - 1) >> 1]).plus(sizes[sizes.length >> 1]).div(2);
    return { column, amount: middle.toFixed(2) };
  });
}

/** The column whose period `amountsPer` states. */
export function mainAmountOf(columns: readonly Column[]): Column | undefined {
  return PERIODIC_AMOUNTS.flatMap((name) => columns.filter(({ field }) => field === name))[0];
}
