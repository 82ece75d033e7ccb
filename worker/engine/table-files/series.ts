import type { Purpose, Sex } from "../mortality/table.ts";
import type { Warning } from "../values/notes.ts";
import type { Place, TableFileError } from "./table-file-error.ts";

/** Each unit's power of ten: 12 per mille is 12 / 10³. */
export const UNIT_POWERS = { fraction: 0, percent: 2, "per-mille": 3, "per-100000": 5 } as const;
export type Units = keyof typeof UNIT_POWERS;

/** What singles out one of a file's tables. */
export interface Choice {
  /** A workbook's sheet, by name or number from 1; or the number of a table in one of the Society's files. */
  readonly sheet?: string | number;
  /** A sheet by its number alone, even if another has that number for a name. */
  readonly sheetNumber?: number;
  /** A year, or a period such as 2020-2022. */
  readonly year?: string | number;
  /** Keeps the columns whose headings contain it. */
  readonly column?: string;
  /** Tables by their numbers in the list, from 1. */
  readonly pick?: readonly number[];
}

export interface ReadOptions extends Choice {
  /** The units of the rates, in place of what the file says or leaves unsaid. */
  readonly units?: Units;
  readonly improvementUnits?: Units;
  /** Picks that sex's column, or names the sex of a column that states none. */
  readonly sex?: Sex;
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

/** What a column holds, as far as its labels tell. */
export type Role =
  | "rates"
  | "survivors"
  | "survival"
  /** Headed only by a sex, a year, units or a word such as "rate": its values must tell the rest. */
  | "unstated"
  | "improvement"
  /** Improvement as a force: q falls by e^−λ a year. */
  | "lambda"
  /** Improvement whose sign and formula vary with the publisher. */
  | "trend"
  | "select"
  | "central-rates"
  | "other-decrement"
  | "person-years"
  /** Another function of the life table, such as dx or ex. */
  | "derived"
  /** Known not to be mortality. */
  | "other"
  | "unknown";

/** Rows that belong together: those of one page, year or sex. */
export interface Block {
  /** The rows of headings as one, with each merged cell over all its columns. */
  readonly heading?: Row;
  readonly rows: readonly Row[];
  /** Where the file has its ages across, the line that each column came from. */
  readonly lines?: readonly number[];
}

/** One column of a block, and the column with its ages. */
export interface Part {
  readonly block: Block;
  readonly position: number;
  readonly agePosition: number;
  /** 2 for q(x+2) beside x. */
  readonly ageShift?: number;
}

/** A column of numbers by age, whatever the format it came in. Every one in a file is a series, needed or not. */
export interface Series {
  readonly role: Role;
  readonly sex?: Sex;
  readonly year?: string;
  /** The power of ten of the units that the file states. */
  readonly power?: number;
  /** Top to bottom, and then what its rows are filed under, such as a region. */
  readonly headings: readonly string[];
  /** The words of its headings that tell one table from another: none of sex, measure, year or units. */
  readonly identity: string;
  /** The lines above it that say more than a sex, the nearest last. */
  readonly titles: readonly string[];
  /** The same for all series of one sheet whose rows are filed under the same year and names. */
  readonly scope: string;
  readonly sheetNumber?: number;
  readonly place: Place;
  readonly parts: readonly Part[];
  /** What to say if it is read, and why it cannot be. */
  readonly notes: readonly Warning[];
  readonly fault?: TableFileError;
  readonly about: About;
}

export function isScale({ role }: { readonly role?: Role }): boolean {
  return role === "improvement" || role === "lambda" || role === "trend";
}

/** What a file says of its table. */
export interface About {
  readonly name?: string;
  readonly purpose?: Purpose;
  readonly source?: string;
  readonly baseYear?: number;
}

export interface Entry {
  readonly age: number;
  /** The value as the file spells it; empty when the age has none. */
  readonly written: string;
  readonly place: Place;
}

/** All that a file holds, before anything is chosen or judged. */
export interface Contents {
  readonly series: readonly Series[];
  /** A text file is one sheet without a name. One that gave no series has the reason. */
  readonly sheets: readonly (Grid & { readonly fault?: TableFileError })[];
}
