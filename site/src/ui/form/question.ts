import type { Input } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import type { TableData } from "../results/DataTable.tsx";
import type { Grid } from "./rows/pasted-rows.ts";
import { type Choice, Unreadable } from "./typed-values.ts";

/** The text in each of a form's controls, by question name, exactly as it was typed. One never touched has none. */
export type FormTexts = Readonly<Record<string, string | undefined>>;

export interface Option {
  readonly value: string;
  readonly label: string;
  readonly tone?: string;
  /** It is shown only while it is chosen, as by a link. */
  readonly isUnlisted?: boolean;
}

/** One thing a form asks. Its name is the API's field, where there is one. */
export interface Question {
  readonly name: string;
  readonly label: string;
  /** Names the question's group, such as "offer B", when several groups ask the same thing. */
  readonly within?: string;
  /** The questions that make one row with this one, and are removed with it, and what that row is called. */
  readonly row?: { readonly names: readonly string[]; readonly words: string };
  readonly control: "text" | "radios" | "select" | "checkbox" | "checkboxes" | "textarea" | "hidden";
  readonly keypad?: "decimal" | "numeric";
  /** The answer may be negative, so the field gets a button for the sign, which a phone's keypad may lack. */
  readonly signed?: boolean;
  /** Thousands separators are put in as the person types. */
  readonly grouped?: boolean;
  readonly unit?: string;
  readonly unitLeads?: boolean;
  readonly hint?: string;
  /** An example's answer, which the control shows in grey and does not hold. */
  readonly placeholder?: string;
  /** Gives the field a slider. It is given the form's values, and `write` words a stop for a screen reader. */
  readonly slider?: { stops(values: Input): readonly number[]; write(value: number): string };
  /** Gives a list a field for each cell, beside the box for pasting. */
  readonly grid?: Grid;
  readonly options?: readonly Option[];
  readonly optional?: boolean;
  /** The question is folded away under "More options". */
  readonly folded?: boolean;
  /** The field takes half a row. */
  readonly half?: boolean;
  /** The answer is for the page's own use, and is not sent to the API. */
  readonly formOnly?: boolean;
  /** The answer depends on the currency, as amounts and rates do, so each plan keeps its own. */
  readonly perPlan?: boolean;
  /** The default and the example, in the API's notation. */
  readonly initial?: string | number;
  readonly example?: string | number;
  /** The only answer that is allowed, which stands while nothing is typed. The page states it, and asks only after another. */
  readonly sole?: { readonly value: string; readonly words: string };
  /** Gives a default that depends on other answers. The field follows it until the person types there. */
  readonly initialFor?: (typed: FormTexts) => number;
  readonly shown?: (typed: FormTexts) => boolean;
  /** Turns the text into the value to send, and says how it was understood. It throws `Unreadable` if it cannot. */
  readonly read?: (typed: string) => { value: unknown; understood?: string | TableData };
  /** Turns a value in the API's notation into the text that a person would type in this language. */
  readonly format?: (value: string) => string;
}

export type QuestionsIn = (site: Site) => readonly Question[];

export interface ParsedForm {
  /** The questions that are asked, given the answers so far. */
  readonly shown: readonly Question[];
  /** Every answer that could be read, in the API's notation. */
  readonly values: Input;
  /** The same answers, without the `formOnly` ones. */
  readonly input: Input;
  /** What was typed in questions that are not asked now, where it can be read and is not the default. */
  readonly aside: Input;
  readonly understood: Record<string, string | TableData | undefined>;
  readonly errors: Record<string, string>;
  /** The readings to choose from, for each field whose error asks which one is meant. */
  readonly choices: Record<string, readonly Choice[]>;
  readonly missing: readonly Question[];
}

export function parseForm(questions: readonly Question[], typed: FormTexts): ParsedForm {
  const shown = questions.filter((question) => question.shown?.(typed) ?? true);
  const missing = [] as Question[];
  const form: ParsedForm = {
    shown,
    values: {},
    input: {},
    aside: {},
    understood: {},
    errors: {},
    choices: {},
    missing,
  };
  const plans = questions.find(({ name }) => name === "plan")?.options;
  for (const question of questions) {
    const { name, read, optional, formOnly } = question;
    const isShown = shown.includes(question);
    const written = typed[name] || (isShown && question.sole?.value) || "";
    if (written.trim() === "") {
      if (isShown && !optional) missing.push(question);
      continue;
    }
    try {
      const { value, understood } = read?.(written) ?? { value: written };
      if (isShown) [form.values[name], form.understood[name]] = [value, understood];
      else if (written !== initialTexts([question], typed)[name]) form.aside[name] = value;
      if (isShown && !formOnly) form.input[name] = value;
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      if (!isShown) continue;
      form.errors[name] = error.message;
      form.choices[name] = error.choices.filter(({ plan }) => !plan || plans?.some(({ value }) => value === plan));
    }
  }
  return form;
}

/** Reads a form with an example's texts in some of its gaps. The controls show them only as placeholders. */
export function withExample(questions: readonly Question[], typed: FormTexts, example: FormTexts): ParsedForm {
  const form = parseForm(questions, { ...typed, ...example });
  return { ...form, shown: form.shown.map((question) => ({ ...question, placeholder: example[question.name] })) };
}

export function isComplete({ missing, errors }: ParsedForm): boolean {
  return missing.length === 0 && Object.keys(errors).length === 0;
}

export function stillNeeded(lacking: readonly Pick<Question, "label" | "within">[], { t }: Site): string {
  const labels = lacking.map(({ label, within }) => label.toLowerCase() + (within ? ` (${within})` : "")).join("; ");
  return t(`Still needed: ${labels}.`, `Falta completar: ${labels}.`);
}

/** Makes the controls' texts from values in the API's notation, such as defaults, examples or a link's answers. */
export function textsFrom(questions: readonly Question[], valueFor: (question: Question) => unknown): FormTexts {
  const entries = questions.flatMap((question) => {
    const value = valueFor(question);
    if (value === undefined || value === null) return [];
    return [[question.name, value === "" ? "" : (question.format?.(String(value)) ?? String(value))]];
  });
  return Object.fromEntries(entries);
}

/** English asks whether 05/03/2025 is day first, so such a date in a list is rewritten as 2025-03-05. */
function withPlainDates(list: string): string {
  return list.replace(/\b(\d\d?)[-/.](\d\d?)[-/.](\d{4})\b/g, (date, day, month, year) =>
    day > 12 || month > 12 ? date : `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`,
  );
}

/** Swaps dots and commas for the other language, so 81.500,50 becomes 81,500.50. Dates keep their dots. */
export function inOtherLanguage(typed: FormTexts, questions: readonly Question[]): FormTexts {
  const swapped = questions
    .filter(({ name, read, options }) => read && !options && typed[name])
    .map(({ name, control }) => [
      name,
      (control === "textarea" ? withPlainDates(typed[name] ?? "") : typed[name])?.replace(
        /\p{L}\.|\b\d\d?\.\d\d?\.\d\d|[.,](?=\d)/gu,
        (mark) => ({ ".": ",", ",": "." })[mark] ?? mark,
      ),
    ]);
  return { ...typed, ...Object.fromEntries(swapped) };
}

export function initialTexts(questions: readonly Question[], typed: FormTexts = {}): FormTexts {
  return textsFrom(questions, (question) => question.initialFor?.(typed) ?? question.initial);
}

/** Sets every control as a link does. What the link leaves out goes back to its default. */
export function linkedTexts(
  questions: readonly Question[],
  answerTo: (question: Question) => string | null,
): FormTexts {
  const given = textsFrom(questions, answerTo);
  return { ...textsFrom(questions, () => ""), ...initialTexts(questions, given), ...given };
}
