import type { Failure, Rows } from "#rows";
import { type Absence, absenceOfFailure } from "../../../ui/row-file/background/left-out.ts";
import type { Member } from "../protocol.ts";

/** One for each row, and none for someone who is quoted. A failed row's own error is in the API's words, and is not used. */
export function absencesOf(
  members: readonly Member[],
  rows: Rows,
  failures: readonly Failure[],
): (Absence | undefined)[] {
  const failuresByRow = new Map(failures.map((failure) => [failure.row, failure]));
  return members.map(({ quoted, reasonCode, reason }, index) => {
    const failure = failuresByRow.get(rows.rows[index]);
    if (failure) return absenceOfFailure(failure, rows, "salary");
    return quoted ? undefined : { reason: String(reasonCode), detail: String(reason), hasFailed: false };
  });
}
