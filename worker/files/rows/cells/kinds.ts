import { type Context, checksOf, metadataOf, type Shape, type Warning } from "../../../engine/index.ts";
import type { Cell } from "../../sheets/index.ts";
import { isMoney } from "../columns/fields.ts";
import type { Settings } from "../request.ts";
import type { FileOrder } from "./date-order.ts";

/** How a column's cells are read, which follows from its field. */
export type Kind = "id" | "sex" | "date" | "amount" | "currency" | "frequency" | "number" | "word";

export function kindOf(name: string, field: Shape[string]): Kind {
  if (name === "id" || name === "currency" || name === "frequency") return name;
  if (/sex$/i.test(name)) return "sex";
  if (metadataOf(field).format === "date") return "date";
  if (isMoney(field)) return "amount";
  return checksOf(field).type === "number" ? "number" : "word";
}

export interface ColumnToRead {
  readonly field: string;
  readonly schema: Shape[string];
  readonly heading: string;
  /** Those that are not empty. */
  readonly cells: readonly Cell[];
}

/** What the rest of the file, and of its request, says about how to read a column. */
export interface FileToRead {
  readonly settings: Settings;
  readonly context: Context;
  readonly dates: FileOrder;
  /** Its headings are in Spanish or Portuguese. */
  readonly isSpanish: boolean;
  /** The currency that its title states. */
  readonly currency?: string;
  /** Its rows are people at work, of whom none was born or hired a hundred years ago. */
  readonly isOfWorkers: boolean;
  /** Writes a setting as the person must give it. */
  spell(name: string, value: string): string;
}

export interface ColumnReader {
  /** Gives what a request would send for a cell, an Amount, or an Unreadable. The field's own checks come after. */
  read(cell: Cell): unknown;
  /** A setting that the column needs and lacks, and one cell that shows why. */
  readonly doubt?: { readonly about: "decimalMark" | "mMeans"; readonly cell: string };
  /** What was taken for granted. `restsOnIt` tells the cells that would otherwise read differently. */
  readonly assumed?: Warning & { restsOnIt(cell: Cell): boolean };
  /** For amounts whose period is stated: how many of that period make a year. */
  readonly timesAYear?: number;
}
