import { type AnswerOf, text } from "#engine";
import type { Readings } from "#rows";
import type { Cell } from "#sheets";
import type { Call, Input } from "../../lib/api.ts";

// The page and its web worker share these. Only the worker holds the rows, so a long payroll cannot freeze the page.

export const ENGINE = "features/employers/background/start.ts";

export const TITLE = text("A retirement plan for your people", "Un plan de retiro para tu gente");
export const SUMMARY = text(
  "Bring your payroll, and see what the plan costs and what each person would get.",
  "Traé tu nómina y mirá cuánto cuesta el plan y cuánto cobraría cada persona.",
);

/** A payroll, with the person's corrections to how it is read. */
export interface Payroll {
  /** It differs for each file or pasted text, even one chosen again under the same name. */
  readonly id: number;
  readonly file: Blob;
  readonly sheet?: number;
  /** The field of each column, or "" for none. Without it, the headings decide. */
  readonly mapping?: readonly string[];
  readonly readings: Readings;
}

export interface ColumnPreview {
  readonly letter: string;
  readonly heading: string;
  readonly field: string;
  /** Its heading looks like a field's, and was not taken for it. */
  readonly isDoubtful: boolean;
  /** Its first cells. `read` is null for one that cannot be read. */
  readonly samples: readonly { readonly written: string; readonly read?: Cell | null }[];
}

/** How a payroll was understood. */
export interface Preview {
  readonly sheets: readonly string[];
  readonly sheet: number;
  readonly count: number;
  readonly columns: readonly ColumnPreview[];
  /** What the cells leave open. Nothing is priced until each is answered, unless it has a usual answer. */
  readonly doubts: readonly { readonly about: keyof Readings; readonly cell: string; readonly isAssumed: boolean }[];
  readonly lacking: readonly ("sex" | "age" | "salary")[];
  readonly leftOut?: string;
}

type Group = AnswerOf<"groupQuote">;
export type Member = Group["results"][number]["members"][number];

export interface Someone {
  readonly row: number;
  readonly name: string;
}

/** What the page shows of a group's quote. */
export interface Summary extends Pick<Group, "version" | "tariff" | "input"> {
  readonly totals: Group["results"][number]["totals"];
  readonly warnings: Group["results"][number]["warnings"];
  readonly count: number;
  /** The mean replacement rates of the people of each whole age. */
  readonly byAge: readonly Readonly<Record<"age" | "projected" | "guaranteed", number>>[];
  /** The first of those who were not quoted, and how many there are for each reason's code. */
  readonly leftOut: readonly (Someone & { readonly reason: string })[];
  readonly leftOutBy: Readonly<Record<string, number>>;
  /** How many people have each vested share today. */
  readonly vested: readonly { readonly share: number; readonly people: number }[];
  /** The person of middle age among those quoted, with her years. */
  readonly typical?: Someone & Member;
}

export interface Requests {
  preview(request: { payroll: Payroll }): Preview;
  /** Without a payroll, these two take the example's. */
  summary(request: { payroll?: Payroll; fields: Input }): Summary;
  workbook(request: { payroll?: Payroll; fields: Input; about: readonly (readonly [string, string])[] }): Blob;
}

export function askWorker<Name extends keyof Requests>(
  call: Call,
  name: Name,
  request: Parameters<Requests[Name]>[0],
): Promise<ReturnType<Requests[Name]>> {
  return call(name as never, request) as never;
}
