import type { RateColumn } from "../../mortality/table.ts";
import type { Series } from "../series.ts";
import { outcomeOf, TableFileError } from "../table-file-error.ts";
import { uncheckedRates } from "./rate-column.ts";

// Where a tenth of the lives remain, rounding moves the survivors by under 1%. Central rates move them by 10%, and a
// slip of one age by 20%.
const FEWEST_ALIVE = 0.1;
const TOLERANCE = 0.02;

/** Each comparison reads a whole column, and a file may have thousands. Those past this many are named instead. */
export const MOST_COMPARED = 100;

/** Whether a series gives the same table as a column of rates, but for rounding. */
export function agreesWith(series: Series, column: RateColumn): boolean {
  const other = outcomeOf(() => uncheckedRates(series));
  if (other instanceof TableFileError) return false;
  const first = Math.max(column.firstAge, other.firstAge);
  // The last rate only closes the table.
  const end = Math.min(column.firstAge + column.q.length, other.firstAge + other.q.length) - 1;
  let [ours, theirs] = [1, 1];
  for (let age = first; age < end && ours > FEWEST_ALIVE; age++) {
    ours *= 1 - column.q[age - column.firstAge];
    theirs *= 1 - other.q[age - other.firstAge];
  }
  return first < end && Math.abs(theirs - ours) <= TOLERANCE * ours;
}
