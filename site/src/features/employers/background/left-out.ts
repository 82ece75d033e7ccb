import { columnOf, type Failure, type Rows } from "#rows";
import { isEmpty, textOf } from "#sheets";
import type { Member } from "../protocol.ts";
import { OTHER_CURRENCY } from "../reasons.ts";

/** Why someone is not quoted. `detail` is the cell at fault, or the plan's own reason. */
export interface Absence {
  readonly reason: string;
  readonly detail: string;
  readonly hasFailed: boolean;
}

const LONGEST_CELL = 40;

/** One for each row, and none for someone who is quoted. A failed row's own error is in the API's words, and is not used. */
export function absencesOf(
  members: readonly Member[],
  rows: Rows,
  failures: readonly Failure[],
): (Absence | undefined)[] {
  const faultsByRow = new Map(failures.map(({ row, faults }) => [row, faults]));
  return members.map(({ quoted, reasonCode, reason }, index) => {
    const row = rows.rows[index];
    const [fault] = faultsByRow.get(row) ?? [];
    if (!fault) return quoted ? undefined : { reason: String(reasonCode), detail: String(reason), hasFailed: false };
    const column = columnOf(rows, fault.field);
    const cell = column ? row.cells[column.position] : "";
    const isCurrency = fault.code === "conflict" && ["salary", "currency"].includes(fault.field);
    return {
      reason: isCurrency ? OTHER_CURRENCY : `${column?.field ?? ""} ${isEmpty(cell) ? "blank" : "bad"}`,
      detail: isEmpty(cell) ? "" : `«${textOf(cell).slice(0, LONGEST_CELL)}»`,
      hasFailed: true,
    };
  });
}
