import { refuse, sexIn, tokens } from "../../sheets/index.ts";
import { distinct, lastIndexWhere, lastWhere } from "../lists.ts";
import type { Grid, Row } from "../series.ts";
import { ageRunsOf, FEWEST_AGES_IN_A_RUN } from "./age-runs.ts";
import { sectionsAcross } from "./ages-across.ts";
import { ageIn, agePosition, hasDecimals, isAgeOrGroup, numberIn } from "./cells.ts";
import { namesImprovement } from "./roles.ts";
import { type Section, wordsOf } from "./section.ts";
import { sexesIn } from "./sexes.ts";
import { isAgeHeading, isYear } from "./vocabulary.ts";

const FEWEST_ROWS_WITHOUT_HEADINGS = 5;
const MOST_HEADING_ROWS = 8;
const MOST_GROUP_ROWS = 3;

export function sectionsOf(grid: Grid): Section[] {
  const headed = underAgeHeadings(grid);
  const sections = headed.length > 0 ? headed : sectionsAcross(grid.rows);
  return (sections.length > 0 ? sections : withoutAgeHeading(grid)).map(withoutSmallTable);
}

/** Cuts off a few rows that follow a line of words and do not continue the ages. */
function withoutSmallTable(section: Section): Section {
  const { body, agePositions, notes, lines } = section;
  const agesOf = ({ cells }: Row): number[] => agePositions.flatMap((position) => ageIn(cells[position] ?? "") ?? []);
  const isWords = (row: Row): boolean =>
    !hasAge(row, agePositions) && !row.cells.some(numberIn) && !sexIn(wordsOf(row));
  const from = Math.max(FEWEST_AGES_IN_A_RUN, body.length - FEWEST_AGES_IN_A_RUN);
  const cut = body.findIndex((row, index) => index >= from && isWords(row));
  if (cut < 0 || lines) return section;
  const kept = body.slice(0, cut);
  const rest = body.slice(cut);
  const last = agesOf(lastWhere(kept, (row) => hasAge(row, agePositions)) ?? kept[0]);
  if (!rest.some(({ cells }) => hasDecimals(cells))) return section;
  if (rest.flatMap(agesOf).some((age) => last.some((own) => Math.abs(age - own) <= 1))) return section;
  const isRemark = ({ cells }: Row): boolean => cells.filter(Boolean).length === 1;
  return { ...section, body: kept, notes: [...rest.filter(isRemark), ...notes], unread: rest };
}

function underAgeHeadings(grid: Grid): Section[] {
  const { rows, delimiter } = grid;
  const sections: Section[] = [];
  let unusedFrom = 0;
  for (let at = 0; at < rows.length; at++) {
    if (!isHeadingRow(rows[at])) continue;
    const named = rows[at].cells.flatMap((cell, position) => (isAgeHeading(cell) ? [position] : []));
    const limit = Math.min(rows.length, at + MOST_HEADING_ROWS);
    let start = at + 1;
    while (start < limit && !hasAge(rows[start], named) && !mayHoldRates(rows[start])) start++;
    // In space-delimited text a title has a cell per word, and "age" may be one. Prefer a heading row below it.
    if (delimiter === " " && rows.slice(at + 1, start).some(isHeadingRow)) continue;
    let next = start;
    while (next < rows.length && !isHeadingRow(rows[next])) next++;
    const run = rows.slice(start, next);
    const agePositions = named.filter((position) => holdsAges(run, position));
    if (agePositions.length === 0) continue;
    const end = start + lastIndexWhere(run, (row) => hasAge(row, agePositions) || hasDecimals(row.cells)) + 1;
    const top = topOfHeadings(grid, at, unusedFrom, agePositions);
    const titles = rows.slice(unusedFrom, top);
    checkNoDataAbove(titles, agePositions[0]);
    const notes = next === rows.length ? rows.slice(end) : [];
    sections.push({ titles, headings: rows.slice(top, start), agePositions, body: rows.slice(start, end), notes });
    [unusedFrom, at] = [end, next - 1];
  }
  return sections;
}

/** Whether a row heads a column of ages. An "x" in a row of rates, or after an age, is only a mark. */
function isHeadingRow({ cells }: Row): boolean {
  return !hasDecimals(cells) && cells.some(isAgeHeading) && ageIn(cells.find(Boolean) ?? "") === undefined;
}

function hasAge({ cells }: Row, positions: readonly number[]): boolean {
  return positions.some((position) => isAgeOrGroup(cells[position]));
}

/** Checks the values, since the last line of the heading "Survivors / at / age x" also reads as an age heading. */
function holdsAges(run: readonly Row[], position: number): boolean {
  const numbered = run
    .slice(0, 200)
    .map(({ cells }) => cells[position] ?? "")
    .filter((cell) => /\d/.test(cell));
  const ages = numbered.filter(isAgeOrGroup).length;
  return ages > 0 && ages >= numbered.length / 2;
}

/** A row with a rate in it, even a garbled one, must not be taken for another row of headings. */
function mayHoldRates({ cells }: Row): boolean {
  return hasDecimals(cells) || cells.some((cell) => /^0[.,]\d/.test(cell));
}

function topOfHeadings({ rows, delimiter }: Grid, lowest: number, unusedFrom: number, ages: readonly number[]): number {
  const highest = Math.max(unusedFrom, lowest - (delimiter === " " ? 1 : MOST_GROUP_ROWS));
  let top = lowest;
  while (top > highest && isGroupRow(rows[top - 1], rows.slice(top, lowest + 1), ages, delimiter)) top--;
  return top;
}

/** Whether a row heads groups of columns, as "Varones" does over its lx and qx, and is not a title. */
function isGroupRow({ cells }: Row, below: readonly Row[], ages: readonly number[], delimiter?: string): boolean {
  const filled = cells.filter(Boolean);
  if (hasDecimals(cells)) return false;
  if (filled.filter(sexIn).length > 1 || (filled.length > 1 && sexesIn(filled).every(Boolean))) return true;
  if (filled.length === 1) {
    const words = tokens(filled[0]).split(" ");
    const isTitle = below.length > 1 || words.length > 3 || words.some((word) => /^tabl[ae]s?$/.test(word));
    const position = cells.findIndex(Boolean);
    // However long it is, a scale's name beyond the first column of rates heads the columns under it.
    return (position > ages[0] && !isTitle) || (position > ages[0] + 1 && namesImprovement(filled[0]));
  }
  // A line of settings, such as "Interest, 4%", does not line up with the groups under it.
  const isOverGroup = (cell: string, position: number): boolean =>
    !cell || position <= ages[0] || ages.includes(position) || Boolean(below[0].cells[position]);
  const headsEveryColumn = below[below.length - 1].cells.every((cell, at) => !cell || ages.includes(at) || cells[at]);
  if (below.length > 1 && !cells.every(isOverGroup) && !headsEveryColumn) return false;
  if (cells.findIndex(Boolean) > ages[0]) return true;
  if (delimiter === " " || filled.some((cell) => numberIn(cell) && !isYear(cell))) return false;
  const labels = below[below.length - 1].cells.map((_, position) =>
    below.map((row) => row.cells[position] ?? "").join(""),
  );
  const repeats = distinct(labels.filter(Boolean)).length < labels.filter(Boolean).length;
  const namesGroups =
    cells.filter((cell, position) => cell && position > ages[0]).length > 1 ||
    ages.filter((position) => cells[position]).length > 1;
  return (repeats && namesGroups) || (cells[ages[0]] !== "" && isAgeHeading(`${cells[ages[0]]} ${labels[ages[0]]}`));
}

function checkNoDataAbove(titles: readonly Row[], position: number): void {
  const stray = titles.find(({ cells }) => agePosition(cells) === position && hasDecimals(cells));
  if (!stray) return;
  refuse(
    "ambiguous_columns",
    stray,
    "This row of values has no headings above it. Move the headings to the top.",
    "Esta fila de valores no tiene encabezados arriba. Pasá los encabezados al principio.",
  );
}

/** With no "age" heading, the ages are the one column that counts by one, or else the first that could hold ages. */
function withoutAgeHeading(grid: Grid): Section[] {
  const { rows } = grid;
  const [counting, ...others] = distinct(ageRunsOf(rows).map(({ position }) => position));
  const positions = rows.map(({ cells }) => {
    const first = agePosition(cells);
    return first >= 0 && others.length === 0 && isAgeOrGroup(cells[counting]) ? counting : first;
  });
  const start = positions.findIndex((position, index) => position >= 0 && position === positions[index + 1]);
  if (positions.filter((position) => position >= 0).length < FEWEST_ROWS_WITHOUT_HEADINGS || start < 0) return [];
  const end = lastIndexWhere(rows, ({ cells }, index) => positions[index] >= 0 || hasDecimals(cells)) + 1;
  // Row numbers also count up by one, so with two such columns there is no telling which holds the ages.
  const [first, second] = [rows[start].cells, rows[start + 1].cells].map((cells) => cells.map(ageIn));
  if (first.filter((age, position) => age !== undefined && second[position] === age + 1).length > 1) return [];
  const agePositions = [positions[start]];
  const isHeadings = ({ cells }: Pick<Row, "cells"> = { cells: [] }): boolean =>
    cells.slice(positions[start] + 1).some(Boolean) && !hasDecimals(cells);
  // A line such as "Hombres" may stand between the headings and the first age.
  const subheading = rows[start - 1]?.cells.filter(Boolean).length === 1 && !isHeadings(rows[start - 1]) ? 1 : 0;
  const lowest = start - 1 - subheading;
  const hasHeadings = isHeadings(rows[lowest]) && (!subheading || !rows[lowest].cells[positions[start]]);
  const top = hasHeadings ? topOfHeadings(grid, lowest, 0, agePositions) : start;
  const titles = rows.slice(0, top);
  const headings = rows.slice(top, start);
  return [{ titles, headings, agePositions, body: rows.slice(start, end), notes: rows.slice(end) }];
}
