import { readForm } from "../form/question.ts";
import { initialOf } from "../form/use-typed.ts";
import { answeredNow } from "../home/example.ts";
import type { Known } from "../home/use-quote.ts";
import type { Site } from "../lib/site.ts";
import { type WidgetAnswer, widgetAsking } from "./ask.ts";
import { examplesFor, widgetQuestions } from "./questions.ts";

/** A plain widget's example, answered at build time, so that a view of the host's page costs no request. */
export function widgetExample(site: Site): Known<WidgetAnswer> | undefined {
  const questions = widgetQuestions(site, [site.plan]);
  const typed = initialOf(questions);
  const form = readForm(questions, { ...typed, ...examplesFor(readForm(questions, typed), site) });
  return answeredNow(widgetAsking(form, site), site);
}
