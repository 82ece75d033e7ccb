import type { RateColumn } from "../../../engine/index.ts";
import { FileError, outcomeOf } from "../../sheets/index.ts";
import type { Series } from "../series.ts";
import { uncheckedRates } from "./rate-column.ts";

// Two columns are compared by their survivors at the age where a tenth remain. There, rounding makes a difference of
// under 1%, central rates one of 10%, and a shift of one age one of 20%.
const FEWEST_ALIVE = 0.1;
const TOLERANCE = 0.02;

/** Each comparison reads a whole column, and a file may have thousands. Columns past this limit only get a warning. */
export const MOST_COMPARED = 100;

/** Whether a series gives the same table as a column of rates, but for rounding. */
export function agreesWith(series: Series, column: RateColumn): boolean {
  const other = outcomeOf(() => uncheckedRates(series));
  if (other instanceof FileError) return false;
  const first = Math.max(column.firstAge, other.firstAge);
  // The last rate is left out, since it is usually set to 1 only to end the table.
  const end = Math.min(column.firstAge + column.q.length, other.firstAge + other.q.length) - 1;
  let ours = 1;
  let theirs = 1;
  for (let age = first; age < end && ours > FEWEST_ALIVE; age++) {
    ours *= 1 - column.q[age - column.firstAge];
    theirs *= 1 - other.q[age - other.firstAge];
  }
  return first < end && Math.abs(theirs - ours) <= TOLERANCE * ours;
}
