import { sexIn } from "../../sheets/index.ts";
import { distinct, lastWhere } from "../lists.ts";
import type { Grid, Row, SexCue } from "../series.ts";
import { ageRunsOf, hasValueBetween } from "./age-runs.ts";
import { agesFor, type Heading } from "./headings.ts";
import { type Section, wordsOf } from "./section.ts";
import { hasSexLetter, isSexHeading, sexBySuffix, sexInTitle } from "./sexes.ts";

// A title with more lines than this under it may be about something else.
const MOST_LINES_BETWEEN = 4;
const MOST_TITLES_WEIGHED = 12;

/** What the surroundings of a section say of a column's sex, with the likeliest cue first. */
export type Surroundings = (column: Heading) => SexCue[];

/** The cue that a section without one takes from the sections above it, so that a table's later pages keep its sex. */
export function inheritedCue({ titles }: Section, earlier: SexCue | undefined): SexCue | undefined {
  const row = lastWhere(titles, (title) => sexInTitle(wordsOf(title)));
  return (row && cueIn(row, () => true, sexInTitle, "stray")[0]) ?? earlier;
}

export function surroundingsOf(
  section: Section,
  columns: readonly Heading[],
  { sheet = "", delimiter }: Grid,
  inherited: SexCue | undefined,
): Surroundings {
  const { titles, body, agePositions, lines } = section;
  const naming = titles
    .map((row, index) => ({ row, isFar: titles.length - 1 - index > MOST_LINES_BETWEEN }))
    .filter(({ row }) =>
      [wordsOf(row), ...row.cells].some((words) => words && (sexInTitle(words) || sexBySuffix(words))),
    )
    .slice(-MOST_TITLES_WEIGHED)
    .reverse();
  const bySheet = sexIn(sheet);
  const ofSheet: SexCue[] = bySheet ? [{ sex: bySheet, from: "sheet", written: sheet, hold: "firm" }] : [];
  const suffixes = new Set(columns.map(({ label }) => sexBySuffix(label)));
  const lastFilled = lastWhere(columns, ({ role, cells }) => role ?? cells.length > 0)?.position ?? agePositions[0] + 1;
  const starts = naming.length > 0 ? startsOf(section) : agePositions;
  const isTitleUnclear = naming.length > 0 && hasUnclearBounds(body, starts, columns);
  const known = new Map<number, SexCue[][]>();
  /** The cues in titles over the table on these ages, those in their suffixes, and those that stand elsewhere. */
  const inTitles = (ages: number): SexCue[][] => {
    const from = body.some((row) => hasValueBetween(row, 0, ages)) ? ages : 0;
    const to = starts.find((at) => at > ages) ?? lastFilled + 1;
    // Spaces split a title into its words, and a transposed table has no columns to stand over.
    const isOver = (position: number): boolean =>
      Boolean(lines) || delimiter === " " || (position >= from && position < to);
    const isForm = ({ cells }: Row): boolean =>
      delimiter !== "," &&
      delimiter !== " " &&
      cells.filter((cell, at) => cell && isOver(at)).length > 1 &&
      !cells.some(isSexHeading);
    return [
      naming.flatMap(({ row, isFar }) =>
        cueIn(row, isOver, sexInTitle, isFar || isTitleUnclear || isForm(row) ? "weak" : "firm"),
      ),
      naming.flatMap(({ row }) => cueIn(row, isOver, sexBySuffix, "weak")),
      naming.flatMap(({ row }) =>
        sexInTitle(wordsOf(row)) ? cueIn(row, (at) => !isOver(at), sexInTitle, "stray") : [],
      ),
    ];
  };
  return ({ position, label, sex }) => {
    const ages = agesFor(position, starts);
    const [over, suffixed, elsewhere] = known.get(ages) ?? inTitles(ages);
    known.set(ages, [over, suffixed, elsewhere]);
    if (over.length > 0 || sex) return [...over, ...ofSheet];
    const own = suffixes.size === 1 && sexBySuffix(label);
    const guesses: SexCue[] = own ? [{ sex: own, from: "heading", written: label, hold: "weak" }] : suffixed;
    return [...(bySheet ? [] : guesses), ...elsewhere, ...(inherited ? [inherited] : []), ...ofSheet];
  };
}

/** Each column that counts by one may start another table, even if it was not taken for ages. */
function startsOf({ body, agePositions }: Section): number[] {
  return distinct([...agePositions, ...ageRunsOf(body).map(({ position }) => position)]).sort(
    (one, other) => one - other,
  );
}

/**
 * A title belongs to the columns between one column of ages and the next. That can be wrong when two columns are headed
 * alike and some ages have no values after them, since those ages may close a table that stands to their left.
 */
function hasUnclearBounds(body: readonly Row[], starts: readonly number[], columns: readonly Heading[]): boolean {
  const leadsValues = (start: number, index: number): boolean =>
    body.some((row) => hasValueBetween(row, start + 1, starts[index + 1] ?? Infinity));
  const labels = columns.flatMap(({ label, role }) => (label && role ? label : []));
  return starts.length > 1 && distinct(labels).length < labels.length && !starts.every(leadsValues);
}

function cueIn(
  row: Row,
  isCounted: (position: number) => boolean,
  sexOf: typeof sexIn,
  hold: SexCue["hold"],
): SexCue[] {
  const cells = row.cells.map((cell, position) => (isCounted(position) ? cell : ""));
  const written = wordsOf({ ...row, cells });
  const sex = sexOf(written);
  const position = Math.max(0, cells.findIndex(sexOf));
  return sex ? [{ sex, from: "title", written, cell: { line: row.line, position }, hold }] : [];
}

/** The cue of each column whose heading gives its sex. It is weak if it spread there from beyond its own group. */
export function headingCues(section: Section, columns: readonly Heading[]): Map<number, SexCue> {
  const cues = new Map<number, SexCue>();
  const unsexed = new Set<string | undefined>();
  const labels = new Set<string>();
  let lastEmpty = -1;
  let starts: number[] | undefined;
  const hasBreak = (from: number, to: number): boolean => {
    starts ??= startsOf(section);
    return lastEmpty > from || starts.some((at) => at > from && at < to);
  };
  for (const { position, cells, label, sex } of columns) {
    if (cells.length === 0) lastEmpty = position;
    if (!sex) {
      if (cues.size === 0) unsexed.add(cells.at(-1));
      continue;
    }
    const written = lastWhere(cells, sexIn) ?? lastWhere(cells, hasSexLetter) ?? label;
    const row = lastWhere(section.headings, (heading) => heading.cells.lastIndexOf(written, position) >= 0);
    const origin = row?.cells.lastIndexOf(written, position) ?? position;
    const hasOwnLetter = hasSexLetter(cells.at(-1) ?? "");
    // If an earlier column of the same kind got no sex, the headings may be centred over their groups.
    const isWeak =
      origin < position &&
      (hasOwnLetter || unsexed.has(cells.at(-1)) || labels.has(label) || hasBreak(origin, position));
    labels.add(label);
    const cell = row && { line: row.line, position: origin };
    cues.set(position, { sex, from: "heading", written, ...(isWeak && { cell }), hold: isWeak ? "weak" : "firm" });
  }
  return cues;
}
