import { lastIndexWhere } from "../lists.ts";
import type { Row } from "../series.ts";
import { ageIn, numberIn } from "./cells.ts";
import type { Section } from "./section.ts";

const FEWEST_AGES = 15;
// A select table's durations also count up along a row. A row is taken for ages only if it reaches this number.
const LOWEST_LAST_AGE = 60;

/** Finds tables with a column per age and a row per year or sex, and transposes them so that the ages run down. */
export function sectionsAcross(rows: readonly Row[]): Section[] {
  const starts = rows.flatMap((row, index) => (firstAgeOf(row) < 0 ? [] : [index]));
  let unusedFrom = 0;
  return starts.map((start, index) => {
    const ages = rows[start];
    const first = firstAgeOf(ages);
    const run = rows.slice(start + 1, starts[index + 1]);
    const hasValues = ({ cells }: Row): boolean => cells.slice(first + 1).some(numberIn);
    const values = run.filter(hasValues);
    const turned = (position: number, lead: string): Row => ({
      ...ages,
      position,
      cells: [lead, ...values.map(({ cells }) => cells[position] ?? "")],
    });
    const titles = rows.slice(unusedFrom, start);
    unusedFrom = start + lastIndexWhere(run, hasValues) + 2;
    return {
      titles,
      headings: ages.cells.slice(0, first).map((_, position) => turned(position, position === first - 1 ? "x" : "")),
      agePositions: [0],
      body: ages.cells.flatMap((age, position) => (position >= first && age ? [turned(position, age)] : [])),
      notes: index === starts.length - 1 ? rows.slice(unusedFrom) : [],
      lines: [ages, ...values].map(({ line }) => line),
    };
  });
}

/** The column where a row's consecutive ages start, or −1. The ages must continue to the row's last filled cell. */
function firstAgeOf({ cells }: Row): number {
  const last = lastIndexWhere(cells, Boolean);
  const lastAge = last < FEWEST_AGES ? 0 : (ageIn(cells[last]) ?? 0);
  if (lastAge < LOWEST_LAST_AGE) return -1;
  let first = last;
  while (first > 0 && ageIn(cells[first - 1]) === lastAge - (last - first) - 1) first--;
  return last - first >= FEWEST_AGES ? first : -1;
}
