import { viewOf } from "./bytes.ts";

const RECORD = { start: 0x809, end: 0x0a, formula: 0x06, printerSettings: 0x4d };
// The record types that SheetJS needs: password, code page, sheet names, shared text, and each kind of cell.
const OF_VALUES = [0x2f, 0x42, 0x85, 0xfc, 0x3c, 0xfd, 0x204, 0xd6, 0x203, 0x27e, 0xbd, 0x205, 0x207];
// A date is a number whose format says so, counted from the workbook's own first day.
const OF_DATES = [0x41e, 0xe0, 0x22];
// These tell which rows are hidden, and which cells are merged.
const OF_LAYOUT = [0x208, 0xe5];
const NEEDED = new Set([...OF_VALUES, ...OF_DATES, ...OF_LAYOUT]);
const FORMULA_LENGTH_AT = 20;
const NO_FORMULA = 0xffff;

/**
 * Hides all but the sheets and values of an .xls workbook. SheetJS can fail on valid drawings and formulas, and hang on
 * damaged ones. Sheets are found by byte offset, so unwanted records stay in place and are relabelled as printer
 * settings, which SheetJS skips. Throws a plain error if the records are damaged.
 */
export function withValuesOnly(records: Uint8Array): Uint8Array {
  const view = viewOf(records);
  let at = 0;
  let depth = 0;
  while (depth > 0 || (at + 4 <= records.length && view.getUint16(at, true) === RECORD.start)) {
    const type = view.getUint16(at, true);
    const length = view.getUint16(at + 2, true);
    if (type === RECORD.formula && length < FORMULA_LENGTH_AT + 2) throw new Error("Formula cut short");
    if (type === RECORD.start) depth++;
    else if (type === RECORD.end) depth--;
    else if (type === RECORD.formula) view.setUint16(at + 4 + FORMULA_LENGTH_AT, NO_FORMULA, true);
    else if (!NEEDED.has(type)) view.setUint16(at, RECORD.printerSettings, true);
    at += 4 + length;
  }
  if (at === 0) throw new Error("No opening record");
  return records.subarray(0, at);
}
