import { plainText, splitText, tidyCell } from "#sheets";
import type { Column } from "./pasted-rows.ts";

/** The headings that people give each kind of column. */
const HEADINGS = {
  month: /\b(mes|month|fecha|date|per[ií]od)/i,
  monthlyReferenceRate: /testigo|referen|\btt\b/i,
  monthlyInvestmentReturn: /rend|rentab|return|inver|invest/i,
  tariffIncrease: /tarif/i,
  date: /fecha|\bd[ií]a|date|\bday/i,
  kind: /tipo|concepto|kind|type/i,
  amount: /importe|monto|amount/i,
  age: /edad|\bage/i,
  lives: /rentista|vidas|cantidad|annuitant|lives/i,
  year: /^(año|year)/i,
  rate: /rend|rentab|return/i,
  from: /desde|from/i,
  to: /hasta|\bto\b/i,
  count: /defunc|muert|fallec|cantidad|death|count/i,
  share: /parte|porcent|%|share/i,
  category: /categor|grupo|group/i,
  employerRate: /empresa|employer/i,
  employeeRate: /emplead[oa]\b|employee/i,
  salary: /sueldo|salar/i,
  tenor: /^(año|year)|plazo|vencim|term\b|tenor|matur/i,
  spotRate: /tasa|rate|spot|yield|rend|curv/i,
};

export type ColumnName = keyof typeof HEADINGS;

export function namesColumn(heading: string, { name }: Pick<Column, "name">): boolean {
  return HEADINGS[name].test(heading);
}

/** Parts the cells of a list that was typed in its row fields. It counts as white space, and no keyboard has it. */
const BETWEEN_FIELDS = "\v";

/** Writes the cells of row fields as one text, which keeps every cell exactly, the empty ones too. */
export function gridText(rows: readonly string[][], width: number): string {
  const line = (cells: string[]): string =>
    Array.from({ length: Math.max(width, cells.length) }, (_, place) => cells[place] ?? "").join(BETWEEN_FIELDS);
  return rows.map(line).join("\n");
}

/** Reads back what `gridText` wrote. Any other text gives nothing. */
export function gridCells(text: string): string[][] | undefined {
  return text.includes(BETWEEN_FIELDS) ? text.split("\n").map((line) => line.split(BETWEEN_FIELDS)) : undefined;
}

/** Writes a list as a person would type it in one box. */
export function asLines(text: string): string {
  return text.replace(/\v+$/gm, "").replaceAll(BETWEEN_FIELDS, "; ");
}

// The spaces inside "$ 100", "2 %" and "extra premium" do not separate cells.
const SPACED_CELL =
  /^(?:año|year)\s\d+(?=\s)|\p{L}+(?:\s\p{L}+)+|(?:(?:US\$|U\$[SD]|AR\$|ARS|USD|\$)\s*)?\S+(?:\s%)?/giu;

/** Someone who types a row may part its cells with a comma and a space, or with spaces alone. */
function typedCells(line: string): string[] {
  const divided = line.split(/,\s+/);
  return (divided.length > 1 ? divided : (line.match(SPACED_CELL) ?? [])).map(tidyCell);
}

/** Splits text into cells, at a spreadsheet's tabs or as a person types them. */
export function cellsByRow(pasted: string): string[][] {
  const rows = splitText(plainText(pasted).replaceAll("\t", ";"), ";").rows.map(({ cells: split }) => {
    const cells = split.length > 1 ? split : typedCells(split[0]);
    return cells.slice(0, cells.map(Boolean).lastIndexOf(true) + 1);
  });
  const blank = rows.reduce((fewest, cells) => Math.min(fewest, Math.max(0, cells.findIndex(Boolean))), Infinity);
  return rows.map((cells) => cells.slice(blank));
}

/** A spreadsheet shows these for a missing value. Mistaking one for a heading would move every later row up. */
const NO_VALUE = /^(#.*|[ns][./]?[ad]\.?|nan|null|error|err:.*|\P{L}*)$/iu;

export function transposed(lines: readonly string[][]): string[][] {
  const longest = lines.reduce((most, cells) => (cells.length > most.length ? cells : most), []);
  return longest.map((_, place) => lines.map((cells) => cells[place] ?? ""));
}

function hasHeadingsAtLeft(lines: readonly string[][]): boolean {
  const isHeaded = ([heading, ...cells]: string[]): boolean =>
    !/\d/.test(heading) && !NO_VALUE.test(heading) && cells.length > 1 && /\d/.test(cells[0]);
  return lines.every(isHeaded) && Object.values(HEADINGS).some((pattern) => pattern.test(lines[0]?.[0] ?? ""));
}

/** A first cell such as "Año 1" has a column's word, but it is a value. */
const NUMBERED = /^\p{L}+\s*\d+$|^\d+\s*\p{L}+$/u;

interface Headed {
  readonly rows: string[][];
  /** The words above each column, which may state its unit. */
  readonly headings?: readonly (string | undefined)[];
  /** Those words are one title over all the columns. */
  readonly isTitle?: boolean;
  /** The pasted columns that the list has no place for. */
  readonly extras?: readonly { readonly heading: string; readonly cells: readonly string[] }[];
}

/** Drops the row of headings, if there is one, and uses it to put the cells in the order of `columns`. */
export function underHeadings(pasted: string[][], columns: readonly Column[]): Headed {
  const lines = hasHeadingsAtLeft(pasted) ? transposed(pasted) : pasted;
  const [first = [], ...rows] = lines;
  const isData = /\d/.test(first.join()) || first.every((cell) => NO_VALUE.test(cell));
  const isNumbered = NUMBERED.test(first[0]) && first.slice(1).every((cell) => /\d/.test(cell));
  if (isData && (isNumbered || !columns.some((column) => namesColumn(first[0], column)))) return { rows: lines };

  // Headings that are separated only by spaces are split anew, before each word that names a column.
  const phrases: string[] = [];
  for (const word of first.join(" ").split(" ")) {
    if (columns.some((column) => namesColumn(word, column)) && !word.startsWith("(")) phrases.push(word);
    else if (phrases.length > 0) phrases[phrases.length - 1] += ` ${word}`;
  }
  const isSplitRight = first.length === rows[0]?.length || (first.length > 2 && !first.some((cell) => cell[0] === "("));
  const headings = isSplitRight ? first : phrases;
  if (headings.length < columns.filter(({ optional }) => !optional).length)
    return { rows, headings: columns.map(() => first.join(" ")), isTitle: true };

  // Later columns have the more specific names and choose first, so "Rendimiento del mes" is not taken for the months.
  const places = columns.map(() => -1);
  for (const index of [...columns.keys()].reverse())
    places[index] = headings.findIndex(
      (heading, place) => !places.includes(place) && namesColumn(heading, columns[index]),
    );
  const extras = headings.flatMap((heading, place) => {
    if (places.includes(place)) return [];
    const open = columns.findIndex(({ optional }, index) => !optional && places[index] < 0);
    if (open < 0) return { heading, cells: rows.map((cells) => cells[place] ?? "") };
    places[open] = place;
    return [];
  });
  // A cell past the headings stays, so that it is refused and not dropped.
  return {
    rows: rows.map((cells) => [...places.map((place) => cells[place] ?? ""), ...cells.slice(headings.length)]),
    headings: places.map((place) => headings[place]),
    extras,
  };
}
