import Papa from "papaparse";
import type { Language } from "../../engine/index.ts";
import { inParts, type Table, type Written } from "./sheet.ts";

// A spreadsheet runs text that starts with one of these as a formula. A signed number, or a lone dash, is harmless.
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
const HARMLESS = /^[-+]?[\d.,]* ?%?$/;
// Between the quotes of ="…", these characters can only be text.
const PLAIN_CODE = /^[\w ./-]+$/;

/** A Spanish Excel wants semicolons, decimal commas and a byte-order mark. */
export function asCsv({ headings, rows }: Table, language: Language): string {
  const isSpanish = language === "es";
  const numeral = (digits: string): string => (isSpanish ? digits.replace(".", ",") : digits);
  const write = (cell: Written): string => {
    if (typeof cell === "object" && "guarded" in cell)
      return PLAIN_CODE.test(cell.guarded) ? `="${cell.guarded}"` : write(cell.guarded);
    if (typeof cell === "object") return "day" in cell ? cell.day : numeral(cell.amount);
    if (typeof cell !== "string") return numeral(String(cell));
    return FORMULA.test(cell) && !HARMLESS.test(cell) ? `'${cell}` : cell;
  };
  // A spreadsheet may split on another delimiter than ours, and would then find a formula in the middle of a text.
  const format = {
    delimiter: isSpanish ? ";" : ",",
    quotes: (cell: string) => /[,;\t]/.test(cell) && !HARMLESS.test(cell),
  };
  const linesOf = (part: readonly (readonly Written[])[]): string =>
    part.map((cells) => `${Papa.unparse([cells.map(write)], format)}\r\n`).join("");
  return [isSpanish ? "\uFEFF" : "", linesOf([headings]), ...Array.from(inParts(rows), linesOf)].join("");
}
