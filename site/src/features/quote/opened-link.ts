import { writeLink } from "#engine";
import { openLink } from "../../lib/links.ts";
import type { Site } from "../../lib/site.ts";
import { type FormTexts, linkedTexts, parseForm } from "../../ui/form/question.ts";
import { fragmentFor, NO_CARDS } from "./link.ts";
import { pageQuestions } from "./page-questions.ts";
import { GOALS, hasKeptCases, KEPT_CASES, OPENED_LINK } from "./questions.ts";
import { caseOf, type SaverCase } from "./saver-case.ts";

/** A case that is still as a dated or a signed link gave it keeps that link. */
export function fragmentAsOpened(saver: SaverCase, site: Site): string | undefined {
  const opened = linkAsOpened(saver, site);
  if (!opened?.has("day") && !opened?.has("proposal")) return undefined;
  const cards = Object.keys(NO_CARDS).map((name) => [name, saver.aside[name]]);
  return writeLink("quote", { ...Object.fromEntries(opened), ...Object.fromEntries(cards) });
}

/** Gives the fields of the link that the page was opened with, for as long as the case is the link's own. */
export function linkAsOpened(saver: SaverCase, site: Site): URLSearchParams | undefined {
  const texts = saver.openedLink && textsFromLink(saver.openedLink, site);
  if (!texts) return undefined;
  const linked = caseOf(parseForm(pageQuestions(site.withPlan(texts.plan)), texts), site);
  return fragmentFor(linked, NO_CARDS) === fragmentFor(saver, NO_CARDS)
    ? openLink("quote", saver.openedLink, site)?.fields
    : undefined;
}

/** Sets every control as a quote's link does. The example fills no gap in the link's own case. */
export function textsFromLink(fragment: string, anyPlan: Site): FormTexts | undefined {
  const link = openLink("quote", fragment, anyPlan);
  if (!link) return undefined;
  const { fields, site, answerTo, isPlanGone } = link;
  const texts = linkedTexts(pageQuestions(site), answerTo);
  // The amounts of the other goals count as never touched, so that each shows its example when it is chosen.
  const untouched = GOALS.filter((goal) => goal !== texts.goal && !texts[goal]).map((goal) => [goal, undefined]);
  const hasMoreToTell =
    fields.has("proposal") ||
    (!isPlanGone && (["day", "tariff"].some((name) => fields.has(name)) || site.plan.fixedTariff));
  // A link that brings no cases leaves those that she has kept.
  const brought = Object.entries(texts).filter(([name]) => hasKeptCases(texts) || !KEPT_CASES.includes(name));
  return { ...Object.fromEntries([...brought, ...untouched]), [OPENED_LINK]: hasMoreToTell ? fragment : "" };
}
