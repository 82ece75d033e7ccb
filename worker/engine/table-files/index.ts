// The engine's second entry point, which the Worker never loads.
export { type Account, accountsOf } from "./account/tables.ts";
export { refuseWithoutRates } from "./choice/choose.ts";
export { yearsLeft } from "./choice/narrow.ts";
export { asOptions, choicesFor, type FoundTable, listTables } from "./choice/tables.ts";
export { IN_DOUBT } from "./doubts/index.ts";
export { swappedSexDoubts } from "./doubts/sexes.ts";
export { checkFileSize, MAX_FILE_BYTES, openTableFile } from "./formats/contents.ts";
export { sexIn } from "./layout/sexes.ts";
export { offeringCells } from "./named-cells/index.ts";
export { type Mark, type Measure, type Preview, previewsOf, readMarked } from "./preview.ts";
export { readScaleFile, type ScaleFile } from "./read-scale.ts";
export { readTable, readTableFile, type TableFile } from "./read-table.ts";
export { CELL_OPTIONS, type CellOption, type Contents, type ReadOptions, UNIT_POWERS, type Units } from "./series.ts";
export { outcomeOf, TableFileError } from "./table-file-error.ts";
