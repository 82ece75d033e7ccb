import type { ShownColumn, UnknownColumn } from "#rows";
import type { Correction, Preview } from "./protocol.ts";

/** One answer to a question: a correction, or the id of the plan to change to. */
export type Reply = readonly [label: string, effect: Correction | string];

/** What a page calls its file, its rows and its fields, in the site's language. */
export interface Vocabulary<Previewed extends Preview = Preview> {
  /** It starts the ids of the reader's controls, and a second class on its main parts. */
  readonly id: string;
  /** What the file is called. The Spanish sentences take it to be feminine, as "nómina" and "cartera" are. */
  readonly noun: string;
  /** Says which columns the file must have. */
  readonly contents: string;
  rows(count: number): string;
  /** The fields that a column may give. */
  readonly labels: Readonly<Record<string, string>>;
  /** For each field that the file must have, the question of which column gives it. */
  readonly whichColumn: Readonly<Record<string, string>>;
  /** The answer that does without a column of sexes. */
  readonly oneRate: string;
  /** The field whose amounts may be stated by the year, and the words about them. */
  readonly amount: {
    readonly field: string;
    readonly perPayment: string;
    readonly perYear: string;
    readonly howStated: string;
    readonly ifInThousands: string;
    readonly areRight: string;
    isOdd(median: string, because: "low" | "high"): string;
    howMuch(cell: string): string;
  };
  /** The page's figure, in the phrases that name it. */
  readonly figure: { readonly the: string; readonly before: string; readonly isUnchanged: string };
  /** The words about a column that seems to mark the rows that no longer count. */
  readonly gone: { readonly marks: string; readonly advice?: string; readonly leaveOut: string; readonly keep: string };
  readonly search: { readonly title: string; readonly label: string; readonly none: string };
  /** The fields that a column under an unknown heading may give. */
  likelyFields(unknown: UnknownColumn): readonly string[];
  /** What else such a column may be, on this page alone. */
  otherReplies?(column: ShownColumn, preview: Previewed): readonly Reply[];
}

/** Says whether a column's heading or its first cells have a percent sign. */
export function showsRates({ heading, samples }: ShownColumn): boolean {
  return [heading, ...samples].some((written) => written.includes("%"));
}

const YEARS = /^(\d\d?)(?:[.,]\d\d?)?(?: \D+)?$/;

/** The least of a column's first cells, or NaN unless they could all be years. */
export function fewestYearsIn({ samples }: ShownColumn): number {
  return Math.min(...samples.map((cell) => Number(YEARS.exec(cell)?.[1])));
}
