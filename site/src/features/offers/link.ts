import { realRate } from "#engine";
import { fractionOf, percentText } from "../../lib/api.ts";
import { readLink } from "../../lib/links.ts";
import type { Site } from "../../lib/site.ts";
import { textsFromFields } from "../../ui/calculator/link.ts";
import type { QuestionsIn } from "../../ui/form/question.ts";
import { type FormTexts, textsFrom } from "../../ui/form/question.ts";
import { LINK_FORMAT } from "./index.ts";
import { LETTERS, lettersIn } from "./questions.ts";

const PERSON = ["sex", "age", "partner", "survivorSex", "survivorAge"];

export function textsFromLink(
  fields: URLSearchParams,
  saved: FormTexts,
  anyPlan: Site,
  questionsIn: QuestionsIn,
): FormTexts | undefined {
  if (fields.get("v") === "1") toFormat2(fields, anyPlan.withPlan(fields.get("plan")));
  if (fields.get("v") === "2") toFormat3(fields);
  if (fields.get("v") !== LINK_FORMAT) return undefined;
  const letters = lettersIn(Object.fromEntries(fields));
  if (letters.length === 0) return invited(fields, saved, anyPlan, questionsIn);
  if (!fields.has("offerA")) fields.set("offerA", "");
  return textsFromFields(fields, anyPlan, questionsIn);
}

/** A link without offers brings a saver's details from another page. It changes nothing beside offers already typed. */
function invited(fields: URLSearchParams, saved: FormTexts, anyPlan: Site, questionsIn: QuestionsIn): FormTexts {
  const { site, answerTo } = readLink(fields, anyPlan);
  const hasOffers = LETTERS.some((letter) => saved[`income${letter}`]);
  return textsFrom(questionsIn(site), (question) => {
    const { name } = question;
    const sent = answerTo(question) ?? (PERSON.includes(name) ? "" : undefined);
    if (!hasOffers) return sent;
    if (PERSON.includes(name)) return PERSON.some((each) => saved[each]) ? undefined : sent;
    return name === "fund" && !saved.fund && saved.plan === site.plan.id ? sent : undefined;
  });
}

/** Rewrites a link of format 1, in which "never" was the usual offer, and each mix of rises had its own rate. */
function toFormat2(fields: URLSearchParams, { plan }: Site): void {
  fields.set("v", "2");
  const rises = LETTERS.map((letter) => fields.get(`rise${letter}`));
  for (const letter of LETTERS) if (fields.get(`rise${letter}`) === "never") fields.set(`rise${letter}`, "fund");
  const [interest, realInterest] = [fields.get("interest"), fields.get("realInterest")];
  if (realInterest) fields.set("realReturn", realInterest);
  // Beside a set rise, an interest that was typed was what the fund could earn, inflation included.
  if (interest && rises.includes("set") && fractionOf(interest) !== plan.interest) {
    fields.set("realReturn", percentText(realRate(fractionOf(interest), plan.assumptions.inflation)));
    if (fractionOf(interest) > plan.interest) fields.delete("interest");
  }
}

/** Rewrites a link of format 2, in which a set step was a kind of rise, and a deferred income rose from today. */
function toFormat3(fields: URLSearchParams): void {
  fields.set("v", "3");
  for (const letter of LETTERS) {
    if (fields.get(`rise${letter}`) === "set") fields.set(`rise${letter}`, "never");
    else fields.delete(`escalation${letter}`);
    if (fields.has(`deferYears${letter}`)) fields.set(`amountIs${letter}`, "today");
  }
}
