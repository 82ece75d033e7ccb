import type { Row } from "../series.ts";
import { refuse } from "../table-file-error.ts";
import { ageIn, agePosition, isAgeGroup, numberIn } from "./cells.ts";
import { isAgeHeading, sexIn, tokens } from "./vocabulary.ts";

const FEWEST_ROWS_WITHOUT_HEADINGS = 5;

/** One run of rows under its own headings. A file has several when it stacks the sexes, or repeats headings on each page. */
export interface Section {
  readonly titles: readonly Row[];
  readonly headings: readonly Row[];
  readonly agePositions: readonly number[];
  readonly body: readonly Row[];
  /** The lines of text that close the file. */
  readonly notes: readonly Row[];
}

export function sectionsOf(rows: readonly Row[]): Section[] {
  const sections: Section[] = [];
  let free = 0;
  for (let at = 0; at < rows.length; at++) {
    if (!isHeadingRow(rows[at])) continue;
    const agePositions = rows[at].cells.flatMap((cell, position) => (isAgeHeading(cell) ? [position] : []));
    const isData = ({ cells }: Row): boolean => agePositions.some((position) => startsAsAge(cells[position] ?? ""));
    let start = at + 1;
    while (start < rows.length && start < at + 4 && !isData(rows[start]) && !mayHoldRates(rows[start])) start++;
    let next = start;
    while (next < rows.length && !isHeadingRow(rows[next])) next++;
    const run = rows.slice(start, next);
    if (!run.some(isData)) continue;
    const end = start + run.findLastIndex((row) => isData(row) || hasDecimals(row)) + 1;
    const top = at > free && isGroupRow(rows[at - 1], agePositions[0]) ? at - 1 : at;
    const titles = rows.slice(free, top);
    checkNoDataAbove(titles, agePositions[0]);
    const notes = next === rows.length ? rows.slice(end) : [];
    sections.push({ titles, headings: rows.slice(top, start), agePositions, body: rows.slice(start, end), notes });
    [free, at] = [end, next - 1];
  }
  return sections.length > 0 ? sections : withoutAgeHeading(rows);
}

/** "Age, 65" is a setting, and an "x" beside rates is a mark. */
function isHeadingRow(row: Row): boolean {
  const { cells } = row;
  return cells.some(isAgeHeading) && !hasDecimals(row) && ageIn(cells.find(Boolean) ?? "") === undefined;
}

function startsAsAge(cell: string): boolean {
  return ageIn(cell) !== undefined || isAgeGroup(cell);
}

function hasDecimals({ cells }: Row): boolean {
  return cells.some((cell) => /^\d*[.,]\d/.test(cell) && numberIn(cell));
}

/** Even a garbled rate keeps its row from passing for more headings. */
function mayHoldRates(row: Row): boolean {
  return hasDecimals(row) || row.cells.some((cell) => /^0[.,]\d/.test(cell));
}

/** Headings over groups of columns, as "Varones" over its lx and qx. A title stands alone, or starts the row. */
function isGroupRow({ cells }: Row, agePosition: number): boolean {
  const filled = cells.filter(Boolean);
  if (filled.filter(sexIn).length > 1) return true;
  const startsPastAges = cells.findIndex(Boolean) > agePosition;
  const words = tokens(filled[0] ?? "").split(" ");
  const isTitle = filled.length === 1 && (words.length > 3 || words.some((word) => /^tabl[ae]s?$/.test(word)));
  return startsPastAges && !isTitle;
}

function checkNoDataAbove(titles: readonly Row[], position: number): void {
  const stray = titles.find((row) => agePosition(row.cells) === position && hasDecimals(row));
  if (!stray) return;
  refuse(
    "ambiguous_columns",
    stray,
    "This row of values has no headings above it. Move the headings to the top.",
    "Esta fila de valores no tiene encabezados arriba. Pasá los encabezados al principio.",
  );
}

/** Ages are known by their counting: the first column that starts with one, for several rows. */
function withoutAgeHeading(rows: readonly Row[]): Section[] {
  const positions = rows.map(({ cells }) => agePosition(cells));
  const start = positions.findIndex((position, index) => position >= 0 && position === positions[index + 1]);
  if (positions.filter((position) => position >= 0).length < FEWEST_ROWS_WITHOUT_HEADINGS || start < 0) return [];
  const end = rows.findLastIndex((row, index) => positions[index] >= 0 || hasDecimals(row)) + 1;
  // Row numbers count too, so with two such columns the ages cannot be told.
  const [first, second] = [rows[start].cells, rows[start + 1].cells].map((cells) => cells.map(ageIn));
  if (first.filter((age, position) => age !== undefined && second[position] === age + 1).length > 1) return [];
  const hasHeadings = start > 0 && rows[start - 1].cells.slice(positions[start] + 1).some(Boolean);
  const top = hasHeadings && !hasDecimals(rows[start - 1]) ? start - 1 : start;
  return [
    {
      titles: rows.slice(0, top),
      headings: rows.slice(top, start),
      agePositions: [positions[start]],
      body: rows.slice(start, end),
      notes: rows.slice(end),
    },
  ];
}
