import { columnOf, type Rows } from "#rows";
import { plainWords, type Row, type Sheet, textOf } from "#sheets";
import type { Someone } from "../protocol.ts";

export const NAME_HEADING = /nombre|apellido|name|nome/i;
const LONGEST_NAME = 80;
const MOST_FOUND = 8;

const keysBySheet = new WeakMap<Sheet, Map<number, string>>();

/** A key for each row by its number. It stays the same when other rows are added or removed. */
export function keysOf(sheet: Sheet): ReadonlyMap<number, string> {
  const known = keysBySheet.get(sheet);
  if (known) return known;
  const seen = new Map<string, number>();
  const keys = new Map<number, string>();
  for (const { row, cells } of sheet.rows) {
    const written = cells.map((cell) => textOf(cell)).join("\t");
    seen.set(written, (seen.get(written) ?? 0) + 1);
    keys.set(row, `${seen.get(written)} ${written}`);
  }
  keysBySheet.set(sheet, keys);
  return keys;
}

/** Names a person by her id and her name or, with neither, by all of her cells. */
export function someoneIn(sheet: Sheet, rows: Rows, { row, cells }: Row): Someone {
  const id = columnOf(rows, "id")?.position;
  const naming = cells.filter((cell, at) => cell !== "" && (at === id || NAME_HEADING.test(rows.headings[at])));
  const parts = (naming.length > 0 ? naming : cells).map((cell) => textOf(cell)).filter(Boolean);
  return { row, name: parts.join(" · ").slice(0, LONGEST_NAME), key: keysOf(sheet).get(row) as string };
}

/** Makes the test of whether someone's name or id has all of these words. */
export function isNamed(words: string): (someone: Someone) => boolean {
  const wanted = plainWords(words).split(" ");
  return ({ name }) => wanted.every((word) => plainWords(name).includes(word));
}

export function peopleWith(words: string, sheet: Sheet, rows: Rows): { people: Someone[]; count: number } {
  const found = rows.rows.map((row) => someoneIn(sheet, rows, row)).filter(isNamed(words));
  return { people: found.slice(0, MOST_FOUND), count: found.length };
}
