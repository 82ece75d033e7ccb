import type { Input } from "../../lib/api.ts";
import { fragmentOf, readLink } from "../../lib/links.ts";
import type { Site } from "../../lib/site.ts";
import { type FormTexts, textsFrom } from "../../ui/form/question.ts";
import { ASSUMPTIONS, GOALS, pageQuestions } from "./questions.ts";
import type { SaverCase } from "./saver-case.ts";
import { WHAT_IFS, whatIfKey } from "./what-ifs/overlay.ts";

/** Each view's questions travel in the other's link too. */
const OF_EITHER_VIEW = [...ASSUMPTIONS, "interest", "indexation", whatIfKey("premiumGrowth")];
const OF_A_PARTNER = ["survivorSex", "survivorAge", "survivorShare"];

/** A link holds the age and never the birth date, which would identify the saver. */
export function fragmentFor({ answers, aside, age }: SaverCase): string {
  const { birthDate, byBirthDate, ...shared } = answers;
  const linked = [...OF_EITHER_VIEW, ...(answers[whatIfKey("partner")] ? OF_A_PARTNER : [])];
  const fields: Input = {
    ...shared,
    ...(!Number.isNaN(age) && { age: Number(age.toFixed(2)) }),
    ...Object.fromEntries(Object.entries(aside).filter(([name]) => linked.includes(name))),
  };
  // Only what-ifs need format 3. A page from before them ignores such a link, and so cannot price half of it.
  return fragmentOf(WHAT_IFS.some((name) => fields[whatIfKey(name)]) ? "3" : "2", fields);
}

/** Sets every control as a quote's link does. The example fills no gap in the link's own case. */
export function textsFromLink(fragment: string, anyPlan: Site): FormTexts | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  // A link of format 1 opens the contract's view, on the first plan.
  if (fields.get("v") === "1") fields.set("view", "contract");
  else if (!["2", "3"].includes(fields.get("v") ?? "")) return undefined;
  const { site, answerTo } = readLink(fields, anyPlan);
  const texts = textsFrom(pageQuestions(site), (question) => answerTo(question) ?? question.initial ?? "");
  // The amounts of the other goals count as never touched, so that each shows its example when it is chosen.
  const untouched = GOALS.filter((goal) => goal !== texts.goal && !texts[goal]).map((goal) => [goal, undefined]);
  return { ...texts, ...Object.fromEntries(untouched) };
}
