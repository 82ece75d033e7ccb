export { type DateOrder, hasTwoReadings, monthIn, provenOrders, readDay, type Years } from "./dates.ts";
export { decodeText } from "./decode.ts";
export { bestDelimiter, DELIMITERS, filledLines, plainText, recordsIn, sheetText, splitText } from "./delimited.ts";
export { FileError, outcomeOf, type Place, refusal, refuse, warning } from "./file-error.ts";
export {
  amountSettler,
  type DecimalMark,
  marksThatFit,
  openNumeralIn,
  readWith,
  settledWith,
  withoutFloatNoise,
} from "./numbers.ts";
export {
  type Cell,
  columnName,
  isEmpty,
  type Row,
  type Sheet,
  type Table,
  textOf,
  tidyCell,
  Unreadable,
  type Written,
} from "./sheet.ts";
export { anyOf, LONGEST_LABEL, memoized, plainWords, sexIn, tokens } from "./words.ts";
export { isWorkbook, readWorkbook } from "./workbook/read.ts";
export { asWorkbook, WORKBOOK_TYPE } from "./workbook/write.ts";
export { asCsv } from "./write-csv.ts";
