import { hydrate, render } from "preact";
import type { Typed } from "../form/question.ts";
import { initialOf, typedSoFar } from "../form/use-typed.ts";
import { siteOf } from "../lib/site.ts";
import { typedFromFragment } from "./link.ts";
import { QuotePage } from "./QuotePage.tsx";
import { exampleQuestions } from "./questions.ts";
import type { Known } from "./use-quote.ts";

export function startQuote(root: HTMLElement): void {
  const site = siteOf(root);
  const example: Known | undefined = JSON.parse(root.dataset.example ?? "null") ?? undefined;
  const [early, initial] = [typedSoFar(root), initialOf(exampleQuestions(site))];
  const hasTyped = Object.keys(early).some((name) => early[name] !== initial[name]);
  const show = (given?: Typed): void => render(<QuotePage {...{ site, example, given }} />, root);

  hydrate(<QuotePage {...{ site, example }} />, root);
  show(typedFromFragment(location.hash, site) ?? (hasTyped ? early : undefined));
  // After the render that the given answers cause, so that the example is gone by then.
  queueMicrotask(() => document.documentElement.setAttribute("data-arriving", "done"));
  addEventListener("hashchange", () => {
    const given = typedFromFragment(location.hash, site);
    if (given) show(given);
  });
}
