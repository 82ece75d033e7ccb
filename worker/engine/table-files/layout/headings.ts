import type { Sex } from "../../mortality/table.ts";
import type { Warning } from "../../values/notes.ts";
import { lastIndexWhere, lastWhere } from "../lists.ts";
import type { Role, Row } from "../series.ts";
import { refuse, type TableFileError } from "../table-file-error.ts";
import { filledWidth } from "./cells.ts";
import { roleOf } from "./roles.ts";
import type { Section } from "./section.ts";
import { sexesIn, sexIn } from "./sexes.ts";
import { powerIn, tokens } from "./vocabulary.ts";

export interface Heading {
  readonly position: number;
  /** The ages that it goes with: the nearest to its left. */
  readonly agePosition: number;
  readonly ageShift?: number;
  /** Top to bottom. */
  readonly cells: readonly string[];
  readonly label: string;
  readonly role?: Role;
  readonly sex?: Sex;
  readonly power?: number;
  readonly note?: Warning;
  readonly fault?: TableFileError;
}

// As many as a spreadsheet has.
const MOST_COLUMNS = 16_384;
// In a life table these are its deaths, expectancy and commutation columns. Elsewhere they could be anything.
const DEATHS = /\b(deaths|muertes|defunciones|obitos)\b/;
const LETTERS = /^[dencm]$/i;

/** Every column but those of ages. */
export function headingsOf(section: Section): Heading[] {
  const { agePositions } = section;
  const columns = headingCellsOf(section);
  const sexes = sexesIn(columns.map((cells) => cells.join(" ")));
  const headings = columns.flatMap((cells, position): Heading[] => {
    if (agePositions.includes(position)) return [];
    const label = cells.join(" ");
    // Under "Men and women", a column's own heading still tells.
    const sex = sexes[position] ?? sexIn(cells.at(-1) ?? "");
    // Alone, "M" is a sex beside F or H, and otherwise a commutation column.
    const role = roleOf(sex ? cells.map((cell) => cell.replace(/(^|[\W_])m(?![a-z]| ?\(?[xy])/i, "$1")) : cells);
    return [{ position, agePosition: agesFor(position, agePositions), cells, label, role, sex, power: powerIn(label) }];
  });
  const startsRound = ({ position }: Heading): boolean =>
    /^1[0.,\s]*$/.test(section.body.find(({ cells }) => cells[position])?.cells[position] ?? "");
  const survivors = headings.filter(({ role }) => role === "survivors");
  const hasPlainOnes = survivors.some(
    (heading) => startsRound(heading) || /\bl\W{0,3}x/.test(heading.label.replace("X", "x")),
  );
  const hasLetters =
    headings.filter(({ cells, sex }) => LETTERS.test(cells.at(-1) ?? "") && (cells.length > 1 || !sex)).length > 2;
  return headings.map((heading) => {
    const own = heading.role === "other" && survivors.length > 0 ? tokens(heading.cells.at(-1) ?? "") : "";
    if (DEATHS.test(own) || (LETTERS.test(own) && hasLetters)) return { ...heading, role: "derived" };
    // Lₓ differs from lₓ only by its capital, which a heading in capitals also has. Survivors start at a round number.
    const capital = /(?:^|[^A-Za-z])L(?:[^A-Za-z]{0,3}([xXyY])|$)/.exec(heading.label.normalize("NFKD"));
    const isPersonYears = heading.role === "survivors" && capital && (capital[1] !== "X" || hasPlainOnes);
    return isPersonYears && !startsRound(heading) ? { ...heading, role: "person-years" } : heading;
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

/** A merged cell is saved in its first column, so it spreads to the right. */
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
      // Over a column of ages, only a heading above "Age" itself belongs to the block.
      if (ages.has(position)) spreading[level] = level < lowest ? cell : "";
      else if (cell) spreading.fill("", level)[level] = cell;
    });
    return spreading.slice(0, lowest + 1).filter(Boolean);
  });
}

/** Over "lx qx ex lx qx ex", a heading typed in the middle of each three belongs to all of them. */
function uncentred(cells: readonly string[], lowest: readonly string[], ages: ReadonlySet<number>): readonly string[] {
  const columns = [...lowest.keys()].filter((position) => lowest[position] && !ages.has(position));
  const filled = columns.filter((position) => cells[position]);
  const span = columns.length / filled.length;
  const repeats = columns.every((position, index) => lowest[position] === lowest[columns[index % span]]);
  const spanOf = (index: number): number[] => columns.slice(index * span, (index + 1) * span);
  if (
    filled.length < 2 ||
    !Number.isInteger(span) ||
    !repeats ||
    !filled.every((position, index) => spanOf(index).includes(position))
  )
    return cells;
  const moved = [...cells];
  for (const [index, position] of filled.entries())
    [moved[position], moved[columns[index * span]]] = ["", cells[position]];
  return moved;
}
