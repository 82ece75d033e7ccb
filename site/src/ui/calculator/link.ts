import { useLayoutEffect, useState } from "preact/hooks";
import { writeLink } from "#engine";
import { type Link, openLink } from "../../lib/links.ts";
import type { Site } from "../../lib/site.ts";
import { isOwnAddress, takeLink } from "../form/address.ts";
import { type FormTexts, inOtherLanguage, linkedTexts, type ParsedForm, type QuestionsIn } from "../form/question.ts";
import { loadForm } from "../form/saved-form.ts";
import type { Tool } from "./tool.ts";

/** A list of rows goes into the link as it was typed, so the link names the language of its numbers. */
export function fragmentFor(tool: Tool, { shown, values }: ParsedForm, typed: FormTexts, { lang }: Site): string {
  const lists = shown.filter(({ name }) => Array.isArray(values[name])).map(({ name }) => [name, typed[name]]);
  return writeLink(tool.link?.kind ?? "tool", {
    ...values,
    ...(lists.length > 0 && { ...Object.fromEntries(lists), lang }),
  });
}

export function textsOfLink({ fields, site, answerTo }: Link, questionsIn: QuestionsIn): FormTexts {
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
      const opened = openLink(link?.kind ?? "tool", takeLink(), site);
      if (opened) setLinked(link ? link.read(opened, saved() ?? {}) : textsOfLink(opened, questionsIn));
    };
    if (!(isOwnAddress() && saved())) follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return linked;
}
