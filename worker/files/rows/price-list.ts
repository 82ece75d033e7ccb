import type * as z from "zod/mini";
import {
  type Answer,
  attempt,
  type Calculation,
  excerpt,
  type Fault,
  fault,
  InputError,
  isBlank,
  type Job,
  languageOf,
  type RowList,
  text,
} from "../../engine/index.ts";
import type { Written } from "../sheets/index.ts";
import { figuresIn, listsIn, resultColumns, resultsOf } from "./figures.ts";
import { besideOwn, isGivenByColumn, type RowsJob, type Shared } from "./price-rows.ts";
import { faultsInWords, ownCells, type Rows, readRow } from "./read-rows.ts";

/** Prices the rows as one request, under its first table. A row that cannot be read is left out, and says why. */
export function asList(calculation: Calculation, rows: Rows, shared: Shared, earlierFaults: readonly Fault[]): RowsJob {
  const list = calculation.rowList as RowList;
  const prepare = (items: readonly unknown[], faults?: readonly Fault[]): Job<Answer> =>
    calculation.prepare({ ...shared, [list.field]: items.length > 0 ? items : [list.standIn] }, faults, true);
  const lacking = Object.entries(list.neededColumns(shared)).filter(([field]) => !isGivenByColumn({ field }, rows));
  const twice = text(
    `The rows are the ${list.items.en}. Leave this out.`,
    `Las filas ya traen la lista de ${list.items.es}. Quitá este dato.`,
  );
  prepare(
    [],
    [
      ...earlierFaults,
      ...lacking.map(([field, message]) => fault(field, "required", message)),
      ...(isBlank(shared[list.field]) ? [] : [fault(list.field, "conflict", twice)]),
    ],
  );

  const read = rows.rows.map((row) => {
    const { values, faults, assumed } = readRow(rows, row);
    values.id = excerpt(String(values.id ?? row.row));
    return { row, values, faults, assumed };
  });
  const readable = (): unknown[] => read.flatMap(({ values, faults }) => (faults.length > 0 ? [] : values));
  let job = attempt(() => prepare(readable()));
  if (job instanceof InputError) {
    // A refusal lists only so many faults, so each item is checked alone.
    const path = `${list.field}.0.`;
    for (const item of read.filter(({ faults }) => faults[0]?.field !== "")) {
      const alone = attempt(() => prepare([item.values]));
      const own = alone instanceof InputError ? alone.faults.filter(({ field }) => field.startsWith(path)) : [];
      item.faults = [...item.faults, ...own.map((found) => ({ ...found, field: found.field.slice(path.length) }))];
    }
    job = prepare(readable());
  }
  const checked = job;

  const figures = figuresIn(listsIn(calculation).get(list.field) as z.ZodMiniType).filter(({ name }) => name !== "id");
  const { headings, cellsOf } = resultColumns(calculation, figures);
  const run: RowsJob["run"] = ({ asValues, onProgress } = {}) => {
    const answer = checked.run(onProgress);
    const [result] = resultsOf(answer);
    const answered = (result[list.field] as object[]).values();
    const errors = read.map(({ row, faults }) => faultsInWords(rows, row, faults, languageOf(shared)));
    const items = read.map(({ values }, index) =>
      errors[index] ? list.unreadable(String(values.id), errors[index]) : answered.next().value,
    );
    result[list.field] = items;
    const priced = read.map(({ row, assumed }, index): Written[] => [
      ...ownCells(rows, row, asValues),
      ...cellsOf(answer, result, items[index], assumed),
      errors[index],
    ]);
    const warnings = result.warnings.map(({ code, message }) => `${code}: ${message}`);
    return { headings: besideOwn(rows, headings), rows: priced, errors: errors.filter(Boolean), warnings, answer };
  };
  return { count: read.length, fields: [list.field], notices: rows.notices, jobs: () => [checked], run };
}
