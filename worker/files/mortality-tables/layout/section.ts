import type { Row } from "../series.ts";

/** A run of rows under its own headings. A file has several if it stacks tables, or repeats headings on each page. */
export interface Section {
  readonly titles: readonly Row[];
  readonly headings: readonly Row[];
  readonly agePositions: readonly number[];
  readonly body: readonly Row[];
  /** The lines of text after the table. Only a sheet's last section has them. */
  readonly notes: readonly Row[];
  /** Rows of figures under the table that are no part of it, such as a fit's parameters. */
  readonly unread?: readonly Row[];
  /** Whether the sheet has tables with their own ages that could not be cut apart. */
  readonly isTangled?: boolean;
  /** Set only for a transposed table, whose ages ran across: the file's line for each column. */
  readonly lines?: readonly number[];
}

export function wordsOf({ cells }: Row): string {
  return cells.filter(Boolean).join(" ");
}
