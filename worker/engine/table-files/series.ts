import type { Purpose, Sex } from "../mortality/table.ts";
import type { Warning } from "../values/notes.ts";
import type { Place } from "./table-file-error.ts";

/** Each unit's power of ten: 12 per mille is 12 / 10³. */
export const UNIT_POWERS = { fraction: 0, percent: 2, "per-mille": 3 } as const;
export type Units = keyof typeof UNIT_POWERS;

export interface ReadOptions {
  /** The units of the rates, in place of what the file says or leaves unsaid. */
  readonly units?: Units;
  /** Picks that sex's column, or names the sex of a column that states none. */
  readonly sex?: Sex;
  /** A workbook's sheet, by name or number from 1; or the number of a table in one of the Society's files. */
  readonly sheet?: string | number;
  /** Calendar year of the rates, for a table with improvement columns. */
  readonly baseYear?: number;
}

export interface Row extends Place {
  readonly cells: readonly string[];
}

export interface Grid {
  /** The rows that hold something, with their cells trimmed. */
  readonly rows: readonly Row[];
  readonly sheet?: string;
  readonly delimiter?: string;
}

/** What a column holds: qₓ, lₓ, pₓ, yearly improvement, or numbers that its heading does not explain. */
export type Measure = "rates" | "survivors" | "survival" | "improvement" | "unstated";

export interface Entry {
  readonly age: number;
  /** The value as the file spells it; empty when the age has none. */
  readonly written: string;
  readonly place: Place;
}

/** A column of values by age, whatever the format it came in. */
export interface Series {
  readonly sex?: Sex;
  readonly measure: Measure;
  /** The power of ten of the units that the file states. */
  readonly power?: number;
  readonly place: Place;
  readonly entries: readonly Entry[];
}

/** What a format's reader finds, before any value is judged. */
export interface Contents {
  readonly series: readonly Series[];
  readonly warnings: readonly Warning[];
  readonly name?: string;
  readonly purpose?: Purpose;
  readonly source?: string;
  readonly baseYear?: number;
}
