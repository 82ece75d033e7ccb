import type * as z from "zod/mini";
import {
  type Answer,
  attempt,
  clockIn,
  excerpt,
  type Fault,
  fault,
  InputError,
  isBlank,
  type Job,
  languageOf,
  type RowList,
  type Text,
  text,
} from "../../../engine/index.ts";
import type { Lines, Row, Written } from "../../sheets/index.ts";
import { faultsInWords, ownCells, type ReadRow } from "../read-row.ts";
import type { Reading } from "../understand.ts";
import { figuresIn, listsIn, type Result, resultColumns, resultsOf } from "./figures.ts";
import { besideOwn, type Failure, isSentIn, type Priced, type RowsJob } from "./priced.ts";
import { SaidOnce } from "./warnings.ts";

type Item = ReadRow & { readonly row: Row };
type Prepare = (items: readonly unknown[], faults?: readonly Fault[]) => Job<Answer>;

/** Prices the rows as one request. A row that cannot be read is left out, and says why. */
export function asList(reading: Reading): RowsJob {
  const { calculation, request, shared, rows, readRow } = reading;
  const list = calculation.rowList as RowList;
  const prepare: Prepare = (items, faults) =>
    calculation.prepare({ ...shared, [list.field]: items.length > 0 ? items : [list.standIn] }, faults, true);
  const twice = text(
    `The rows are the ${list.items.en}. Leave this out.`,
    `Las filas ya traen la lista de ${list.items.es}. Quitá este dato.`,
  );
  prepare(
    [],
    [...(request.faults ?? []), ...(isBlank(shared[list.field]) ? [] : [fault(list.field, "conflict", twice)])],
  );

  const unused = list.unusedFields?.(shared) ?? [];
  const read = rows.rows.map((row): Item => {
    const item = readRow(row);
    item.values.id = excerpt(String(item.values.id ?? row.row));
    return withoutBadUnused({ ...item, row }, unused);
  });
  const prepareReadable = (items: readonly Item[]): Job<Answer> =>
    prepare(items.filter(({ faults }) => faults.length === 0).map(({ values }) => values));
  const whole = attempt(() => prepareReadable(read));
  // A refusal lists only so many faults, so each item is then checked alone.
  const items =
    whole instanceof InputError ? read.map((item) => checkedAlone(item, prepare, list.field, unused)) : read;
  const job = whole instanceof InputError ? prepareReadable(items) : whole;
  return {
    count: items.length,
    fields: [list.field],
    jobs: () => [job],
    run: ({ asValues, onProgress } = {}) => pricedList(reading, items, job.run(onProgress), asValues),
  };
}

/** If a field that changes no figure is at fault, the row goes on without any such field. */
function withoutBadUnused(item: Item, unused: readonly string[]): Item {
  if (!item.faults.some(({ field }) => unused.includes(field))) return item;
  return {
    ...item,
    values: Object.fromEntries(Object.entries(item.values).filter(([field]) => !unused.includes(field))),
    faults: item.faults.filter(({ field }) => !unused.includes(field)),
  };
}

function checkedAlone(item: Item, prepare: Prepare, listField: string, unused: readonly string[]): Item {
  if (item.faults[0]?.field === "") return item;
  const path = `${listField}.0.`;
  const alone = attempt(() => prepare([item.values]));
  const found = alone instanceof InputError ? alone.faults.filter(({ field }) => field.startsWith(path)) : [];
  const own = found.map((each) => ({ ...each, field: each.field.slice(path.length) }));
  const checked = { ...item, faults: [...item.faults, ...own] };
  const lightened = withoutBadUnused(checked, unused);
  return lightened === checked ? checked : checkedAlone({ ...lightened, faults: item.faults }, prepare, listField, []);
}

function pricedList(reading: Reading, items: readonly Item[], answer: Answer, asValues?: boolean): Priced {
  const { calculation, request, shared, rows } = reading;
  const list = calculation.rowList as RowList;
  const lang = languageOf(shared);
  const today = clockIn(request.contextOf(shared).plan.timeZone).today();
  const failures: Failure[] = [];
  // Each row that was not sent has an item made for it here, and an error unless it counts for nothing anyway.
  const unsent = items.map(({ row, values, faults }) => {
    if (faults.length === 0) return undefined;
    const atFault = faults.map(({ field }) => field);
    const readable = Object.fromEntries(Object.entries(values).filter(([name]) => !atFault.includes(name)));
    const excused = list.excused({ readable, atFault }, answer.input, today, lang);
    if (excused) return { item: excused, error: "" };
    const error = faultsInWords(rows, row, faults, lang);
    failures.push({ row, faults, error });
    return { item: list.unreadable(String(values.id), error), error };
  });

  const results = resultsOf(answer);
  const warnings = new SaidOnce();
  for (const result of results) {
    const answered = (result[list.field] as object[]).values();
    result[list.field] = unsent.map((made) => made?.item ?? answered.next().value);
    warnings.add(withTableNamed(result, results));
  }
  const schema = listsIn(calculation).get(list.field) as z.ZodMiniType;
  const figures = figuresIn(schema, isSentIn(reading)).filter(({ name }) => name !== "id");
  const { headings, cellsOf } = resultColumns(calculation, figures);
  const lineAt = (line: number): Written[] => {
    const index = Math.floor(line / results.length);
    const result = results[line % results.length];
    const { row, assumed } = items[index];
    const figures = cellsOf(answer, result, (result[list.field] as object[])[index], assumed);
    return [...ownCells(rows, row, asValues), ...figures, unsent[index]?.error ?? ""];
  };
  const length = items.length * results.length;
  const lines: Lines = {
    length,
    slice: (start, end) => Array.from({ length: Math.min(end, length) - start }, (_, offset) => lineAt(start + offset)),
  };

  const shortfall = shortfallOf(failures.length, items.length);
  if (failures.length > 0)
    for (const result of results) result.warnings.push({ code: "rows_failed", message: shortfall[lang] });
  const withheld = failures.length > 0 ? withhold(results, list) : undefined;
  const totals = results.map((result) => ({ ...list.totals(result, answer.currency), table: result.table }));
  const outcome = totals.map(({ line, table }) => {
    const under = totals.length > 1 ? `${table}: ` : "";
    return text(`${under}${line.en} ${shortfall.en}`, `${under}${line.es} ${shortfall.es}`);
  });
  const hasFailed = failures.length > 0 || totals.some(({ isEmpty }) => isEmpty);
  return {
    headings: besideOwn(rows, headings),
    rows: lines,
    failures,
    warnings: warnings.list(lang),
    answer,
    items: items.map(({ values }) => values),
    outcome: [...outcome, withheld, list.note].filter((line) => line !== undefined),
    hasFailed,
  };
}

/** Among several tables, a warning that is not true of all must say whose it is. */
function withTableNamed({ table, warnings }: Result, results: readonly Result[]): Result["warnings"] {
  return warnings.map(({ code, message }) => {
    const isOfAll = results.every((other) => other.warnings.some((warning) => warning.message === message));
    return { code, message: isOfAll ? message : `${table}: ${message}` };
  });
}

/** Takes away the figure that needs every row, and says why, if it was asked for. */
function withhold(results: readonly Result[], { needsEveryRow }: RowList): Text | undefined {
  if (!needsEveryRow || results[0][needsEveryRow.figure] === null) return undefined;
  for (const result of results) result[needsEveryRow.figure] = null;
  return needsEveryRow.why;
}

function shortfallOf(failed: number, count: number): Text {
  if (failed === 0) return text(`0 of ${count} rows failed.`, `Fallaron 0 de ${count} filas.`);
  return text(
    `The total is incomplete: it leaves out ${failed} of ${count} rows, which failed.`,
    `El total está incompleto: deja afuera ${failed} de ${count} filas, que fallaron.`,
  );
}
