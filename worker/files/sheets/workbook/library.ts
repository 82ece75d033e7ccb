// SheetJS is loaded only when a workbook is opened. Exporting `read` alone lets a bundler drop its writers.
export { read } from "@e965/xlsx";
