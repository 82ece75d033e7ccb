import type { Sex } from "../../mortality/table.ts";
import type { Measure } from "../series.ts";
import type { Section } from "./sections.ts";
import { isSexHeading, namesImprovement, namesOtherDecrement, powerIn, sexesIn, tokens } from "./vocabulary.ts";

/** Besides a measure: a column that names each row's sex, one that is known and not needed, and so on. */
export type Role = Measure | "sex" | "select" | "other-decrement" | "central-rates" | "extra" | "unknown";

export interface Heading {
  readonly position: number;
  /** The ages that it goes with: the nearest to its left. */
  readonly agePosition: number;
  readonly label: string;
  readonly role: Role;
  readonly sex?: Sex;
  readonly power?: number;
}

const MOST_COLUMNS = 500;

// Symbols come before words: "Muertes por mil (qx)" holds rates, and "Tasa central (mx)" does not.
const SYMBOLS: readonly (readonly [RegExp, Role])[] = [
  [/\b(select|selecta|duration|duracion)\b/, "select"],
  [/\bn?q[xy]?\b/, "rates"],
  [/\b(n?m[xy]|mu|central|force|fuerza)\b/, "central-rates"],
  [/\b(n[dla]x|[detncasrv][xy]|person years|anos persona|vividos|estacionaria)\b/, "extra"],
  [/\bl[xy]?\b/, "survivors"],
  [/\b(n?p[xy]|p)\b/, "survival"],
];
const WORDS: readonly (readonly [RegExp, Role])[] = [
  [/\b(expectancy|expectation|esperanza|expuestos|exposure|exposed|poblacion|population)\b/, "extra"],
  [/\b(prob\w*|tasas?|rates?)\b.*\b(surviv|superviv|sobreviv)|\bsurvival (prob|rate)/, "survival"],
  [/\b(prob\w*|tasas?|rates?|mortality|mortalidad|ultimate|ultima)\b/, "rates"],
  [/\b(deaths|muertes|defunciones) p[eo]r (cada )?(mil|mille|thousand|1 ?000)\b/, "rates"],
  [/\b(survivors?|surviving|lives|alive|sobrevivientes|supervivientes|vivos)\b/, "survivors"],
  [/\b(deaths?|dying|muertes|defunciones|fallecidos|fallecimientos|notas?|notes?)\b|(^| )[dencm]( |$)/, "extra"],
];

export function headingsOf(section: Section): Heading[] {
  const { agePositions } = section;
  const labels = labelsOf(section);
  const sexes = sexesIn(labels);
  return labels.flatMap((label, position) => {
    if (agePositions.includes(position)) return [];
    const agePosition = agePositions.findLast((candidate) => candidate < position) ?? agePositions[0];
    const [sex, power] = [sexes[position], powerIn(label)];
    // Alone, "M" is a sex beside F or H, and otherwise a commutation column.
    const role =
      roleOf(sex ? label.replace(/\bm\b/i, "") : label) ?? (sex || power !== undefined ? "unstated" : "unknown");
    return [{ position, agePosition, label, role, sex, power }];
  });
}

function roleOf(label: string): Role | undefined {
  const words = tokens(label);
  if (isSexHeading(label)) return "sex";
  if (namesOtherDecrement(label)) return "other-decrement";
  if (/\[x\]/i.test(label) && label.includes("+")) return "select";
  if (/\bultim(ate|a)\b/.test(words)) return "rates";
  const bySymbol = SYMBOLS.find(([pattern]) => pattern.test(words))?.[1];
  if (bySymbol) return bySymbol;
  if (namesImprovement(label)) return "improvement";
  return WORDS.find(([pattern]) => pattern.test(words))?.[1];
}

/** Each column's headings, top to bottom. A merged cell is saved in its first column, so it spreads to the right. */
function labelsOf({ headings, body, agePositions }: Section): string[] {
  const widest = [...headings, ...body].reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const spreading = headings.map(() => "");
  return Array.from({ length: Math.min(widest, MOST_COLUMNS) }, (_, position) => {
    const own = headings.map(({ cells }) => cells[position] ?? "");
    const isAge = agePositions.includes(position);
    const lowest = own.findLastIndex(Boolean);
    own.forEach((cell, level) => {
      // Over a column of ages, only a heading above "Age" itself belongs to the block.
      if (isAge) spreading[level] = level < lowest ? cell : "";
      else if (cell) spreading.fill("", level)[level] = cell;
    });
    return spreading
      .slice(0, lowest + 1)
      .filter(Boolean)
      .join(" ");
  });
}
