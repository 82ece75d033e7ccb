export { accountOf } from "./account.ts";
export { rowFields } from "./columns/fields.ts";
export { namesIdentifier } from "./columns/identifiers.ts";
export { columnsNamed, type ShownColumn, shownColumn } from "./columns/naming.ts";
export { rowsJob } from "./job.ts";
export { checkRowsFileSize, chosenSheet, likelySheets, sheetInText, sheetsIn } from "./open-file.ts";
export { basisOf } from "./pricing/basis.ts";
export { listsIn, resultsOf, tableOfAnswer } from "./pricing/figures.ts";
export type { Failure, Priced, RowsJob } from "./pricing/priced.ts";
export { sheetsOf } from "./pricing/workbook.ts";
export type { DoubtfulAmounts, Question, UnknownColumn } from "./questions/question.ts";
export { mappableFields, type Worded, worded } from "./questions/words.ts";
export { columnOf, ownCells, type Rows } from "./read-row.ts";
export {
  inQuery,
  type Option,
  onCommandLine,
  REPEATABLE_SETTINGS,
  type RowsRequest,
  settingFields,
  withOptions,
} from "./request.ts";
export { type Reading, understand } from "./understand.ts";
