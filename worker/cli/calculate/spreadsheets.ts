import { extname } from "node:path";
import { type Answer, type Calculation, flagOf, languageOf, printable, text, withNearest } from "../../engine/index.ts";
import { basisOf, listsIn, resultsOf, settingFields, sheetsOf, tableOfAnswer } from "../../files/rows/index.ts";
import { asCsv, asWorkbook, type Table } from "../../files/sheets/index.ts";
import { UsageError } from "../options.ts";
import type { Terminal } from "../terminal.ts";
import type { Options, SheetOptions } from "./options.ts";
import { checkOutput, writeOutput } from "./output-file.ts";

/** Refuses options for spreadsheets that contradict each other, before any work is done. */
export function checkSheetOptions(calculation: Calculation, { fields, sheets }: Options): void {
  const { rows, rowsSheet, out, format, list, json, input } = sheets;
  const lists = [...listsIn(calculation).keys()];
  const setting = Object.keys(settingFields).find((name) => name in fields);
  const mistake = [
    format && format !== "csv" && "--format takes csv. For JSON, use --json.",
    out && !/^\.(csv|xlsx)$/i.test(extname(out)) && "--out takes a file whose name ends in .csv or .xlsx.",
    rowsSheet && !rows && "--rows-sheet goes with --rows.",
    setting && !rows && `${flagOf(setting)} goes with --rows.`,
    json && (out || format) && "--json cannot go with --out or --format. Keep one.",
    json && rows && !calculation.rowList && "--rows gives CSV or a workbook, and no JSON. Remove --json.",
    list &&
      (rows ? !calculation.rowList || json : !(out || format)) &&
      `--list goes with --format csv or --out${calculation.rowList ? "" : ", and without --rows"}.`,
    list &&
      !lists.includes(list) &&
      `--list: ${withNearest(list, lists, text(`Use ${lists.join(", ") || "none"}.`, "")).en}`,
  ].find(Boolean);
  if (mistake) throw new UsageError(mistake);
  const values = [rows, input, ...Object.values(fields).flat()].filter((value) => typeof value === "string");
  if (out)
    checkOutput(
      out,
      values.flatMap((value) => [value, ...value.split(",")]),
    );
}

export function asksForWorkbook({ out = "" }: SheetOptions): boolean {
  return /\.xlsx$/i.test(out);
}

export function writeTable(
  calculation: Calculation,
  table: Table & { answer?: Answer },
  about: () => Table,
  answer: object,
  files: SheetOptions,
  terminal: Terminal,
): void {
  const language = languageOf(answer);
  if (files.out && asksForWorkbook(files)) {
    terminal.showStatus?.(`Writing ${printable(files.out)}`);
    writeOutput(files.out, asWorkbook(sheetsOf(calculation, table, about(), language)));
  } else if (files.out) writeOutput(files.out, asCsv(table, language));
  terminal.showStatus?.("");
  if (!files.out) terminal.write(asCsv(table, language));
}

export function writeAnswer(calculation: Calculation, answer: Answer, files: SheetOptions, terminal: Terminal): void {
  const warnings = resultsOf(answer).flatMap((result) =>
    result.warnings.map(({ code, message }) => `${code}: ${message}`),
  );
  const about = (): Table => basisOf(answer, [], [...new Set(warnings)], languageOf(answer.input));
  writeTable(
    calculation,
    { ...tableOfAnswer(calculation, answer, files.list), answer },
    about,
    answer.input,
    files,
    terminal,
  );
}
