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
  type OnProgress,
  ReadTable,
  type TablesField,
  text,
  type Warning,
} from "../../engine/index.ts";
import type { Row, Table, Written } from "../sheets/index.ts";
import { columnInWords } from "./columns.ts";
import { figuresIn, resultColumns, resultsOf } from "./figures.ts";
import { DATE_IN_PLACE_OF, faultsInWords, ownCells, type Rows, readRow } from "./read-rows.ts";

export type Shared = Readonly<Record<string, unknown>>;

export interface Priced extends Table {
  /** Why each row that failed did so. */
  readonly errors: readonly string[];
  /** The results' own warnings, each once. */
  readonly warnings: readonly string[];
  /** The answer of the whole list, or else of the first row that has one. */
  readonly answer?: Answer;
}

/** Rows that have been read, and are yet to be priced. */
export interface RowsJob {
  readonly count: number;
  /** The request's fields that the rows give. */
  readonly fields: readonly string[];
  readonly notices: readonly Warning[];
  /** Each row's own job, or the list's one, for a caller that limits the work. */
  jobs(): Iterable<Job<Answer> | InputError>;
  run(options?: { asValues?: boolean; onProgress?: OnProgress }): Priced;
}

// A fault of the shared fields is the whole request's if this many of the first rows all have it.
const ROWS_TRIED = 50;
const MOST_WARNINGS = 20;

/** Prices each row as a request of its own, under its first table. */
export function eachRow(calculation: Calculation, rows: Rows, sent: Shared, earlierFaults: readonly Fault[]): RowsJob {
  const shared = withTableRead(calculation, sent);
  const lang = languageOf(sent);
  const jobOf = (row: Row): { job: Job<Answer> | InputError; assumed: readonly string[] } => {
    const { values, faults, assumed } = readRow(rows, row);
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
    ...earlierFaults,
    ...sentTwice(rows, sent),
    ...faultsOf(attempt(() => calculation.prepare(shared)))
      .filter((found) => !isGivenByColumn(found, rows) && isOfEveryRow(found))
      .map(asColumnFault),
  ];
  if (faults.length > 0) throw new InputError(faults);

  const { headings, cellsOf } = resultColumns(calculation, figuresIn(calculation.figures));
  return {
    count: rows.rows.length,
    fields: rows.columns.map(({ field }) => field),
    notices: rows.notices,
    *jobs(): Iterable<Job<Answer> | InputError> {
      for (const row of rows.rows) yield jobOf(row).job;
    },
    run({ asValues, onProgress } = {}): Priced {
      const errors: string[] = [];
      const warnings = new Set<string>();
      let first: Answer | undefined;
      const priced = rows.rows.map((row, done): Written[] => {
        onProgress?.(done);
        const own = ownCells(rows, row, asValues);
        const { job, assumed } = jobOf(row);
        const answer = job instanceof InputError ? job : attempt(() => job.run());
        if (answer instanceof InputError) {
          const error = faultsInWords(rows, row, answer.faults, lang);
          errors.push(error);
          return [...own, ...headings.map(() => ""), error];
        }
        const [result] = resultsOf(answer);
        first ??= answer;
        for (const { code, message } of result.warnings)
          if (warnings.size < MOST_WARNINGS) warnings.add(`${code}: ${message}`);
        return [...own, ...cellsOf(answer, result, result, assumed), ""];
      });
      return { headings: besideOwn(rows, headings), rows: priced, errors, warnings: [...warnings], answer: first };
    },
  };
}

/** A figure that has the name of one of the row's own columns becomes `result.NAME`, so that no heading repeats. */
export function besideOwn(rows: Rows, figures: readonly string[]): string[] {
  const taken = new Set(rows.headings.map((heading) => heading.toLowerCase()));
  const unlikeOwn = (name: string): string => (taken.has(name.toLowerCase()) ? unlikeOwn(`result.${name}`) : name);
  return [...rows.headings, ...[...figures, "error"].map(unlikeOwn)];
}

/** Only the first table is priced. If it is inline, it is checked here, and not again for each row. */
function withTableRead({ fields }: Calculation, shared: Shared): Shared {
  if (!("table" in fields) || !isObject([shared.table].flat()[0])) return shared;
  const { data } = z.safeParse(fields.table as TablesField, shared.table);
  return data ? { ...shared, table: new ReadTable(data[0]) } : shared;
}

function sentTwice({ columns, headings }: Rows, shared: Shared): Fault[] {
  return columns.flatMap(({ field, position }) => {
    const column = columnInWords(headings, position);
    const message = text(
      `This field is given for all rows, and also by column ${column}. Keep one of the two.`,
      `Este campo se indica para todas las filas, y también en la columna ${column}. Dejá uno de los dos.`,
    );
    return isBlank(shared[field]) ? [] : fault(field, "conflict", message);
  });
}

export function isGivenByColumn({ field }: Pick<Fault, "field">, { columns }: Rows): boolean {
  return columns.some((column) => column.field === field || column.field === DATE_IN_PLACE_OF[field]);
}

export function asColumnFault(found: Fault): Fault {
  if (found.code !== "required") return found;
  const { en, es } = found.message;
  return { ...found, message: text(`No column gives it. ${en}`, `Ninguna columna lo trae. ${es}`) };
}
