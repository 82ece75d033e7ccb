import { type Typed, typedFrom } from "../form/question.ts";
import type { Input } from "../lib/api.ts";
import type { Site } from "../lib/site.ts";
import { GOALS } from "../quote/questions.ts";
import { ageIn } from "./ask.ts";
import { pageQuestions } from "./questions.ts";

const LINK_FORMAT = "2";

/** The answers as a URL fragment, which browsers never send. A birth date becomes the age it gave. */
export function fragmentFor(values: Input, site: Site): string {
  const { birthDate, byBirthDate, ...shared } = values;
  const age = Number(ageIn(values, site).toFixed(2));
  const entries = Object.entries({ v: LINK_FORMAT, ...shared, ...(!Number.isNaN(age) && { age }) });
  return `#${new URLSearchParams(entries.map(([name, value]) => [name, String(value)]))}`;
}

/** Every control as a link sets it; nothing for any other fragment. No example fills a gap in it. */
export function typedFromFragment(fragment: string, site: Site): Typed | undefined {
  const link = new URLSearchParams(fragment.slice(1));
  // Format 1 is the contract's view, on the first plan.
  if (link.get("v") === "1") link.set("view", "contract");
  else if (link.get("v") !== LINK_FORMAT) return undefined;
  const under = site.on(link.get("plan"));
  // The amounts of a plan that is gone may be in another currency.
  const isPlanGone = link.has("plan") && link.get("plan") !== under.plan.id;
  link.set("plan", under.plan.id);
  const otherGoals: string[] = GOALS.filter((goal) => goal !== (link.get("goal") ?? GOALS[0]));
  return typedFrom(pageQuestions(under), ({ name, initial, example, perPlan }) => {
    const sent = perPlan && isPlanGone ? null : link.get(name);
    return sent ?? initial ?? (otherGoals.includes(name) ? example : "");
  });
}
