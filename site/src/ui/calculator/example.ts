import type { Call } from "../../lib/api.ts";
import { type Prebuilt, prebuilt } from "../../lib/use-answer.ts";
import {
  type FormTexts,
  initialTexts,
  type ParsedForm,
  type Question,
  textsFrom,
  withExample,
} from "../form/question.ts";
import type { Tool } from "./tool.ts";

/** A tool shows its example until the visitor gives a fact of her own, so the two are never priced together. */
export function isUntouched(questions: readonly Question[], typed: FormTexts): boolean {
  return questions.every(({ name, initial }) => initial !== undefined || !typed[name]?.trim());
}

export function exampleForm(questions: readonly Question[], typed: FormTexts): ParsedForm {
  return withExample(
    questions,
    typed,
    textsFrom(questions, ({ example }) => example),
  );
}

export function keyOf({ values }: ParsedForm, outside?: unknown): string {
  return JSON.stringify([values, outside]);
}

export function prebuildExample({ questions, ask }: Tool, call: Call): Promise<Prebuilt | undefined> {
  const form = exampleForm(questions, initialTexts(questions));
  return prebuilt(keyOf(form), ask(call, form.input, form.values));
}
