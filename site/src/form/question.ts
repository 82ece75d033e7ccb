import type { Input } from "../lib/api.ts";
import type { Site } from "../lib/site.ts";
import type { TableData } from "../results/DataTable.tsx";
import { type Choice, Unreadable } from "./typed-values.ts";

/** What is in each control, by question name. */
export type Typed = Readonly<Record<string, string>>;

export interface Option {
  readonly value: string;
  readonly label: string;
  readonly tone?: string;
}

/** One thing a form asks. Its name is the API's field, where there is one. */
export interface Question {
  readonly name: string;
  readonly label: string;
  /** The group that it stands in, where several ask the same. */
  readonly within?: string;
  readonly control: "text" | "radios" | "select" | "checkbox" | "checkboxes" | "textarea" | "hidden";
  readonly keypad?: "decimal" | "numeric";
  /** May be negative. It gets a button for the sign, which a phone's keypad may lack. */
  readonly signed?: boolean;
  /** Its thousands are marked as they are typed. */
  readonly grouped?: boolean;
  readonly unit?: string;
  readonly unitLeads?: boolean;
  readonly hint?: string;
  readonly placeholder?: string;
  readonly options?: readonly Option[];
  readonly optional?: boolean;
  /** Among the rarer options. */
  readonly folded?: boolean;
  /** Shares its row with its neighbour. */
  readonly half?: boolean;
  /** Steers the form, and is not sent. */
  readonly local?: boolean;
  /** An amount or a rate in the plan's currency. Each plan keeps its own answer. */
  readonly perPlan?: boolean;
  /** Both as `restore` takes them. */
  readonly initial?: string | number;
  readonly example?: string | number;
  readonly shown?: (typed: Typed) => boolean;
  /** The value to send, and how it was understood. Throws Unreadable. */
  readonly read?: (typed: string) => { value: unknown; understood?: string | TableData };
  /** A value that was read, as a person would type it in this language. */
  readonly restore?: (value: string) => string;
}

export interface ReadForm {
  /** Every answer, local ones too. */
  readonly values: Input;
  /** Those for the API. */
  readonly input: Input;
  readonly understood: Record<string, string | TableData | undefined>;
  readonly errors: Record<string, string>;
  /** Beside an error that asks which reading is meant. */
  readonly choices: Record<string, readonly Choice[]>;
  readonly missing: readonly Question[];
}

export function shownQuestions(questions: readonly Question[], typed: Typed): Question[] {
  return questions.filter(({ shown }) => shown?.(typed) ?? true);
}

export function readForm(questions: readonly Question[], typed: Typed): ReadForm {
  const missing: Question[] = [];
  const form: ReadForm = { values: {}, input: {}, understood: {}, errors: {}, choices: {}, missing };
  const plans = questions.find(({ name }) => name === "plan")?.options;
  for (const question of shownQuestions(questions, typed)) {
    const { name, read, optional, local } = question;
    const written = typed[name] ?? "";
    if (written.trim() === "") {
      if (!optional) missing.push(question);
      continue;
    }
    try {
      const { value, understood } = read?.(written) ?? { value: written };
      form.values[name] = value;
      if (!local) form.input[name] = value;
      form.understood[name] = understood;
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      form.errors[name] = error.message;
      form.choices[name] = error.choices.filter(({ plan }) => !plan || plans?.some(({ value }) => value === plan));
    }
  }
  return form;
}

export function isComplete({ missing, errors }: ReadForm): boolean {
  return missing.length === 0 && Object.keys(errors).length === 0;
}

export function stillNeeded(lacking: readonly Pick<Question, "label" | "within">[], { t }: Site): string {
  const labels = lacking.map(({ label, within }) => label.toLowerCase() + (within ? ` (${within})` : "")).join("; ");
  return t(`Still needed: ${labels}.`, `Falta completar: ${labels}.`);
}

/** Fills the controls from values that do not depend on the language: defaults, examples or a link's. */
export function typedFrom(questions: readonly Question[], valueFor: (question: Question) => unknown): Typed {
  const entries = questions.flatMap((question) => {
    const value = valueFor(question);
    if (value === undefined || value === null) return [];
    return [[question.name, value === "" ? "" : (question.restore?.(String(value)) ?? String(value))]];
  });
  return Object.fromEntries(entries);
}

/** The same answers as the other language writes them, readable or not: 81.500,50 becomes 81,500.50. Dates keep their dots. */
export function inOtherLanguage(typed: Typed, questions: readonly Question[]): Typed {
  const swapped = questions
    .filter(({ name, read }) => read && name in typed)
    .map(({ name }) => [
      name,
      typed[name].replace(
        /\p{L}\.|\b\d\d?\.\d\d?\.\d\d|[.,](?=\d)/gu,
        (mark) => ({ ".": ",", ",": "." })[mark] ?? mark,
      ),
    ]);
  return { ...typed, ...Object.fromEntries(swapped) };
}
