import type { Text } from "../../../engine/index.ts";
import type { Contents } from "../columns/contents.ts";
import type { ShownColumn } from "../columns/naming.ts";

/** Something that only a person can say about a file. It is plain data, which a refusal, a terminal and a page each word. */
export type Question =
  | { readonly about: "hiddenRows"; readonly count: number; readonly firstRow: number; readonly firstCells: string }
  /** No column gives a field that every item of a list needs. `columns` are those that give none. */
  | { readonly about: "lacking"; readonly field: string; readonly why: Text; readonly columns: readonly ShownColumn[] }
  /** Several columns give one field, and they differ. */
  | { readonly about: "rivals"; readonly field: string; readonly columns: readonly ShownColumn[] }
  | UnknownColumn
  | { readonly about: "dateOrder" | "decimalMark" | "mMeans"; readonly column: ShownColumn; readonly cell: string }
  | DoubtfulAmounts;

/** A column that gives no field, and could change a price. */
export interface UnknownColumn {
  readonly about: "unknown";
  readonly column: ShownColumn;
  readonly contents: Contents;
  /** Its values that say that someone has left or died. */
  readonly gone: readonly string[];
  /** All of its values, if they are so few that rows could be chosen by one. */
  readonly values: readonly string[];
}

/** The amounts may be yearly, in thousands, or in another currency. */
export interface DoubtfulAmounts {
  readonly about: "amountsPer";
  readonly column: ShownColumn;
  readonly field: string;
  readonly median: string;
  /** The median is too low or too high for the plan, or else the title or the heading says something of the amounts. */
  readonly because: "low" | "high" | { readonly says: string };
}
