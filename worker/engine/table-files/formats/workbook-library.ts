// Imported only when a workbook is opened. Naming the one function lets a bundler drop the library's writers.
export { read } from "@e965/xlsx";
