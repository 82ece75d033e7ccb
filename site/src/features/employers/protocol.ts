import { type AnswerOf, text } from "#engine";
import type { Option, Question, ShownColumn } from "#rows";
import type { DateOrder, Written } from "#sheets";
import type { Call, Input } from "../../lib/api.ts";

// The page and its web worker share these. Only the worker holds the rows, so a long payroll cannot freeze the page.

export const ENGINE = "features/employers/background/start.ts";

export const TITLE = text("A retirement plan for your people", "Un plan de retiro para tu gente");
export const SUMMARY = text(
  "Bring your payroll, and see what the plan costs and what each person would get.",
  "Traé tu nómina y mirá cuánto cuesta el plan y cuánto cobraría cada persona.",
);

/** A payroll, with the person's corrections. They name columns and rows by what they hold, and so outlast an edit. */
export interface Payroll {
  /** It differs for each file or pasted text, even one chosen again under the same name. */
  readonly id: number;
  readonly file: Blob;
  readonly sheet?: number;
  /** The latest comes last. */
  readonly corrections: readonly Correction[];
  readonly dropped: readonly Someone[];
}

/** One thing that she has said about how to read the payroll. */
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

/** The choice of pricing everybody on unisex rates, for a payroll that gives no sex. */
export const ONE_RATE = "oneRate";

export interface ColumnPreview extends ShownColumn {
  /** It is empty for a column that is not used. */
  readonly field: string;
  readonly isYearly: boolean;
  /** How its first cells were read, with null for one that cannot be. */
  readonly read: readonly { readonly written: string; readonly value?: Written | null }[];
}

/** A column whose few values can each be given rates of their own. None names a person. */
export interface Grouping {
  readonly name: string;
  readonly values: readonly string[];
}

export interface CategoryRates {
  readonly category: string;
  readonly employerRate?: string;
  readonly employeeRate?: string;
}

export interface Categories {
  readonly column: string;
  readonly rates: readonly CategoryRates[];
}

/** How a payroll was understood. */
export interface Preview {
  readonly sheets: readonly string[];
  readonly sheet: number;
  readonly count: number;
  readonly columns: readonly ColumnPreview[];
  readonly groupings: readonly Grouping[];
  /** No cost is shown until each is answered. */
  readonly questions: readonly Question[];
  /** A date with two readings, if the payroll has any. */
  readonly twoWayDate?: string;
  readonly dateOrder?: DateOrder;
  /** Which rows were left out as totals, or by her answers. */
  readonly leftOut: readonly string[];
}

type Group = AnswerOf<"groupQuote">;
export type Member = Group["results"][number]["members"][number];

export interface Someone {
  readonly row: number;
  readonly name: string;
  /** Her cells, and which of the rows that have those same cells she is. */
  readonly key: string;
}

/** Those who were not quoted for one reason. */
export interface LeftOut {
  readonly reason: string;
  readonly count: number;
  /** Their rows are at fault, so the cost lacks them. */
  readonly hasFailed: boolean;
  /** The first of them, each with the cell at fault or her own reason. */
  readonly people: readonly (Someone & { readonly detail: string })[];
}

/** What the page shows of a group's quote. */
export interface Summary extends Pick<Group, "version" | "tariff" | "input"> {
  readonly totals: Group["results"][number]["totals"];
  readonly warnings: readonly { readonly code: string; readonly message: string }[];
  readonly count: number;
  /** By the month. It is absent only if no salary could be read. */
  readonly medianSalary?: string;
  /** The mean replacement rates of the people of each whole age. */
  readonly byAge: readonly Readonly<Record<"age" | "projected" | "guaranteed", number>>[];
  /** The same means for the young, the middle-aged and the old, where there are any. */
  readonly byStage: readonly Readonly<Record<"fromAge" | "people" | "projected" | "guaranteed", number>>[];
  /** What the employer pays for those quoted in each category. */
  readonly byCategory: readonly { readonly category: string; readonly people: number; readonly monthly: string }[];
  /** The categories that have rates in the design, and nobody on the payroll. */
  readonly emptyCategories: readonly string[];
  readonly leftOut: readonly LeftOut[];
  /** How many of those left out would be quoted at another retirement age. */
  readonly couldFit: number;
  /** Those who were quoted at another retirement age than the one planned, and the first of them. */
  readonly moved: { readonly count: number; readonly people: readonly (Someone & { readonly age: number })[] };
  /** How many people have each vested share today. */
  readonly vested: readonly { readonly share: number; readonly people: number }[];
  /** The person of middle age among those quoted, with her years. */
  readonly typical?: Statement;
}

/** One person's figures, with her years. */
export type Statement = Someone & Member & { readonly savings: number };

/** One design on one payroll. Without a payroll, it is on the example's. */
export interface Quoting {
  readonly payroll?: Payroll;
  readonly fields: Input;
  readonly categories?: Categories;
}

export interface Requests {
  preview(request: { payroll: Payroll; fields: Input }): Preview;
  /** The first of the people whose name or id has these words, and how many there are. */
  search(request: { payroll: Payroll; fields: Input; words: string }): { people: Someone[]; count: number };
  summary(request: Quoting): Summary;
  workbook(request: Quoting & { about: readonly (readonly [string, string])[] }): Blob;
  /** Some of the people who are quoted and have these words in their name or id, and how many have them. */
  statements(request: Quoting & { words: string; from: number; to: number }): { people: Statement[]; count: number };
}

export function askWorker<Name extends keyof Requests>(
  call: Call,
  name: Name,
  request: Parameters<Requests[Name]>[0],
): Promise<ReturnType<Requests[Name]>> {
  return call(name as never, { ...request }) as never;
}
