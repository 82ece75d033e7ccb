import type { Purpose, Sex, Warning } from "../../engine/index.ts";
import type { FileError, Place } from "../sheets/index.ts";
import type { CellOption, Units } from "./options.ts";

export { CELL_OPTIONS, type CellOption, UNIT_POWERS, type Units } from "./options.ts";

/** The options that select one of a file's tables. */
export interface Choice {
  /** A workbook's sheet, by name or by number from 1. In a Society of Actuaries file, a table's number. */
  readonly sheet?: string | number;
  /** Selects a sheet strictly by position, even if another sheet is named with that number. */
  readonly sheetNumber?: number;
  /** A year, or a period such as 2020-2022. */
  readonly year?: string | number;
  /** Keeps only the columns whose headings contain this text. */
  readonly column?: string;
  /** Selects tables by their numbers in `listTables`, from 1. */
  readonly pick?: readonly number[];
}

export interface ReadOptions extends Choice, Readonly<Partial<Record<CellOption, string>>> {
  /** The units of the rates. This overrides whatever the file says. */
  readonly units?: Units;
  readonly improvementUnits?: Units;
  /** Picks that sex's column, or names the sex of a column that states none. */
  readonly sex?: Sex;
  /** Calendar year of the rates, for a table with improvement columns. */
  readonly baseYear?: number;
  /** Keeps a select table's select rates. Without it, only the ultimate ones are read. */
  readonly select?: boolean;
}

export interface Row extends Place {
  readonly cells: readonly string[];
  /** The number that a spreadsheet would show, which falls behind `line` after a cell with a line break. */
  readonly row?: number;
  /** Set only in a transposed table: the file's column that this row was. */
  readonly position?: number;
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
  /** The heading gives only a sex, a year, units or a word such as "rate", so the values must show what they are. */
  | "unstated"
  | "improvement"
  /** Improvement as a continuous rate λ: the chance of dying is multiplied by e^(−λ) each year. */
  | "lambda"
  /** Improvement whose sign and formula vary with the publisher. */
  | "trend"
  | "select"
  | "central-rates"
  | "other-decrement"
  | "person-years"
  /** Another function of the life table, such as dx or ex. */
  | "derived"
  /** The heading names something other than mortality, such as exposures or notes. */
  | "other"
  | "unknown";

/** Rows that belong together: those of one page, year or sex. */
export interface Block {
  /** The heading rows merged into one, with each merged cell repeated over all its columns. */
  readonly heading?: Row;
  readonly rows: readonly Row[];
  /** Set only for a transposed table, whose ages ran across: the file's line for each column. */
  readonly lines?: readonly number[];
  /** Set only for cells that a person named: the range that each column was copied from. */
  readonly ranges?: readonly string[];
}

/** Something in a file that names a column's sex. */
export interface SexCue {
  readonly sex: Sex;
  /** `name` is a Society table's own name. `given` means that a person said so. */
  readonly from: "heading" | "rows" | "title" | "sheet" | "name" | "given";
  readonly written: string;
  readonly cell?: { readonly line: number; readonly position: number };
  /** A weak cue stands far from the column. A stray one is probably about another table. */
  readonly hold: "firm" | "weak" | "stray";
}

export function givenCue(sex: Sex): SexCue {
  return { sex, from: "given", written: "", hold: "firm" };
}

/** One column of a block, and the column with its ages. */
export interface Part {
  readonly block: Block;
  readonly position: number;
  readonly agePosition: number;
  /** The years to add to each row's age: 2 for a column of q(x+2) beside ages x. */
  readonly ageShift?: number;
}

/** A column of numbers by age, from any file format. Every such column becomes a series, even if it goes unused. */
export interface Series {
  readonly role: Role;
  readonly sex?: Sex;
  /** All that names a sex for this column. The first gave `sex`. */
  readonly cues: readonly SexCue[];
  /** Whether a person chose the column's ages, which are then not in doubt. */
  readonly hasGivenAges?: boolean;
  readonly year?: string;
  /** The power of ten of the units that the file states. */
  readonly power?: number;
  /** The column's headings from top to bottom, followed by the labels of its rows, such as a region. */
  readonly headings: readonly string[];
  /** The heading words that name a particular table, such as "smoker": all but sex, measure, year and units. */
  readonly identity: string;
  /** The title lines above the table, the nearest last. Lines that only name a sex are left out. */
  readonly titles: readonly string[];
  /** A grouping key: the sheet, year and labels (such as a region) of the series' rows, joined by tabs. */
  readonly scope: string;
  readonly sheetNumber?: number;
  readonly place: Place;
  readonly parts: readonly Part[];
  /** `notes` are the warnings to give if the series is used. `fault` is the reason that it cannot be used. */
  readonly notes: readonly Warning[];
  readonly fault?: FileError;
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
  /** Another year that the file also calls the base year. */
  readonly otherBaseYear?: number;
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
  /** A text file counts as one unnamed sheet. A sheet that gave no series has the reason in `fault`. */
  readonly sheets: readonly (Grid & { readonly fault?: FileError })[];
}

/** Where one sex's rates come from. Several `scales` are those of consecutive calendar years. */
export interface Reading {
  readonly sex: Sex;
  readonly rates: Series;
  readonly scales: readonly Series[];
  /** The rates of each year since selection, by age of selection. */
  readonly selects: readonly Series[];
}

/** The sheet that holds a series. There is none in XML. */
export function gridOf({ sheets }: Contents, { place, sheetNumber }: Series): Grid | undefined {
  return place.sheet && sheetNumber ? sheets[sheetNumber - 1] : sheets.find(({ sheet }) => sheet === place.sheet);
}
