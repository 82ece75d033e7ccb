import type { Sex, Warning } from "../../../engine/index.ts";
import { type FileError, refuse, sexIn, tokens } from "../../sheets/index.ts";
import { lastIndexWhere, lastWhere } from "../lists.ts";
import type { Role, Row } from "../series.ts";
import { filledWidth } from "./cells.ts";
import { roleOf } from "./roles.ts";
import type { Section } from "./section.ts";
import { sexesIn } from "./sexes.ts";
import { powerIn } from "./vocabulary.ts";

export interface Heading {
  readonly position: number;
  /** The column that holds this column's ages, usually the nearest age column to its left. */
  readonly agePosition: number;
  readonly ageShift?: number;
  /** The heading's cells, from top to bottom. */
  readonly cells: readonly string[];
  readonly label: string;
  readonly role?: Role;
  readonly sex?: Sex;
  readonly power?: number;
  readonly note?: Warning;
  readonly fault?: FileError;
}

// Excel allows this many columns.
const MOST_COLUMNS = 16_384;
// Beside survivors, these headings mean deaths, expectancy and commutation columns. Elsewhere they could mean anything.
const DEATHS = /\b(deaths|muertes|defunciones|obitos)\b/;
const LETTERS = /^[dencm]$/i;

/** Interprets the heading of every column except the age columns. */
export function headingsOf(section: Section): Heading[] {
  const { agePositions } = section;
  const columns = headingCellsOf(section);
  const sexes = sexesIn(columns.map((cells) => cells.join(" ")));
  const headings = columns.flatMap((cells, position): Heading[] => {
    if (agePositions.includes(position)) return [];
    const label = cells.join(" ");
    // Under a shared heading such as "Men and women", the column's lowest heading still gives its sex.
    const sex = sexes[position] ?? sexIn(cells.at(-1) ?? "");
    // A lone "M" that gave the column its sex must not also be read as the commutation column M.
    const role = roleOf(sex ? cells.map((cell) => cell.replace(/(^|[^a-z])m(?![a-z]| ?\(?[xy])/i, "$1")) : cells);
    return [{ position, agePosition: agesFor(position, agePositions), cells, label, role, sex, power: powerIn(label) }];
  });
  const startsAtPowerOfTen = ({ position }: Heading): boolean =>
    /^1[0.,\s]*$/.test(section.body.find(({ cells }) => cells[position])?.cells[position] ?? "");
  const survivors = headings.filter(({ role }) => role === "survivors");
  const hasClearSurvivors = survivors.some(
    (heading) => startsAtPowerOfTen(heading) || /\bl\W{0,3}x/.test(heading.label.replace("X", "x")),
  );
  const hasLetters =
    headings.filter(({ cells, sex }) => LETTERS.test(cells.at(-1) ?? "") && (cells.length > 1 || !sex)).length > 2;
  return headings.map((heading) => {
    const own = heading.role === "other" && survivors.length > 0 ? tokens(heading.cells.at(-1) ?? "") : "";
    if (DEATHS.test(own) || (LETTERS.test(own) && hasLetters)) return { ...heading, role: "derived" };
    // A capital L means person-years, not survivors (lₓ), unless the column starts at a power of ten as survivors do.
    const capital = /(?:^|[^A-Za-z])L(?:[^A-Za-z]{0,3}([xXyY])|$)/.exec(heading.label.normalize("NFKD"));
    const isPersonYears = heading.role === "survivors" && capital && (capital[1] !== "X" || hasClearSurvivors);
    return isPersonYears && !startsAtPowerOfTen(heading) ? { ...heading, role: "person-years" } : heading;
  });
}

export function headingRowOf({ headings: rows, agePositions }: Section, headings: readonly Heading[]): Row | undefined {
  const cells: string[] = [];
  for (const { position, label } of headings) cells[position] = label;
  for (const position of agePositions)
    cells[position] = rows
      .map((row) => row.cells[position] ?? "")
      .join(" ")
      .trim();
  return rows.length > 0 ? { ...rows[rows.length - 1], cells } : undefined;
}

export function agesFor(position: number, agePositions: readonly number[]): number {
  return lastWhere(agePositions, (candidate) => candidate < position) ?? agePositions[0];
}

/** Each column's heading cells. A merged cell is saved only in its first column, so it is copied to the right. */
function headingCellsOf({ headings, body, agePositions }: Section): string[][] {
  const widest = filledWidth([...headings, ...body]);
  if (widest > MOST_COLUMNS) {
    refuse(
      "too_large",
      body[0],
      `The table has over ${MOST_COLUMNS} columns. Keep those that you need.`,
      `La tabla tiene más de ${MOST_COLUMNS} columnas. Dejá las que necesitás.`,
    );
  }
  const spreading = headings.map(() => "");
  const ages = new Set(agePositions);
  const rows = headings.map(({ cells }) => uncentred(cells, headings[headings.length - 1].cells, ages));
  return Array.from({ length: widest }, (_, position) => {
    const own = rows.map((cells) => cells[position]?.replace(/\s+/g, " ") ?? "");
    const lowest = lastIndexWhere(own, Boolean);
    own.forEach((cell, level) => {
      // The "Age" heading does not spread to the right, but a group heading above it does.
      if (ages.has(position)) spreading[level] = level < lowest ? cell : "";
      else if (cell) spreading.fill("", level)[level] = cell;
    });
    return spreading.slice(0, lowest + 1).filter(Boolean);
  });
}

/** Moves a heading typed in the middle of its group, as over each half of "lx qx ex lx qx ex", to the group's start. */
function uncentred(cells: readonly string[], lowest: readonly string[], ages: ReadonlySet<number>): readonly string[] {
  const columns = [...lowest.keys()].filter((position) => lowest[position] && !ages.has(position));
  const filled = columns.filter((position) => cells[position]);
  const span = columns.length / filled.length;
  const repeats = columns.every((position, index) => lowest[position] === lowest[columns[index % span]]);
  const spanOf = (index: number): number[] => columns.slice(index * span, (index + 1) * span);
  // A group that reached across a column of ages would give its heading to a neighbouring table.
  const isInOwnGroup = (position: number, index: number): boolean => {
    const group = spanOf(index);
    return group.includes(position) && ![...ages].some((at) => at > group[0] && at < group[span - 1]);
  };
  if (filled.length < 2 || !Number.isInteger(span) || !repeats || !filled.every(isInOwnGroup)) return cells;
  const moved = [...cells];
  for (const [index, position] of filled.entries())
    [moved[position], moved[columns[index * span]]] = ["", cells[position]];
  return moved;
}
