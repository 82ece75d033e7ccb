import { existsSync, statSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { type Calculation, type Engine, LIMITS, languageOf, type OnProgress, printable } from "../../engine/index.ts";
import {
  accountOf,
  basisOf,
  checkRowsFileSize,
  chosenSheet,
  onCommandLine,
  type Priced,
  type Reading,
  rowFields,
  rowsJob,
  sheetsIn,
  tableOfAnswer,
  understand,
  withOptions,
} from "../../files/rows/index.ts";
import type { Table } from "../../files/sheets/index.ts";
import type { SentFields } from "../../http/request.ts";
import { EXIT, type Terminal } from "../terminal.ts";
import { answered } from "./ask.ts";
import type { SheetOptions } from "./options.ts";
import { bytesOf } from "./request.ts";
import { asksForWorkbook, writeTable } from "./spreadsheets.ts";

// Left to itself, V8 lets the garbage of a long file take a third more memory before it collects any.
const SMALL_HEAP = ["--heap-growing-percent=30", "--semi-space-growth-factor=1"];
const ERRORS_SHOWN = 5;
const STATUS_EVERY_MS = 200;

/** Prices each row of `--rows`. All but the priced rows goes to standard error. */
export async function priceRows(
  { contextOf }: Engine,
  calculation: Calculation,
  sent: SentFields,
  files: SheetOptions,
  terminal: Terminal,
): Promise<number> {
  const path = files.rows as string;
  const fields = rowFields(calculation);
  const language = languageOf(sent.raw);
  const say = (line: string): void => terminal.error(printable(line));
  for (const flag of SMALL_HEAP) setFlagsFromString(flag);
  if (existsSync(path)) checkRowsFileSize(statSync(path).size);
  terminal.showStatus?.(`Reading ${printable(path)}`);
  const sheet = await bytesOf("rows", path)
    .then(async (bytes) => chosenSheet(await sheetsIn(bytes, fields), fields, files.rowsSheet))
    .finally(() => terminal.showStatus?.(""));
  const request = { ...sent, contextOf, spell: onCommandLine, mostRows: LIMITS.localRows };
  const reading = await answered(
    (options): Reading => understand(calculation, sheet, { ...request, raw: withOptions(sent.raw, options) }),
    path === "-" ? undefined : terminal.ask,
    say,
  );
  const job = rowsJob(reading);
  const account = accountOf(reading).map((line) => line[language]);
  for (const line of account) say(line);

  const priced = job.run({ asValues: asksForWorkbook(files), onProgress: progressOf(job.count, terminal) });
  const warnings = priced.warnings.map(({ code, message }) => `${code}: ${message}`);
  const about = (): Table => basisOf(priced.answer, job.fields, [...account, ...warnings], language);
  if (files.json) {
    terminal.showStatus?.("");
    terminal.log(JSON.stringify(priced.answer, null, 2));
  } else writeTable(calculation, chosenTable(calculation, priced, files.list), about, sent.raw, files, terminal);

  for (const warning of warnings) say(`Warning: ${warning}`);
  for (const { error } of priced.failures.slice(0, ERRORS_SHOWN)) say(error);
  for (const line of priced.outcome) say(line[language]);
  return priced.hasFailed ? EXIT.refused : EXIT.done;
}

/** The rows with their figures, unless `--list` names another list of the answer. */
function chosenTable(calculation: Calculation, priced: Priced, list?: string): Priced {
  const isAnother = priced.answer && list && list !== calculation.rowList?.field;
  return isAnother ? { ...priced, ...tableOfAnswer(calculation, priced.answer, list) } : priced;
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
