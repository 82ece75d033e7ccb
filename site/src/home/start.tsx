import { hydrate, render } from "preact";
import { readForm, type Typed } from "../form/question.ts";
import { typedSoFar } from "../form/use-typed.ts";
import { kept } from "../form/visit.ts";
import { siteOf } from "../lib/site.ts";
import { fragmentFor, typedFromFragment } from "./link.ts";
import { KEPT_AS, OWN_ADDRESS, QuotePage } from "./QuotePage.tsx";
import { exampleQuestions } from "./questions.ts";
import type { Known } from "./use-quote.ts";

export function startQuote(root: HTMLElement): void {
  const site = siteOf(root);
  const example: Known | undefined = JSON.parse(root.dataset.example ?? "null") ?? undefined;
  const questions = exampleQuestions(site);
  const earlier = kept(KEPT_AS, site, questions)?.typed;
  const under = site.on(earlier?.plan);
  // The visitor's own address may be outdated, and says less than what they typed: it has no birth date, for one.
  const isOwnLink =
    earlier &&
    (history.state === OWN_ADDRESS ||
      fragmentFor(readForm(exampleQuestions(under), earlier).values, under) === location.hash);
  const arriving =
    (isOwnLink ? undefined : typedFromFragment(location.hash, site)) ?? earlier ?? typedSoFar(root, questions);
  const show = (given?: Typed): void => render(<QuotePage {...{ site, example, given }} />, root);

  hydrate(<QuotePage {...{ site, example }} />, root);
  show(arriving);
  // After the render that the given answers cause, so that the example is gone by then.
  queueMicrotask(() => document.documentElement.setAttribute("data-arriving", "done"));
  addEventListener("hashchange", () => {
    const given = typedFromFragment(location.hash, site);
    if (given) show(given);
  });
}
