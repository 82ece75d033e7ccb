import { useLayoutEffect, useState } from "preact/hooks";
import { readLink } from "../../lib/links.ts";
import type { Site } from "../../lib/site.ts";
import { type FormTexts, textsFrom } from "../../ui/form/question.ts";
import type { QuestionsIn } from "../../ui/form/use-form.ts";
import { LINK_FORMAT } from "./index.ts";
import { lettersIn } from "./questions.ts";

const SAVER = ["plan", "sex", "age", "partner", "survivorSex", "survivorAge"];

/** A link with offers sets every control. A link without any sets only the saver, and keeps the offers typed before. */
function textsFromLink(fragment: string, anyPlan: Site, questionsIn: QuestionsIn): FormTexts | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  if (fields.get("v") !== LINK_FORMAT) return undefined;
  const { site, isPlanGone, answerTo } = readLink(fields, anyPlan);
  const hasOffers = lettersIn(Object.fromEntries(fields)).length > 0;
  return textsFrom(questionsIn(site), ({ name, initial = "", perPlan }) => {
    const sent = answerTo({ name, perPlan });
    if (!hasOffers) return sent ?? (SAVER.includes(name) ? initial : undefined);
    return sent ?? (name === "offerA" && !isPlanGone ? "" : initial);
  });
}

/** Reads the link in the address, and then clears it, so that a reload or Back never undoes what is typed next. */
export function useLink(site: Site, questionsIn: QuestionsIn): FormTexts | undefined {
  const [linked, setLinked] = useState<FormTexts>();
  useLayoutEffect(() => {
    const follow = (): void => {
      const typed = textsFromLink(location.hash, site, questionsIn);
      if (!typed) return;
      setLinked(typed);
      history.replaceState(null, "", location.pathname + location.search);
    };
    follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return linked;
}
