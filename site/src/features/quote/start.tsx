import { hydrate, render } from "preact";
import { siteOf } from "../../lib/site.ts";
import { type FormTexts, parseForm } from "../../ui/form/question.ts";
import { loadForm } from "../../ui/form/saved-form.ts";
import { typedBeforeScript } from "../../ui/form/use-form.ts";
import { fragmentFor, textsFromLink } from "./link.ts";
import type { PrebuiltAnswer } from "./prebuilt.ts";
import { OWN_ADDRESS, Quote, STORAGE_KEY } from "./Quote.tsx";
import { exampleQuestions } from "./questions.ts";
import { caseOf } from "./saver-case.ts";

export function startQuote(root: HTMLElement): void {
  const site = siteOf(root);
  const example: PrebuiltAnswer | undefined = JSON.parse(root.dataset.example ?? "null") ?? undefined;
  const questions = exampleQuestions(site);
  const earlier = loadForm(STORAGE_KEY, site, questions)?.typed;
  const under = site.withPlan(earlier?.plan);
  // The saved form wins over an address that this page wrote, which may be older and never holds a birth date.
  const isOwnLink =
    earlier &&
    (history.state === OWN_ADDRESS ||
      fragmentFor(caseOf(parseForm(exampleQuestions(under), earlier).values, under)) === location.hash);
  const arriving =
    (isOwnLink ? undefined : textsFromLink(location.hash, site)) ?? earlier ?? typedBeforeScript(root, questions);
  const show = (given?: FormTexts): void => render(<Quote {...{ site, example, given }} />, root);

  hydrate(<Quote {...{ site, example }} />, root);
  show(arriving);
  // The page is revealed only after the given answers have been rendered, so that the example never flashes.
  queueMicrotask(() => document.documentElement.setAttribute("data-arriving", "done"));
  addEventListener("hashchange", () => {
    const given = textsFromLink(location.hash, site);
    if (given) show(given);
  });
}
