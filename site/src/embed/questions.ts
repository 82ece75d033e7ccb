import type { Plan } from "../../../worker/engine/index.ts";
import { planQuestion } from "../form/common-questions.ts";
import { type Question, type ReadForm, type Typed, typedFrom } from "../form/question.ts";
import type { Site } from "../lib/site.ts";
import { exampleAge, GOALS, quoteQuestions } from "../quote/questions.ts";

const ASKED: readonly string[] = ["goal", ...GOALS, "age", "retirementAge", "sex"];

/** The quote's main questions. Only the host sets the tables, and the rest is left to the full result. */
export function widgetQuestions(site: Site, offered: readonly Plan[]): Question[] {
  return [
    planQuestion(site, offered),
    ...quoteQuestions(site).filter(({ name }) => ASKED.includes(name)),
    { name: "table", label: "", control: "hidden", optional: true },
  ];
}

/** What stands in for the answers that nobody has given yet. */
export function examplesFor({ values, missing }: ReadForm, { plan }: Site): Typed {
  const age =
    values.goal === "fund" ? plan.retirementAge : exampleAge(Number(values.retirementAge ?? plan.retirementAge));
  return typedFrom(missing, ({ name, example }) => (name === "age" ? age : example));
}
