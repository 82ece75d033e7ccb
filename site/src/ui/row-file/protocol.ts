import type { Option, Question, Rows, ShownColumn } from "#rows";
import type { DateOrder, Written } from "#sheets";
import type { Call, Input } from "../../lib/api.ts";

// A page and its web worker share these. Only the worker holds the rows, so a long file cannot freeze the page.

/** A file of rows, with the person's corrections. They name columns and rows by what they hold, and so outlast an edit. */
export interface RowFile {
  /** It differs for each file or pasted text, even one chosen again under the same name. */
  readonly id: number;
  readonly file: Blob;
  readonly sheet?: number;
  /** The latest comes last. */
  readonly corrections: readonly Correction[];
  readonly dropped: readonly Someone[];
}

/** One thing that she has said about how to read the file. */
export interface Correction {
  /** What it is about. A later correction of the same topic takes its place. */
  readonly topic: string;
  readonly choice: string;
  readonly options: readonly Option[];
  /** The question that it answers, which stays on show so that she can change her mind. */
  readonly question?: Question;
  /** The column and the field that it settles, if any. */
  readonly column?: string;
  readonly field?: string;
  /** The plan under which she said that odd salaries are right. Another plan asks again. */
  readonly plan?: string;
}

/** The choice of pricing everybody on unisex rates, for a file that gives no sex. */
export const ONE_RATE = "oneRate";

export interface ColumnPreview extends ShownColumn {
  /** It is empty for a column that is not used. */
  readonly field: string;
  readonly kind?: Rows["columns"][number]["kind"];
  readonly isYearly: boolean;
  /** How its first cells were read, with null for one that cannot be. */
  readonly read: readonly { readonly written: string; readonly value?: Written | null }[];
}

/** How a file was understood. */
export interface Preview {
  readonly sheets: readonly string[];
  readonly sheet: number;
  readonly count: number;
  readonly columns: readonly ColumnPreview[];
  /** No figure is shown until each is answered. */
  readonly questions: readonly Question[];
  /** A date with two readings, if the file has any. */
  readonly twoWayDate?: string;
  readonly dateOrder?: DateOrder;
  /** Which rows were left out as totals, or by her answers. */
  readonly leftOut: readonly string[];
}

export interface Someone {
  readonly row: number;
  readonly name: string;
  /** Her cells, and which of the rows that have those same cells she is. */
  readonly key: string;
}

/** The rows that are left out for one reason. */
export interface LeftOut {
  readonly reason: string;
  readonly count: number;
  /** Their rows are at fault, so the total lacks them. */
  readonly hasFailed: boolean;
  /** The first of them, each with the cell at fault or her own reason. */
  readonly people: readonly (Someone & { readonly detail: string })[];
}

export function isRate(field: string): boolean {
  return /(?:Rate|Share|^escalation)$/.test(field);
}

/** What every request says. Without a file of her own, it is about the page's example. */
export interface AboutFile {
  readonly source?: RowFile;
  readonly fields: Input;
}

interface FileRequests {
  preview(request: AboutFile): Preview;
  /** The first of the people whose name or id has these words, and how many there are. */
  search(request: AboutFile & { words: string }): { people: Someone[]; count: number };
}

/** Sends one of some requests to the page's web worker. */
export type Asker<Requests extends Record<keyof Requests, (request: never) => object>> = <Name extends keyof Requests>(
  call: Call,
  name: Name,
  request: Parameters<Requests[Name]>[0],
) => Promise<ReturnType<Requests[Name]>>;

/** Each page gives it the type of its own requests, as an `Asker`. */
export function askInBackground(call: Call, name: string, request: object): Promise<never> {
  return call(name as never, { ...request }) as never;
}

export const askReader: Asker<FileRequests> = askInBackground;
