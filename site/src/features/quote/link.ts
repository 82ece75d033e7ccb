import { fragmentOf, readLink } from "../../lib/links.ts";
import type { Site } from "../../lib/site.ts";
import { type FormTexts, textsFrom } from "../../ui/form/question.ts";
import { GOALS, pageQuestions } from "./questions.ts";
import type { SaverCase } from "./saver-case.ts";

const LINK_FORMAT = "2";

/** A link holds the age and never the birth date, which would identify the saver. */
export function fragmentFor({ values, age }: SaverCase): string {
  const { birthDate, byBirthDate, ...shared } = values;
  return fragmentOf(LINK_FORMAT, { ...shared, ...(!Number.isNaN(age) && { age: Number(age.toFixed(2)) }) });
}

/** Sets every control as a quote's link does. The example fills no gap in the link's own case. */
export function textsFromLink(fragment: string, anyPlan: Site): FormTexts | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  // A link of format 1 opens the contract's view, on the first plan.
  if (fields.get("v") === "1") fields.set("view", "contract");
  else if (fields.get("v") !== LINK_FORMAT) return undefined;
  const { site, answerTo } = readLink(fields, anyPlan);
  const otherGoals: string[] = GOALS.filter((goal) => goal !== (fields.get("goal") ?? GOALS[0]));
  return textsFrom(
    pageQuestions(site),
    (question) =>
      answerTo(question) ?? question.initial ?? (otherGoals.includes(question.name) ? question.example : ""),
  );
}
