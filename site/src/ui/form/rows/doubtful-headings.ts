import { plainWords } from "#sheets";
import type { Site } from "../../../lib/site.ts";
import { Unreadable } from "../typed-values.ts";
import { namesColumn } from "./pasted-cells.ts";
import type { Column } from "./pasted-rows.ts";

// Editing a cell, or answering a question, writes a list anew without its headings. So a heading that is in doubt is
// copied into each of its cells, as in `45 «TNA»`, and the doubt lasts until that cell is typed again.

/** What a column's values must be, which a pasted heading may contradict or leave open. */
export interface Meaning {
  /** Completes "Give …". */
  readonly words: string;
  readonly otherUnits?: RegExp;
  /** Matches each word that a heading may have, for a column whose values one more word could change. */
  readonly usualWord?: RegExp;
}

const MARK = /\s*«([^«»]*)»$/;

export function marked(cell: string, heading: string): string {
  return cell && `${cell} «${heading.replace(/[«»]/g, "")}»`;
}

export function markOf(cell: string): string | undefined {
  return MARK.exec(cell)?.[1];
}

/** `isTitle` says that the words stand over the whole list, and so name no column. */
export function isInDoubt(heading: string, column: Column, isTitle: boolean): boolean {
  const { meaning } = column;
  if (!meaning || meaning.otherUnits?.test(heading)) return Boolean(meaning);
  const words = plainWords(heading).match(/[a-z]+/g) ?? [];
  if (isTitle || words.length === 0) return false;
  return meaning.usualWord ? !words.every((word) => meaning.usualWord?.test(word)) : !namesColumn(heading, column);
}

/** Another unit is refused, since nothing is converted. An unknown heading takes one tap. */
export function doubtAbout(cell: string, { meaning, heading: name }: Column, { t }: Site): Unreadable | undefined {
  const heading = markOf(cell);
  if (heading === undefined || !meaning) return undefined;
  if (meaning.otherUnits?.test(heading))
    return new Unreadable(
      t(
        `The column “${heading}” is in another unit. Give ${meaning.words} in its place.`,
        `La columna «${heading}» está en otra unidad. Poné en su lugar ${meaning.words}.`,
      ),
    );
  return new Unreadable(
    t(`Does the column “${heading}” have ${meaning.words}?`, `¿La columna «${heading}» trae ${meaning.words}?`),
    [{ label: t(`Yes, use it as “${name}”`, `Sí, usarla como «${name}»`), typed: cell.replace(MARK, "") }],
  );
}
