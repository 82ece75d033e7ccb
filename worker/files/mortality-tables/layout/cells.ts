import { plainWords } from "../../sheets/index.ts";
import { lastIndexWhere } from "../lists.ts";
import type { Row } from "../series.ts";

const LONGEST_NUMBER = 64;
const NUMBER = /^([+\-−]?[\d.,][\d.,\s'’]*?)(?:e([+\-−]?\d{1,3}))?\s*([%‰])?$/i;
const BOOKKEEPING_MINUS = /^\((\d*[.,]\d+%?)\)$|^(\d*[.,]\d+%?)-$/;
const NO_VALUE = /^(|[-–—]+|\.{1,3}|…|n\/?[ad]|s\/d|nan|null|none)$/i;
const YEARS = "(?: ?(?:anos?|years?|jahren?|jahr))?";
const AND_OVER =
  "(?:\\+|(?:[yoe]|ou) ?(?:mai?s|\\+)|(?:and|or|&) (?:over|older|more|above|up)|en adelante|(?:und|oder|u\\.) ?(?:mehr|alter|daruber))";
const AGE = new RegExp(`^(?:>= ?|≥ ?)?(\\d{1,3})(?:[.,]0+)?${YEARS}(?: ?${AND_OVER})?${YEARS}\\*?$`);
const AGE_GROUP = new RegExp(`^(?:de )?(\\d{1,3}) ?(?:[-–—]|a|to|bis unter|bis) ?(\\d{1,3})${YEARS}$`);
const INFANTS = new RegExp(`^(?:<|menos de|menor(?:es)? de|under|unter) ?1${YEARS}$`);

interface WrittenNumber {
  /** The sign, digits and separators. Which separator is the decimal mark depends on the rest of the column. */
  readonly digits: string;
  readonly exponent: number;
  /** The power of ten of a trailing % or ‰. */
  readonly power?: number;
}

export function numberIn(cell: string): WrittenNumber | undefined {
  const match =
    cell.length <= LONGEST_NUMBER ? (NUMBER.exec(cell) ?? NUMBER.exec(cell.replace(BOOKKEEPING_MINUS, "-$1$2"))) : null;
  if (!match || !/\d/.test(match[1])) return undefined;
  const [, digits, exponent = "0", sign] = match;
  return {
    digits: digits.replace(/['’]/g, " ").replace(/^(\d+)\.$/, "$1"),
    exponent: Number(exponent.replace("−", "-")),
    power: sign ? (sign === "%" ? 2 : 3) : undefined,
  };
}

/** Whether a cell is empty, or has one of the marks that tables print for "no value". */
export function isBlank(cell: string): boolean {
  return NO_VALUE.test(cell);
}

/** Turns "6.5E+01" into "65". A spreadsheet may save a whole sheet in scientific notation, ages included. */
export function withoutExponent(cell: string): string {
  return /^\d([.,]\d+)?e\+?0*\d$/i.test(cell) ? String(Number(cell.replace(",", "."))) : cell;
}

/** Reads "100", "100+" or "100 y más" as 100. Life tables also label age 65 as "65-66". */
export function ageIn(cell: string): number | undefined {
  if (/^\d{1,3}$/.test(cell)) return Number(cell);
  const words = plainWords(withoutExponent(cell));
  const single = AGE.exec(words);
  if (single) return Number(single[1]);
  const group = AGE_GROUP.exec(words);
  if (group) return Number(group[2]) === Number(group[1]) + 1 ? Number(group[1]) : undefined;
  return INFANTS.test(words) ? 0 : undefined;
}

/** Whether a cell spans several years of age, as "5-9" does. */
export function isAgeGroup(cell: string): boolean {
  return AGE_GROUP.test(plainWords(cell)) && ageIn(cell) === undefined;
}

export function isAgeOrGroup(cell = ""): boolean {
  return cell !== "" && (ageIn(cell) !== undefined || isAgeGroup(cell));
}

/** The number of columns, not counting empty ones at the right. */
export function filledWidth(rows: readonly Row[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, lastIndexWhere(cells, Boolean) + 1), 0);
}

/** The first column of a row that holds an age and has a number somewhere to its right, or −1. */
export function agePosition(cells: readonly string[]): number {
  const lastNumber = lastIndexWhere(cells, numberIn);
  return cells.findIndex((cell, index) => index < lastNumber && isAgeOrGroup(cell));
}

export function hasDecimals(cells: readonly string[]): boolean {
  return cells.some((cell) => /^\d*[.,]\d/.test(withoutExponent(cell)) && numberIn(cell));
}
