import { useLayoutEffect, useState } from "preact/hooks";
import { fragmentOf, readLink } from "../../lib/links.ts";
import type { Site } from "../../lib/site.ts";
import { isOwnAddress } from "../form/address.ts";
import { type FormTexts, inOtherLanguage, linkedTexts, type ParsedForm, type QuestionsIn } from "../form/question.ts";
import { loadForm } from "../form/saved-form.ts";
import type { Tool } from "./tool.ts";

const LINK_FORMAT = "2";

/** Rewrites a link of format 1, in which a partner with no mortality of their own had the annuitant's. */
function toFormat2(fields: URLSearchParams): void {
  fields.set("v", "2");
  const scale = fields.get("mortalityScale") ?? "100%";
  if (fields.has("partner") && scale !== "100%" && !fields.has("survivorMortalityScale"))
    fields.set("survivorMortalityScale", scale);
}

/** A list of rows goes into the link as it was typed, so the link names the language of its numbers. */
export function fragmentFor(tool: Tool, { shown, values }: ParsedForm, typed: FormTexts, { lang }: Site): string {
  const lists = shown.filter(({ name }) => Array.isArray(values[name])).map(({ name }) => [name, typed[name]]);
  return fragmentOf(tool.link?.format ?? LINK_FORMAT, {
    ...values,
    ...(lists.length > 0 && { ...Object.fromEntries(lists), lang }),
  });
}

export function textsFromFields(fields: URLSearchParams, anyPlan: Site, questionsIn: QuestionsIn): FormTexts {
  const { site, answerTo } = readLink(fields, anyPlan);
  const questions = questionsIn(site);
  const texts = linkedTexts(questions, answerTo);
  const lists = questions.filter(({ control }) => control === "textarea");
  return (fields.get("lang") ?? site.lang) === site.lang ? texts : inOtherLanguage(texts, lists);
}

/** Gives the texts of the link in the address, on arrival and whenever the address is changed from outside. */
export function useLink(site: Site, toolIn: (site: Site) => Tool, storageKey: string): FormTexts | undefined {
  const [linked, setLinked] = useState<FormTexts>();
  useLayoutEffect(() => {
    const { link } = toolIn(site);
    const questionsIn: QuestionsIn = (under) => toolIn(under).questions;
    const saved = (): FormTexts | undefined => loadForm(storageKey, site, questionsIn)?.typed;
    const follow = (): void => {
      const fields = new URLSearchParams(location.hash.slice(1));
      if (!link && fields.get("v") === "1") toFormat2(fields);
      if (link) setLinked(link.read(fields, saved() ?? {}));
      else if (fields.get("v") === LINK_FORMAT) setLinked(textsFromFields(fields, site, questionsIn));
    };
    if (!(isOwnAddress() && saved())) follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return linked;
}
