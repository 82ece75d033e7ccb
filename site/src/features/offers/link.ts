import type { Link } from "../../lib/links.ts";
import { textsOfLink } from "../../ui/calculator/link.ts";
import type { QuestionsIn } from "../../ui/form/question.ts";
import { type FormTexts, textsFrom } from "../../ui/form/question.ts";
import { LETTERS, lettersIn } from "./questions.ts";

const PERSON = ["sex", "age", "partner", "survivorSex", "survivorAge"];

export function textsFromLink(link: Link, saved: FormTexts, questionsIn: QuestionsIn): FormTexts {
  if (lettersIn(Object.fromEntries(link.fields)).length === 0) return invited(link, saved, questionsIn);
  if (!link.fields.has("offerA")) link.fields.set("offerA", "");
  return textsOfLink(link, questionsIn);
}

/** A link without offers brings a saver's details from another page. It changes nothing beside offers already typed. */
function invited({ site, answerTo }: Link, saved: FormTexts, questionsIn: QuestionsIn): FormTexts {
  const hasOffers = LETTERS.some((letter) => saved[`income${letter}`]);
  return textsFrom(questionsIn(site), (question) => {
    const { name } = question;
    const sent = answerTo(question) ?? (PERSON.includes(name) ? "" : undefined);
    if (!hasOffers) return sent;
    if (PERSON.includes(name)) return PERSON.some((each) => saved[each]) ? undefined : sent;
    return name === "fund" && !saved.fund && saved.plan === site.plan.id ? sent : undefined;
  });
}
