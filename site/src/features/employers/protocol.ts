import { type AnswerOf, text } from "#engine";
import {
  type AboutFile,
  type Asker,
  askInBackground,
  type LeftOut,
  type Preview,
  type Someone,
} from "../../ui/row-file/protocol.ts";

// The page and its web worker share these.

export const ENGINE = "features/employers/background/start.ts";

export const TITLE = text("A retirement plan for your people", "Un plan de retiro para tu gente");
export const SUMMARY = text(
  "Bring your payroll, and see what the plan costs and what each person would get.",
  "Traé tu nómina y mirá cuánto cuesta el plan y cuánto cobraría cada persona.",
);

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
export interface PayrollPreview extends Preview {
  readonly groupings: readonly Grouping[];
}

type Group = AnswerOf<"groupQuote">;
export type Member = Group["results"][number]["members"][number];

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
export interface Quoting extends AboutFile {
  readonly categories?: Categories;
}

export interface Requests {
  summary(request: Quoting): Summary;
  workbook(request: Quoting & { about: readonly (readonly [string, string])[] }): Blob;
  /** Some of the people who are quoted and have these words in their name or id, and how many have them. */
  statements(request: Quoting & { words: string; from: number; to: number }): { people: Statement[]; count: number };
}

export const askWorker: Asker<Requests> = askInBackground;
