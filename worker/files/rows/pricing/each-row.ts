import * as z from "zod/mini";
import {
  type Answer,
  attempt,
  type Calculation,
  type Fault,
  fault,
  InputError,
  isBlank,
  isObject,
  type Job,
  languageOf,
  ReadTable,
  type TablesField,
  text,
} from "../../../engine/index.ts";
import type { Row, Written } from "../../sheets/index.ts";
import { columnInWords, shownColumn } from "../columns/naming.ts";
import { columnOf, faultsInWords, ownCells } from "../read-row.ts";
import type { Shared, Spell } from "../request.ts";
import type { Reading } from "../understand.ts";
import { figuresIn, resultColumns, resultsOf } from "./figures.ts";
import { besideOwn, type Failure, isSentIn, type Priced, type RowsJob } from "./priced.ts";
import { SaidOnce } from "./warnings.ts";

// A fault of the shared fields is the whole request's if this many of the first rows all have it.
const ROWS_TRIED = 50;

/** Prices each row as a request of its own. A row gives a line for each table that is named, or else for the plan's first. */
export function eachRow(reading: Reading): RowsJob {
  const { calculation, request, rows, readRow } = reading;
  const shared = withTablesRead(calculation, reading.shared);
  const lang = languageOf(shared);
  const jobOf = (row: Row): { job: Job<Answer> | InputError; assumed: readonly string[] } => {
    const { values, faults, assumed } = readRow(row);
    for (const name in shared) values[name] ??= shared[name];
    return { job: attempt(() => calculation.prepare(values, faults, true)), assumed };
  };
  const faultsOf = (job: unknown): readonly Fault[] => (job instanceof InputError ? job.faults : []);
  const tried = rows.rows.slice(0, ROWS_TRIED).map((row) => faultsOf(jobOf(row).job));
  const isOfEveryRow = ({ field, code }: Fault): boolean =>
    tried.every((faults) =>
      faults.some((other) => other.field === "" || (other.field === field && other.code === code)),
    );
  const faults = [
    ...(request.faults ?? []),
    ...sentTwice(reading),
    ...faultsOf(attempt(() => calculation.prepare(shared)))
      .filter((found) => !columnOf(rows, found.field) && isOfEveryRow(found))
      .map((found) => asColumnFault(found, request.spell)),
  ];
  if (faults.length > 0) throw new InputError(faults);

  const { headings, cellsOf } = resultColumns(calculation, figuresIn(calculation.figures, isSentIn(reading)));
  const run: RowsJob["run"] = ({ asValues, onProgress } = {}): Priced => {
    const lines: Written[][] = [];
    const failures: Failure[] = [];
    const warnings = new SaidOnce();
    let first: Answer | undefined;
    for (const [done, row] of rows.rows.entries()) {
      onProgress?.(done);
      const own = ownCells(rows, row, asValues);
      const { job, assumed } = jobOf(row);
      const answer = job instanceof InputError ? job : attempt(() => job.run());
      if (answer instanceof InputError) {
        const error = faultsInWords(rows, row, answer.faults, lang);
        failures.push({ row, faults: answer.faults, error });
        lines.push([...own, ...headings.map(() => ""), error]);
        continue;
      }
      first ??= answer;
      for (const result of resultsOf(answer)) {
        warnings.add(result.warnings);
        lines.push([...own, ...cellsOf(answer, result, result, assumed), ""]);
      }
    }
    const failed = failures.length;
    const { length } = rows.rows;
    const where = failed > 0 ? text("; see the last column", "; mirá la última columna") : text("", "");
    const outcome = text(
      `${failed} of ${length} rows failed${where.en}.`,
      `Fallaron ${failed} de ${length} filas${where.es}.`,
    );
    return {
      headings: besideOwn(rows, headings),
      rows: lines,
      failures,
      warnings: warnings.list(lang),
      answer: first,
      outcome: [outcome],
      hasFailed: failed > 0,
    };
  };
  return {
    count: rows.rows.length,
    fields: rows.columns.map(({ field }) => field),
    *jobs(): Iterable<Job<Answer> | InputError> {
      for (const row of rows.rows) yield jobOf(row).job;
    },
    run,
  };
}

/** Inline tables are checked here, and not again for each row. */
function withTablesRead({ fields }: Calculation, shared: Shared): Shared {
  if (!("table" in fields) || ![shared.table].flat().some(isObject)) return shared;
  const { data } = z.safeParse(fields.table as TablesField, shared.table);
  return data
    ? { ...shared, table: data.map((table) => ("source" in table ? table.id : new ReadTable(table))) }
    : shared;
}

function sentTwice({ rows: { columns, headings }, shared, request }: Reading): Fault[] {
  return columns.flatMap(({ field, position }) => {
    const column = columnInWords(headings, position);
    const ignoring = request.spell("ignore", shownColumn(headings, [], position).name);
    const message = text(
      `This field is given for all rows, and also by column ${column}. Leave it out, or give ${ignoring}.`,
      `Este campo se indica para todas las filas, y también en la columna ${column}. Quitalo, o indicá ${ignoring}.`,
    );
    return isBlank(shared[field]) ? [] : fault(field, "conflict", message);
  });
}

function asColumnFault(found: Fault, spell: Spell): Fault {
  if (found.code !== "required") return found;
  const { en, es } = found.message;
  const option = spell("map", `${found.field}=COLUMN`);
  const message = text(
    `No column gives it. ${en} If the file has it under another heading, give ${option}.`,
    `Ninguna columna lo trae. ${es} Si el archivo lo trae con otro encabezado, indicá ${option}.`,
  );
  return { ...found, message };
}
