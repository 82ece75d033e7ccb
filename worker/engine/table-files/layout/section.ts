import type { Row } from "../series.ts";

/** One run of rows under its own headings. A file has several when it stacks its tables, or repeats headings on each page. */
export interface Section {
  readonly titles: readonly Row[];
  readonly headings: readonly Row[];
  readonly agePositions: readonly number[];
  readonly body: readonly Row[];
  /** The lines of text that close the file. */
  readonly notes: readonly Row[];
  /** Where the file has its ages across, the line that each column came from. */
  readonly lines?: readonly number[];
}

export function wordsOf({ cells }: Row): string {
  return cells.filter(Boolean).join(" ");
}
