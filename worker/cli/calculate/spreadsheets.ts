import { existsSync, statSync } from "node:fs";
import { extname } from "node:path";
import {
  type Answer,
  type Calculation,
  LIMITS,
  languageOf,
  type OnProgress,
  printable,
  text,
  withNearest,
} from "../../engine/index.ts";
import {
  basisOf,
  checkRowsFileSize,
  chosenSheet,
  listsIn,
  type Priced,
  resultsOf,
  rowFields,
  rowsJob,
  sheetsIn,
  tableOfAnswer,
} from "../../files/rows/index.ts";
import { asCsv, asWorkbook, type Table } from "../../files/sheets/index.ts";
import type { SentFields } from "../../http/request.ts";
import { UsageError } from "../options.ts";
import { EXIT, type Terminal } from "../terminal.ts";
import type { Options, SheetOptions } from "./options.ts";
import { checkOutput, writeOutput } from "./output-file.ts";
import { bytesOf } from "./request.ts";

/** Refuses options for spreadsheets that contradict each other, before any work is done. */
export function checkSheetOptions(calculation: Calculation, { fields, sheets }: Options): void {
  const { rows, rowsSheet, out, format, list, json, input } = sheets;
  const lists = [...listsIn(calculation).keys()];
  const mistake = [
    format && format !== "csv" && "--format takes csv. For JSON, use --json.",
    out && !/^\.(csv|xlsx)$/i.test(extname(out)) && "--out takes a file whose name ends in .csv or .xlsx.",
    rowsSheet && !rows && "--rows-sheet goes with --rows.",
    json && (out || format) && "--json cannot go with --out or --format. Keep one.",
    json && rows && !calculation.rowList && "--rows gives CSV or a workbook, and no JSON. Remove --json.",
    list && (rows || !(out || format)) && "--list goes with --format csv or --out, and without --rows.",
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

function asksForWorkbook({ out = "" }: SheetOptions): boolean {
  return /\.xlsx$/i.test(out);
}

function write(table: Table, about: () => Table, answer: object, files: SheetOptions, terminal: Terminal): void {
  const language = languageOf(answer);
  if (files.out && asksForWorkbook(files)) {
    terminal.showStatus?.(`Writing ${printable(files.out)}`);
    const names = language === "es" ? ["Resultados", "Bases"] : ["Results", "Basis"];
    writeOutput(files.out, asWorkbook([table, about()].map((sheet, index) => ({ ...sheet, name: names[index] }))));
  } else if (files.out) writeOutput(files.out, asCsv(table, language));
  terminal.showStatus?.("");
  if (!files.out) terminal.write(asCsv(table, language));
}

export function writeAnswer(calculation: Calculation, answer: Answer, files: SheetOptions, terminal: Terminal): void {
  const warnings = resultsOf(answer).flatMap((result) =>
    result.warnings.map(({ code, message }) => `${code}: ${message}`),
  );
  const about = (): Table => basisOf(answer, [], [...new Set(warnings)], languageOf(answer.input));
  write(tableOfAnswer(calculation, answer, files.list), about, answer.input, files, terminal);
}

const ERRORS_SHOWN = 5;
const STATUS_EVERY_MS = 200;

/** Prices each row of `--rows`. All but the priced rows goes to standard error. */
export async function priceRows(
  calculation: Calculation,
  sent: SentFields,
  files: SheetOptions,
  terminal: Terminal,
): Promise<number> {
  const path = files.rows as string;
  const fields = rowFields(calculation);
  const language = languageOf(sent.raw);
  const say = (line: string): void => terminal.error(printable(line));
  if (existsSync(path)) checkRowsFileSize(statSync(path).size);
  terminal.showStatus?.(`Reading ${printable(path)}`);
  const job = await sheetsIn(await bytesOf("rows", path), fields)
    .then((sheets) => rowsJob(calculation, chosenSheet(sheets, fields, files.rowsSheet), sent, LIMITS.localRows))
    .finally(() => terminal.showStatus?.(""));
  const notices = job.notices.map(({ message }) => message[language]);
  for (const notice of notices) say(notice);

  const priced = job.run({ asValues: asksForWorkbook(files), onProgress: progressOf(job.count, terminal) });
  const { answer, errors, warnings } = priced;
  const columns = job.fields;
  const about = (): Table => basisOf(answer, columns, [...notices, ...warnings], language);
  if (files.json) {
    terminal.showStatus?.("");
    terminal.log(JSON.stringify(answer, null, 2));
  } else write(priced, about, sent.raw, files, terminal);

  for (const warning of warnings) say(`Warning: ${warning}`);
  for (const error of errors.slice(0, ERRORS_SHOWN)) say(error);
  const { line, hasFailed } = outcomeOf(calculation, priced);
  say(line);
  return hasFailed ? EXIT.refused : EXIT.done;
}

function progressOf(count: number, { showStatus }: Terminal): OnProgress | undefined {
  let shownAt = 0;
  return (
    showStatus &&
    ((done): void => {
      if (performance.now() - shownAt < STATUS_EVERY_MS) return;
      shownAt = performance.now();
      showStatus(`Priced ${done} of ${count} rows (${Math.floor((100 * done) / count)}%)`);
    })
  );
}

/** In a list, a row that fails is one more item that is left out, so only a list that counts nothing has failed. */
function outcomeOf({ rowList }: Calculation, { rows, errors, answer }: Priced): { line: string; hasFailed: boolean } {
  const failed = `${errors.length} of ${rows.length} rows failed${errors.length > 0 ? "; see the last column" : ""}.`;
  if (!rowList || !answer) return { line: failed, hasFailed: errors.length > 0 };
  const { line, isEmpty } = rowList.totals(resultsOf(answer)[0], answer.currency);
  return { line: `${line} ${failed}`, hasFailed: isEmpty };
}
