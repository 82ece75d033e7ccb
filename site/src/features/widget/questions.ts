import type { Plan } from "#engine";
import type { Site } from "../../lib/site.ts";
import * as common from "../../ui/form/common-questions.ts";
import { type ParsedForm, type Question, textsFrom } from "../../ui/form/question.ts";
import { exampleAge, GOALS, quoteQuestions } from "../quote/index.ts";

const ASKED: readonly string[] = ["goal", ...GOALS, "age", "retirementAge", "sex"];

/** The widget asks only the quote's main questions. The host alone sets the tables. */
export function widgetQuestions(site: Site, offered: readonly Plan[]): Question[] {
  return [
    common.plan(site, offered),
    ...quoteQuestions(site).filter(({ name }) => ASKED.includes(name)),
    { name: "table", label: "", control: "hidden", optional: true },
  ];
}

/** Fills each missing answer with an example's, which the field shows only as a placeholder. */
export function withExamples(form: ParsedForm, { plan }: Site): ParsedForm {
  const { goal, retirementAge = plan.retirementAge } = form.values;
  const age = goal === "fund" ? plan.retirementAge : exampleAge(Number(retirementAge));
  const examples = Object.fromEntries(form.missing.map(({ name, example }) => [name, name === "age" ? age : example]));
  const placeholders = textsFrom(form.missing, ({ name }) => examples[name]);
  const values = form.shown.map(({ name }) => [name, form.values[name] ?? examples[name]]);
  return {
    ...form,
    shown: form.shown.map((question) => ({ ...question, placeholder: placeholders[question.name] })),
    values: Object.fromEntries(values.filter(([, value]) => value !== undefined)),
    missing: form.missing.filter(({ name }) => examples[name] === undefined),
  };
}
