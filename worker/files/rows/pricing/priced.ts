import {
  type Answer,
  type Fault,
  type InputError,
  isBlank,
  type Job,
  type OnProgress,
  type Text,
} from "../../../engine/index.ts";
import type { Row, Table } from "../../sheets/index.ts";
import type { Rows } from "../read-row.ts";
import type { Reading } from "../understand.ts";

export interface Failure {
  readonly row: Row;
  readonly faults: readonly Fault[];
  /** The faults as the `error` column has them. */
  readonly error: string;
}

export interface Priced extends Table {
  readonly failures: readonly Failure[];
  /** The results' own warnings, each once. */
  readonly warnings: readonly { readonly code: string; readonly message: string }[];
  /** The answer of the whole list, or else of the first row that has one. */
  readonly answer?: Answer;
  /** For a list: each row's item, as it was read. */
  readonly items?: readonly object[];
  /** Gives any totals, and says how many rows failed. */
  readonly outcome: readonly Text[];
  /** Some row failed, or a list counts nothing. */
  readonly hasFailed: boolean;
}

/** Rows that have been read, and are yet to be priced. */
export interface RowsJob {
  readonly count: number;
  /** The request's fields that the rows give. */
  readonly fields: readonly string[];
  /** Each row's own job, or the list's one, for a caller that limits the work. */
  jobs(): Iterable<Job<Answer> | InputError>;
  run(options?: { asValues?: boolean; onProgress?: OnProgress }): Priced;
}

/** A figure that has the name of one of the row's own columns becomes `result.NAME`, so that no heading repeats. */
export function besideOwn(rows: Rows, figures: readonly string[]): string[] {
  const taken = new Set(rows.headings.map((heading) => heading.toLowerCase()));
  const unlikeOwn = (name: string): string => (taken.has(name.toLowerCase()) ? unlikeOwn(`result.${name}`) : name);
  return [...rows.headings, ...[...figures, "error"].map(unlikeOwn)];
}

/** Makes the test of whether a field is sent, for all rows or by a column. */
export function isSentIn({ shared, rows }: Reading): (field: string) => boolean {
  return (field) => !isBlank(shared[field]) || rows.columns.some((column) => column.field === field);
}
