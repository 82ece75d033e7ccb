import { checksOf, metadataOf, oneOf, optional, type Shape, type Values, type Warning } from "../../engine/index.ts";
import type { Cell } from "../sheets/index.ts";
import { isMoney } from "./headings.ts";

/** How a column's cells are read, which follows from its field. */
export type Kind = "id" | "sex" | "date" | "amount" | "number" | "word";

export function kindOf(name: string, field: Shape[string]): Kind {
  if (name === "id") return "id";
  if (/sex$/i.test(name)) return "sex";
  if (metadataOf(field).format === "date") return "date";
  if (isMoney(field)) return "amount";
  return checksOf(field).type === "number" ? "number" : "word";
}

/** These settle what a column's own cells leave open. */
export const readingFields = {
  decimalMark: optional(oneOf(["comma", "point"]), "For rows: decides whether `850.000` has thousands or decimals."),
  dateOrder: optional(oneOf(["day-first", "month-first"]), "For rows: decides what day `03/04/1980` is."),
  mMeans: optional(oneOf(["male", "female"]), "For rows: decides whether `M` is masculino or mujer."),
};
export type Readings = Partial<Values<typeof readingFields>>;

export interface ColumnToRead {
  readonly field: string;
  readonly heading: string;
  /** Those that are not empty. */
  readonly cells: readonly Cell[];
  readonly readings: Readings;
}

export interface ColumnReader {
  /** Gives what a request would send for a cell, or an Unreadable. The field's own checks come after. */
  read(cell: Cell): unknown;
  /** What the column's cells leave open, and one cell that shows it. It is set even once a reading has settled it. */
  readonly doubt?: { readonly about: keyof Readings; readonly cell: string; readonly isAssumed?: boolean };
  /** What was taken for granted. `restsOnIt` tells the cells that would otherwise read differently. */
  readonly assumed?: Warning & { restsOnIt(cell: Cell): boolean };
}
