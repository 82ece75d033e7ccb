import { type Language, LIMITS, type Shape } from "#engine";
import { isGivenByColumn, layoutOf, likelySheets, mappingOf, ownCells, type Rows, readRows } from "#rows";
import { columnName, isEmpty, type Sheet, textOf } from "#sheets";
import { Unreadable } from "../../../ui/form/typed-values.ts";
import type { ColumnPreview, Payroll, Preview } from "../protocol.ts";

const SAMPLES = 3;
const LONGEST_SAMPLE = 40;

export type Corrections = Pick<Payroll, "sheet" | "mapping" | "readings">;

/** Reads a payroll as its headings say, or as the person has corrected it. */
export function understand(
  sheets: readonly Sheet[],
  corrections: Corrections,
  fields: Shape,
  lang: Language,
): { rows: Rows; preview: Preview } {
  const sheet = corrections.sheet ?? sheets.indexOf(likelySheets(sheets, fields)[0]);
  const layout = layoutOf(sheets[sheet], fields);
  const guessed = mappingOf(layout.headings, fields);
  const mapping = corrections.mapping?.map((field) => field || undefined) ?? guessed.mapping;
  const rows = readRows(layout, mapping, fields, corrections.readings, LIMITS.localRows);
  const columns = layout.headings.map((heading, position) => ({
    letter: columnName(position),
    heading: heading.slice(0, LONGEST_SAMPLE),
    field: mapping[position] ?? "",
    isDoubtful: guessed.doubtful.includes(position) && !mapping[position],
    samples: samplesOf(rows, position),
  }));
  const preview = {
    sheets: sheets.map(({ name = "" }) => name),
    sheet,
    count: rows.rows.length,
    columns,
    doubts: rows.columns.flatMap(({ doubt }) => (doubt ? { ...doubt, isAssumed: Boolean(doubt.isAssumed) } : [])),
    lacking: (["sex", "age", "salary"] as const).filter((field) => !isGivenByColumn({ field }, rows)),
    leftOut: rows.notices.find(({ code }) => code === "rows_left_out")?.message[lang],
  };
  return { rows, preview };
}

function samplesOf(rows: Rows, position: number): ColumnPreview["samples"] {
  const column = rows.columns.find((one) => one.position === position);
  const filled = rows.rows.filter(({ cells }) => !isEmpty(cells[position])).slice(0, SAMPLES);
  return filled.map((row) => {
    const written = textOf(row.cells[position]).slice(0, LONGEST_SAMPLE);
    if (!column || column.kind === "id") return { written };
    const value = column.read(row.cells[position]);
    if (value instanceof Unreadable || (column.kind !== "sex" && !/\d/.test(written))) return { written, read: null };
    return { written, read: column.kind === "sex" ? String(value) : ownCells(rows, row, true)[position] };
  });
}
