import { useLayoutEffect, useState } from "preact/hooks";
import { type Question, type Typed, typedFrom } from "../form/question.ts";
import type { Site } from "../lib/site.ts";
import { LINK_FORMAT } from "./link.ts";
import { lettersIn } from "./questions.ts";

const SAVER = ["plan", "sex", "age", "partner", "survivorSex", "survivorAge"];

/** A link with offers sets every control. One without sets the saver, and keeps the offers that were typed. */
export function typedFromLink(
  fragment: string,
  site: Site,
  questionsIn: (site: Site) => readonly Question[],
): Typed | undefined {
  const link = new URLSearchParams(fragment.slice(1));
  if (link.get("v") !== LINK_FORMAT) return undefined;
  const under = site.on(link.get("plan"));
  // The amounts of a plan that is gone may be in another currency.
  const isPlanGone = link.has("plan") && link.get("plan") !== under.plan.id;
  link.set("plan", under.plan.id);
  const hasOffers = lettersIn(Object.fromEntries(link)).length > 0;
  return typedFrom(questionsIn(under), ({ name, initial = "", perPlan }) => {
    const sent = perPlan && isPlanGone ? null : link.get(name);
    if (!hasOffers) return sent ?? (SAVER.includes(name) ? initial : undefined);
    return sent ?? (name === "offerA" && !isPlanGone ? "" : initial);
  });
}

/** What the address asks for. It is then cleared, so that a reload or Back never undoes what is typed next. */
export function useLink(site: Site, questionsIn: (site: Site) => readonly Question[]): Typed | undefined {
  const [linked, setLinked] = useState<Typed>();
  useLayoutEffect(() => {
    const follow = (): void => {
      const typed = typedFromLink(location.hash, site, questionsIn);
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
