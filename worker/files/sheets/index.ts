export { type DateOrder, hasTwoReadings, monthIn, orderProvenBy, provenOrders, readDay, type Years } from "./dates.ts";
export { decodeText } from "./decode.ts";
export { bestDelimiter, DELIMITERS, filledLines, plainText, recordsIn, sheetText, splitText } from "./delimited.ts";
export { FileError, outcomeOf, type Place, refusal, refuse, warning } from "./file-error.ts";
export { anyOf, memoized, sexIn, tokens } from "./labels.ts";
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
  type Lines,
  type Merge,
  type Row,
  type Sheet,
  type Table,
  textOf,
  tidyCell,
  UNSAVED_FORMULA,
  Unreadable,
  type Written,
} from "./sheet.ts";
export { LONGEST_LABEL, plainWords } from "./words.ts";
export { isWorkbook, readWorkbook } from "./workbook/read.ts";
export { refuseTooManyCells } from "./workbook/refusals.ts";
export { asWorkbook, WORKBOOK_TYPE } from "./workbook/write.ts";
export { asCsv } from "./write-csv.ts";
