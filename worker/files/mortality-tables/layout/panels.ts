import { FileError, outcomeOf } from "../../sheets/index.ts";
import { distinct } from "../lists.ts";
import type { Grid, Row } from "../series.ts";
import { type AgeRun, ageRunsOf, hasValueBetween } from "./age-runs.ts";
import { hasDecimals, isAgeOrGroup, numberIn } from "./cells.ts";
import type { Section } from "./section.ts";
import { sectionsOf } from "./sections.ts";

// Cutting copies a sheet's rows once for each panel. A band with more is left whole, and its ages are then in doubt.
const MOST_PANELS = 200;

/** Runs of ages that stand side by side, and the index of the row after their tables. */
interface Band {
  readonly runs: AgeRun[];
  end: number;
}

/**
 * A sheet's sections. Where one row of headings does not account for every column of ages, the sheet is first cut
 * into panels, one for each table, so that no table takes its neighbour's ages or headings.
 */
export function sectionsInPanels(grid: Grid): Section[] {
  const whole = outcomeOf(() => sectionsOf(grid));
  const panels = panelsOf(grid.rows, whole instanceof FileError ? [] : whole);
  const sections = panels.length > 1 ? panels.map((rows) => outcomeOf(() => sectionsOf({ ...grid, rows }))) : [[]];
  if (sections.every((some): some is Section[] => Array.isArray(some) && some.length > 0)) return sections.flat();
  if (whole instanceof FileError) throw whole;
  return panels.length > 1 ? whole.map((section) => ({ ...section, isTangled: true })) : whole;
}

function panelsOf(rows: readonly Row[], sections: readonly Section[]): (readonly Row[])[] {
  const sectionOf = new Map(sections.flatMap((section) => section.body.map((row) => [row, section])));
  const isAccountedFor = ({ first, position }: AgeRun): boolean =>
    Boolean(sectionOf.get(rows[first])?.agePositions.includes(position)) &&
    !(sectionOf.has(rows[first - 1]) && headsTable(rows[first - 1], position));
  const panels: (readonly Row[])[] = [];
  const bands = bandsOf(rows);
  let uncutFrom = 0;
  let top = 0;
  for (const [index, { runs, end }] of bands.entries()) {
    const isHeaded = runs.some(({ heading }) => heading === "ages");
    // Among headed ages, a run under another heading may only number the rows, unless it comes first.
    const leftmost = Math.min(...distinct(runs.map(({ position }) => position)));
    const candidates = runs.filter(
      ({ heading, position }) => !isHeaded || heading !== "other" || position === leftmost,
    );
    const body = rows.slice(runs[0].first, end);
    const starts = panelStarts(body, distinct(candidates.map(({ position }) => position)));
    const isLeading = ({ position }: AgeRun): boolean =>
      !runs.some((run) => run.position === position + 1) &&
      body.some((row) => hasValueBetween(row, position + 1, position + 3));
    const bottom = index === bands.length - 1 ? rows.length : end;
    if (!candidates.filter(isLeading).every(isAccountedFor)) {
      if (top > uncutFrom) panels.push(rows.slice(uncutFrom, top));
      panels.push(...starts.map((start, at) => columnsOf(rows.slice(top, bottom), start, starts[at + 1])));
      uncutFrom = bottom;
    }
    top = bottom;
  }
  return uncutFrom < rows.length ? [...panels, rows.slice(uncutFrom)] : panels;
}

/** Whether a row has words over a column of ages or the next. A line alone, such as "Mujeres", only labels its rows. */
function headsTable({ cells }: Row, position: number): boolean {
  const own = cells.slice(position, position + 3).filter(Boolean);
  return !isAgeOrGroup(cells[position]) && own.some((cell) => !numberIn(cell)) && cells.filter(Boolean).length > 1;
}

function bandsOf(rows: readonly Row[]): Band[] {
  const bands: Band[] = [];
  for (const run of ageRunsOf(rows).filter(({ rises }) => rises)) {
    if (run.first >= (bands.at(-1)?.end ?? 0)) bands.push({ runs: [], end: 0 });
    const band = bands[bands.length - 1];
    band.runs.push(run);
    band.end = Math.max(band.end, run.last + 1);
    // A table may go on past its run, after a slip in its ages.
    while (band.end < rows.length && hasDecimals(rows[band.end].cells)) band.end++;
  }
  return bands;
}

/** The first column of each panel. A panel starts at its ages, or at the labels, such as a year, just before them. */
function panelStarts(body: readonly Row[], ages: number[]): number[] {
  const hasValues = (from: number, to = Infinity): boolean => body.some((row) => hasValueBetween(row, from, to));
  const starts = [0];
  if (ages.length > MOST_PANELS) return starts;
  ages.sort((one, other) => one - other);
  for (const [index, position] of ages.slice(1).entries()) {
    let start = position;
    while (start > ages[index] + 1 && body.some(({ cells }) => cells[start - 1])) start--;
    if (start === ages[index] + 1 || hasValues(start, position)) start = position;
    if (hasValues(starts[starts.length - 1], start) && hasValues(start)) starts.push(start);
  }
  return starts;
}

/** Empties the cells outside some columns. The others keep their positions, so messages name the file's own. */
function columnsOf(rows: readonly Row[], from: number, to?: number): Row[] {
  return rows
    .map((row) => ({ ...row, cells: row.cells.slice(0, to).fill("", 0, from) }))
    .filter(({ cells }) => cells.some(Boolean));
}
