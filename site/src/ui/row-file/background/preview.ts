import type { Language } from "#engine";
import { ownCells, type Reading, type Rows, shownColumn } from "#rows";
import { hasTwoReadings, isEmpty, textOf, Unreadable } from "#sheets";
import { type ColumnPreview, isRate, type Preview } from "../protocol.ts";

const SAMPLES = 3;
const LONGEST_SAMPLE = 40;

export function previewOf(
  { rows, questions, notices, dateOrder }: Reading,
  lang: Language,
): Omit<Preview, "sheets" | "sheet"> {
  const columns = rows.headings.map((_, position) => {
    const column = rows.columns.find((one) => one.position === position);
    return {
      ...shownColumn(rows.headings, rows.rows, position),
      field: column?.field ?? "",
      kind: column?.kind,
      isYearly: column?.timesAYear === 1,
      read: firstCellsOf(rows, position),
    };
  });
  const dates = rows.columns.filter(({ kind }) => kind === "date");
  const written = dates.flatMap(({ position }) => rows.rows.map(({ cells }) => textOf(cells[position])));
  return {
    count: rows.rows.length,
    columns,
    questions,
    twoWayDate: written.find(hasTwoReadings),
    dateOrder,
    leftOut: notices.map(({ message }) => message[lang]),
  };
}

function firstCellsOf(rows: Rows, position: number): ColumnPreview["read"] {
  const column = rows.columns.find((one) => one.position === position);
  const filled = rows.rows.filter(({ cells }) => !isEmpty(cells[position])).slice(0, SAMPLES);
  return filled.map((row) => {
    const written = textOf(row.cells[position]).slice(0, LONGEST_SAMPLE);
    if (!column || column.kind === "id") return { written };
    const value = column.read(row.cells[position]);
    if (value instanceof Unreadable || (column.kind === "number" && !/\d/.test(written)))
      return { written, value: null };
    const isWord = column.kind === "sex" || column.kind === "currency" || isRate(column.field);
    return { written, value: isWord ? String(value) : ownCells(rows, row, true)[position] };
  });
}
