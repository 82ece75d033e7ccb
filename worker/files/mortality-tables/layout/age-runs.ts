import type { Row } from "../series.ts";
import { numberIn } from "./cells.ts";
import { isAgeHeading, isYear } from "./vocabulary.ts";

export const FEWEST_AGES_IN_A_RUN = 15;
const MOST_HEADING_CELLS = 3;
// This is quicker than `ageIn`, which matters because every cell of a sheet is tried.
const MAY_BE_AGE = /^\d{1,3}(?:[.,]0+)?(?: ?(?:\p{L}\D*|\+.*)|-\d+)?$/u;

/** A stretch of a column that counts by one, as ages do. `first` and `last` are indexes into the sheet's rows. */
export interface AgeRun {
  readonly position: number;
  readonly first: number;
  readonly last: number;
  readonly rises: boolean;
  /** What stands over it: a heading for ages, another heading, or neither. */
  readonly heading: "ages" | "other" | "none";
}

const known = new WeakMap<readonly Row[], AgeRun[]>();

/** Finds everything that may be a column of ages, by its values alone, from the top down. */
export function ageRunsOf(rows: readonly Row[]): AgeRun[] {
  const runs = known.get(rows) ?? runsIn(rows).sort((one, other) => one.first - other.first);
  known.set(rows, runs);
  return runs;
}

function runsIn(rows: readonly Row[]): AgeRun[] {
  const runs: AgeRun[] = [];
  const open: ({ first: number; last: number; age: number; step: number; count: number } | undefined)[] = [];
  const close = (position: number): void => {
    const { first = 0, last = 0, step = 0, count = 0 } = open[position] ?? {};
    if (count >= FEWEST_AGES_IN_A_RUN)
      runs.push({ position, first, last, rises: step > 0, heading: headingOver(rows, first, position) });
  };
  for (const [index, { cells }] of rows.entries()) {
    for (let position = 0; position < cells.length; position++) {
      if (!cells[position]) continue;
      const run = open[position];
      const age = MAY_BE_AGE.test(cells[position]) ? Number.parseInt(cells[position], 10) : -1;
      const step = run && age >= 0 ? age - run.age : 0;
      if (run && Math.abs(step) === 1 && step !== -run.step) {
        Object.assign(run, { last: index, age, step, count: run.count + 1 });
        continue;
      }
      if (run) close(position);
      open[position] = age < 0 ? undefined : { first: index, last: index, age, step: 0, count: 1 };
    }
  }
  for (const position of open.keys()) close(position);
  return runs;
}

function headingOver(rows: readonly Row[], first: number, position: number): AgeRun["heading"] {
  const above: Row[] = [];
  for (let index = first - 1; index >= 0 && above.length < MOST_HEADING_CELLS; index--) {
    const cell = rows[index].cells[position];
    if (cell && numberIn(cell)) break;
    if (cell) above.push(rows[index]);
  }
  if (above.some(({ cells }) => isAgeHeading(cells[position]))) return "ages";
  // A cell with no neighbour is a title, and does not head this column.
  return above[0]?.cells[position + 1] || above[0]?.cells[position - 1] ? "other" : "none";
}

/** Whether a row has a table's value between two columns, `to` excluded. Years and ages are not values. */
export function hasValueBetween({ cells }: Row, from: number, to: number): boolean {
  return cells.slice(from, to).some((cell) => !MAY_BE_AGE.test(cell) && numberIn(cell) && !isYear(cell));
}
