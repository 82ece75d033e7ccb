import { hydrate, render } from "preact";
import { startEngine } from "../../lib/engine/source.ts";
import { tellDocument } from "../../lib/events.ts";
import { keepFocus } from "../../lib/keep-focus.ts";
import { exampleOf, siteOf } from "../../lib/site.ts";
import { keepSource } from "../../lib/source.ts";
import { isOwnAddress, takeLink } from "../../ui/form/address.ts";
import { type FormTexts, parseForm } from "../../ui/form/question.ts";
import { loadForm } from "../../ui/form/saved-form.ts";
import { typedBeforeScript } from "../../ui/form/use-form.ts";
import type { QuoteAnswer } from "./batch.ts";
import { onHistoryStep } from "./contract/view-history.ts";
import { datedFragment } from "./link.ts";
import { fragmentAsOpened, textsFromLink } from "./opened-link.ts";
import { pageQuestions } from "./page-questions.ts";
import { Quote, STORAGE_KEY } from "./Quote.tsx";
import { caseOf } from "./saver-case.ts";

export function startQuote(root: HTMLElement): void {
  const site = siteOf(root);
  keepSource(site);
  startEngine(root);
  keepFocus(root);
  const example = exampleOf<QuoteAnswer>(root);
  const earlier = loadForm(STORAGE_KEY, site, pageQuestions)?.typed;
  const under = site.withPlan(earlier?.plan);
  const link = takeLink();
  // The saved form wins over an address that this page wrote, which may be older and never holds a birth date.
  const saved = earlier && caseOf(parseForm(pageQuestions(under), earlier), under);
  const isOwnLink =
    saved && (isOwnAddress() || link === (fragmentAsOpened(saved, under) ?? datedFragment(saved, under)));
  const arriving = (isOwnLink ? undefined : textsFromLink(link, site)) ?? earlier;
  const typed = typedBeforeScript(root, pageQuestions(site));
  const show = (given?: FormTexts): void => render(<Quote {...{ site, example, given }} />, root);

  // Taking over the example's cards would only delay the figure of someone who arrives with a case.
  if (arriving) root.replaceChildren();
  else hydrate(<Quote {...{ site, example }} />, root);
  show(arriving ?? typed);
  tellDocument("ready", {});
  // The page is revealed only after the given answers have been rendered, so that the example never flashes.
  queueMicrotask(() => document.documentElement.setAttribute("data-arriving", "done"));
  let isChangeOfView = false;
  onHistoryStep((view) => {
    isChangeOfView = view !== undefined;
    if (view) show({ view });
  });
  addEventListener("hashchange", () => {
    // The address of the earlier view may hold earlier answers too, and she has not asked for those.
    const given = !isChangeOfView && textsFromLink(takeLink(), site);
    if (given) show(given);
  });
}
