import { columnOf, type Failure, type Rows } from "#rows";
import { isEmpty, type Sheet, textOf } from "#sheets";
import { groupedBy } from "../../../lib/grouped.ts";
import type { LeftOut } from "../protocol.ts";
import { OTHER_CURRENCY } from "../reasons.ts";
import { someoneIn } from "./people.ts";

/** Why a row is left out. `detail` is the cell at fault, or the calculation's own reason. */
export interface Absence {
  readonly reason: string;
  readonly detail: string;
  readonly hasFailed: boolean;
}

export const MOST_LISTED = 20;
const LONGEST_CELL = 40;

/** Names a failed row's first fault by its column and its cell. A conflict in `amountField` is one of currency. */
export function absenceOfFailure({ row, faults: [fault] }: Failure, rows: Rows, amountField: string): Absence {
  const column = columnOf(rows, fault.field);
  const cell = column ? row.cells[column.position] : "";
  const isCurrency = fault.code === "conflict" && [amountField, "currency"].includes(fault.field);
  // The field at fault may be one that no column gives, such as a survivor's share.
  const field = column?.field ?? fault.field;
  const isBlank = isEmpty(cell) && fault.code === "required";
  return {
    reason: isCurrency ? OTHER_CURRENCY : `${field} ${isBlank ? "blank" : "bad"}`,
    detail: isEmpty(cell) ? "" : `«${textOf(cell).slice(0, LONGEST_CELL)}»`,
    hasFailed: true,
  };
}

/** `absences` has a place for each row. Those that failed come first, since the total lacks them. */
export function leftOutOf(absences: readonly (Absence | undefined)[], sheet: Sheet, rows: Rows): LeftOut[] {
  const absent = absences.flatMap((absence, index) => (absence ? { ...absence, row: rows.rows[index] } : []));
  const groups = groupedBy(absent, ({ reason }) => reason).map(([reason, all]) => ({
    reason,
    count: all.length,
    hasFailed: all[0].hasFailed,
    people: all.slice(0, MOST_LISTED).map(({ row, detail }) => ({ ...someoneIn(sheet, rows, row), detail })),
  }));
  return groups.sort((one, other) => Number(other.hasFailed) - Number(one.hasFailed) || other.count - one.count);
}
