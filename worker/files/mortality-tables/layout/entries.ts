import { excerpt, type Warning } from "../../../engine/index.ts";
import { warning } from "../../sheets/index.ts";
import { ageOf } from "../rates/ages.ts";
import type { Entry, Part, Row, Series } from "../series.ts";
import { ageIn, isAgeGroup, isBlank, numberIn } from "./cells.ts";

const WORD = /\p{L}{3}/u;

/** A series' values with their ages, in the file's order. */
export function entriesOf({ parts }: Series, warnings: Warning[]): Entry[] {
  const entries: Entry[] = [];
  for (const part of parts) {
    for (const row of part.block.rows) {
      const entry = entryIn(row, part, entries.at(-1), warnings);
      if (entry) entries.push(entry);
    }
  }
  return entries;
}

/** The rows in which a column has a digit and an age. Unlike `entriesOf`, this never refuses a faulty cell. */
export function rowsWithValues({ block, position, agePosition }: Part): Row[] {
  return block.rows.filter(
    ({ cells }) => /\d/.test(cells[position] ?? "") && ageIn(cells[agePosition] ?? "") !== undefined,
  );
}

export function agesWithValues(part: Part): number[] {
  return rowsWithValues(part).map(({ cells }) => Number(ageIn(cells[part.agePosition])) + (part.ageShift ?? 0));
}

/** A row's age and value. There is none if the row is a note or a total, or lies past the end of the column. */
function entryIn(row: Row, part: Part, previous: Entry | undefined, warnings: Warning[]): Entry | undefined {
  const { block, position, agePosition, ageShift = 0 } = part;
  const label = row.cells[agePosition] ?? "";
  const cell = row.cells[position] ?? "";
  const place = { sheet: row.sheet, line: block.lines?.[position] ?? row.line };
  const written = isBlank(cell) ? "" : cell;
  const age = ageIn(label);
  if (age !== undefined) {
    const [, note = "", ...rest] = row.cells.filter(Boolean);
    const isFootnote = previous && age + ageShift < previous.age && WORD.test(note) && !rest.some(numberIn);
    return isFootnote ? undefined : { age: age + ageShift, written, place };
  }
  if (!numberIn(written)) return undefined;
  if (!WORD.test(label) || /^\d/.test(label) || isAgeGroup(label)) return { age: ageOf(label, place), written, place };
  const name = excerpt(label);
  const en = `The row "${name}" has no age, and is not read.`;
  const es = `La fila "${name}" no tiene edad y no se lee.`;
  warnings.push(warning("row_ignored", place, en, es));
  return undefined;
}
