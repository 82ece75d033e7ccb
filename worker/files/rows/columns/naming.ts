import { excerpt } from "../../../engine/index.ts";
import { columnName, isEmpty, plainWords, type Row, textOf } from "../../sheets/index.ts";

const SAMPLES = 3;

/** Names a column in a message, as in `C ("Sueldo")`. */
export function columnInWords(headings: readonly string[], position: number): string {
  return `${columnName(position)}${headings[position] ? ` ("${excerpt(headings[position])}")` : ""}`;
}

export function isSameText(one: string, other: string): boolean {
  return plainWords(one).trim() === plainWords(other).trim();
}

/** The columns that have this heading or, if none has, this letter. */
export function columnsNamed(headings: readonly string[], name: string): number[] {
  const positions = [...headings.keys()];
  const headed = positions.filter((position) => headings[position] && isSameText(headings[position], name));
  return headed.length > 0 ? headed : positions.filter((position) => isSameText(columnName(position), name));
}

/** A column as a person is shown it. */
export interface ShownColumn {
  readonly position: number;
  readonly letter: string;
  readonly heading: string;
  /** What a setting calls it: its heading, unless that is long, shared, or could be misread there. */
  readonly name: string;
  /** Its first few different cells. */
  readonly samples: readonly string[];
}

export function shownColumn(headings: readonly string[], rows: readonly Row[], position: number): ShownColumn {
  const heading = headings[position];
  const letter = columnName(position);
  const isUsable = /^(?!-)[^=!\p{Cc}]{1,60}$/u.test(heading) && columnsNamed(headings, heading).length === 1;
  const samples = new Set<string>();
  for (const { cells } of rows) {
    if (!isEmpty(cells[position])) samples.add(excerpt(textOf(cells[position])));
    if (samples.size === SAMPLES) break;
  }
  return { position, letter, heading: excerpt(heading), name: isUsable ? heading : letter, samples: [...samples] };
}
