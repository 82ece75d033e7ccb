import type { FaultCode, Text } from "../../engine/index.ts";

/** A workbook's own date, as `YYYY-MM-DD`. */
export interface Day {
  readonly day: string;
}

/** A cell as it was read. Only a workbook has numbers and days; an empty cell is empty text. */
export type Cell = string | number | Day;

export interface Row<Value = Cell> {
  /** The number that a spreadsheet shows beside it. */
  readonly row: number;
  /** Its first line in a text, which runs ahead of `row` after a cell with a line break. */
  readonly line: number;
  readonly cells: readonly Value[];
  /** The places of the cells that were written as ="00123" or '00123, to keep them text. */
  readonly guarded?: readonly number[];
  /** The places of the numbers that a workbook shows as percentages. */
  readonly percentages?: readonly number[];
  readonly isHidden?: boolean;
}

/** A block of cells that shows as one. Rows are numbered as in `Row`, and columns from 0. */
export interface Merge {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export interface Sheet {
  /** A text file has no name. */
  readonly name?: string;
  /** The rows that hold something. */
  readonly rows: readonly Row[];
  readonly merges?: readonly Merge[];
}

/** Stands for a formula that was saved without its value, as programs other than spreadsheets leave it. */
export const UNSAVED_FORMULA = "#FORMULA?";

/** An amount keeps its digits, since a double cannot hold the largest to the cent. */
export interface Amount {
  readonly amount: string;
}

/** A text, such as 00123, that a spreadsheet must not turn into a number or a date. */
export interface Guarded {
  readonly guarded: string;
}

export type Written = Cell | Amount | Guarded | boolean;

/** What is written to a CSV or a workbook's sheet. */
export interface Table {
  readonly headings: readonly string[];
  readonly rows: Lines;
}

/** A list is one, but a long table makes each part only when it is written, and so is never held whole. */
export interface Lines {
  readonly length: number;
  slice(start: number, end: number): readonly (readonly Written[])[];
}

const LINES_AT_A_TIME = 2000;

export function* inParts(lines: Lines): Generator<readonly (readonly Written[])[]> {
  for (let start = 0; start < lines.length; start += LINES_AT_A_TIME) yield lines.slice(start, start + LINES_AT_A_TIME);
}

/** A cell that cannot be read. It is returned and not thrown, since a whole column may be so. */
export class Unreadable {
  readonly code: FaultCode;
  readonly message: Text;

  constructor(code: FaultCode, message: Text) {
    this.code = code;
    this.message = message;
  }
}

export function textOf(cell: Cell | undefined = ""): string {
  return typeof cell === "object" ? cell.day : String(cell);
}

/** People write a dash where they mean nothing. */
export function isEmpty(cell: Cell | undefined = ""): boolean {
  return typeof cell === "string" && /^[-–—]*$/.test(cell);
}

/** A spreadsheet's name for a column, counted from 0: A, B, … Z, AA. */
export function columnName(position: number): string {
  const letter = String.fromCharCode(65 + (position % 26));
  return position < 26 ? letter : columnName(Math.floor(position / 26) - 1) + letter;
}

export function isGuarded(cell: string): boolean {
  return /^\s*(?:="|')\d/.test(cell);
}

/** Trims a cell, and strips the ' or ="…" that people add to stop a spreadsheet from converting it. */
export function tidyCell(cell: string): string {
  if (/^[\d.,]*$/.test(cell)) return cell;
  return cell
    .replace(/[！-～]/g, (fullWidth) => fullWidth.normalize("NFKC"))
    .trim()
    .replace(/^="(.*)"$|^"(.*)"$|^'([^']*)'?$/, "$1$2$3")
    .trim();
}
