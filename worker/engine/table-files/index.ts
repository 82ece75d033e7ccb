// The engine's second entry point, which the Worker never loads.
export { checkFileSize, MAX_FILE_BYTES } from "./formats/contents.ts";
export { sexIn } from "./layout/vocabulary.ts";
export { readScaleFile } from "./read-scale.ts";
export { readTableFile, type TableFile } from "./read-table.ts";
export { type ReadOptions, UNIT_POWERS, type Units } from "./series.ts";
export { TableFileError } from "./table-file-error.ts";
