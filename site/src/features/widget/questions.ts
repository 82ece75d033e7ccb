import type { Plan } from "#engine";
import type { Site } from "../../lib/site.ts";
import * as common from "../../ui/form/common-questions.ts";
import type { Question } from "../../ui/form/question.ts";
import { GOALS, quoteQuestions } from "../quote/index.ts";

const ASKED: readonly string[] = ["goal", ...GOALS, "age", "retirementAge", "sex"];

/** The widget asks only the quote's main questions. The host alone sets the tables. */
export function widgetQuestions(site: Site, offered: readonly Plan[]): Question[] {
  return [
    common.plan(site, offered),
    ...quoteQuestions(site).filter(({ name }) => ASKED.includes(name)),
    { name: "table", label: "", control: "hidden", optional: true },
  ];
}
