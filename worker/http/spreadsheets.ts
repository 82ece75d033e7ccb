import {
  type Answer,
  attempt,
  type Calculation,
  type ContextOf,
  type Fault,
  fault,
  InputError,
  isBlank,
  type Language,
  LIMITS,
  languageOf,
  oneOf,
  optional,
  ROW_FIELDS,
  readerOf,
  refuse,
  type Shape,
  type TableRow,
  text,
} from "../engine/index.ts";
import {
  accountOf,
  inQuery,
  listsIn,
  type RowsJob,
  rowFields,
  rowsJob,
  sheetInText,
  tableOfAnswer,
  understand,
} from "../files/rows/index.ts";
import { asCsv } from "../files/sheets/index.ts";
import type { SentFields } from "./request.ts";
import { partThatFits } from "./work.ts";

/** A CSV answer, with the headers that go with it. */
export interface Csv {
  readonly body: string;
  readonly contentType: string;
  readonly headers: Record<string, string>;
}

function download(name: string, body: string, headers?: Csv["headers"]): Csv {
  const disposition = `attachment; filename="${name}.csv"`;
  return { body, contentType: "text/csv; charset=utf-8", headers: { "content-disposition": disposition, ...headers } };
}

export function columnsAsCsv(name: string, rows: readonly TableRow[], language: Language): Csv {
  const headings = ROW_FIELDS.map((field) => (field === "age" && language === "es" ? "edad" : field));
  return download(name, asCsv({ headings, rows: rows.map((row) => ROW_FIELDS.map((field) => row[field])) }, language));
}

/** These choose how an answer is written. They are no part of its `input`, and a batch does not take them. */
export function formatFields(calculation: Calculation): Shape {
  const lists = [...listsIn(calculation).keys()];
  const rows = "With `format=csv`: the list whose items are the rows, in place of one row for each result.";
  return {
    format: optional(oneOf(["json", "csv"]), "`csv` has dotted column names. With `lang=es` it suits a Spanish Excel."),
    ...(lists.length > 0 && { rows: optional(oneOf(lists), rows) }),
  };
}

const ROWS_NEED_CSV = text(
  "rows goes with format=csv. Send both, or neither.",
  "rows va con format=csv. Enviá los dos, o ninguno.",
);

/** Takes `format` and `rows` out of a request. `write` is set if they ask for CSV. */
export function withoutFormat(
  calculation: Calculation,
  sent: SentFields,
): SentFields & { write?(answer: Answer): Csv } {
  if (!("format" in sent.raw || "rows" in sent.raw)) return sent;
  const { format, rows, ...raw } = sent.raw;
  const read = attempt(() => readerOf(formatFields(calculation))({ format, ...(!isBlank(rows) && { rows }) }));
  if (read instanceof InputError) return { raw, faults: [...sent.faults, ...read.faults] };
  if (read.format !== "csv")
    return { raw, faults: read.rows ? [...sent.faults, fault("rows", "conflict", ROWS_NEED_CSV)] : sent.faults };
  const write = (answer: Answer): Csv =>
    download(calculation.name, asCsv(tableOfAnswer(calculation, answer, read.rows as string), languageOf(raw)));
  return { raw, faults: sent.faults, write };
}

/** Some clients give every body the same type, so one that starts as JSON does is read as JSON. */
export function isCsv(contentType: string | undefined, body: Uint8Array): boolean {
  const isSaidToBe = /^(text\/(csv|tab-separated-values)|application\/csv)\b/i.test(contentType ?? "");
  return isSaidToBe && !new TextDecoder().decode(body.subarray(0, 64)).trimStart().startsWith("{");
}

const ROWS_GIVE_CSV = text(
  "The answer to rows is CSV, with one row for each that was sent. Leave this out.",
  "La respuesta a unas filas es un CSV, con una fila por cada una enviada. Quitá este dato.",
);
const NO_SIMULATIONS = text(
  "Rows take no simulations over HTTP. Send each by itself, or use the vitalicia command.",
  "Por HTTP, las filas no admiten simulaciones. Enviá cada una por separado, o usá el comando vitalicia.",
);
const LONGEST_NOTES = 2000;

/** Prices the rows of a CSV body, within a batch's limits. */
export function pricedCsv(calculation: Calculation, body: Uint8Array, query: SentFields, contextOf: ContextOf): Csv {
  const fields = rowFields(calculation);
  const { rowList } = calculation;
  const { format, rows, ...raw } = query.raw;
  const needless = [
    !isBlank(format) && format !== "csv" && "format",
    !isBlank(rows) && rows !== rowList?.field && "rows",
  ].flatMap((field): Fault | [] => (field ? fault(field, "conflict", ROWS_GIVE_CSV) : []));
  const reading = understand(calculation, sheetInText(body, fields), {
    raw,
    faults: [...query.faults, ...needless],
    contextOf,
    spell: inQuery,
    mostRows: rowList ? LIMITS.listItems : LIMITS.batchRequests,
  });
  const job = rowsJob(reading);
  checkRowsWork(job, rowList !== undefined);
  const priced = job.run();
  const language = languageOf(raw);
  const [account, outcome] = [accountOf(reading), priced.outcome].map((lines) =>
    lines.map((line) => line[language]).join(" "),
  );
  // A header holds only ASCII, and the notes quote the user's headings.
  const escaped = `${account.slice(0, LONGEST_NOTES)} ${outcome}`
    .toWellFormed()
    .replace(/[^ -$&-~]+/g, encodeURIComponent);
  return download(calculation.name, asCsv(priced, language), { "rows-notes": escaped });
}

function checkRowsWork(rows: RowsJob, areOneRequest: boolean): void {
  let work = 0;
  let fitting = 0;
  for (const job of rows.jobs()) {
    if (!(job instanceof InputError) && job.simulates) refuse("", "too_large", NO_SIMULATIONS);
    work += job instanceof InputError ? job.faults.length : job.work();
    if (work <= LIMITS.work) fitting++;
  }
  if (work <= LIMITS.work) return;
  if (areOneRequest) fitting = partThatFits(rows.count, work);
  const message = text(
    `Together these rows are more work than a batch allows; the first ${fitting} fit. Split them.`,
    `Juntas, estas filas superan el trabajo que admite un lote; entran las primeras ${fitting}. Dividilas.`,
  );
  refuse("", "too_large", message);
}
