import { writeLink } from "#engine";
import type { Input } from "../../lib/api.ts";
import { openLink } from "../../lib/links.ts";
import type { Site } from "../../lib/site.ts";
import { type FormTexts, linkedTexts, parseForm } from "../../ui/form/question.ts";
import { NEEDS } from "./enough/questions.ts";
import { ASSUMPTIONS, GOALS, hasKeptCases, KEPT_CASES, OPENED_LINK, pageQuestions } from "./questions.ts";
import { caseOf, type SaverCase } from "./saver-case.ts";
import { SCHEDULE } from "./schedule/questions.ts";
import { whatIfKey } from "./what-ifs/overlay.ts";

/** Each view's questions travel in the other's link too, and so do the answers that the cards keep. */
const OF_EITHER_VIEW = [
  ...ASSUMPTIONS,
  "interest",
  "indexation",
  ...["premiumGrowth", "inflation", "realReturn"].map(whatIfKey),
  ...SCHEDULE,
  ...NEEDS,
  ...KEPT_CASES,
];
/** Leaves the cards' answers out of a link. */
export const NO_CARDS = Object.fromEntries([...NEEDS, ...KEPT_CASES].map((name) => [name, undefined]));
const OF_A_PARTNER = ["survivorSex", "survivorAge", "survivorShare"];

/** The questions whose defaults are part of a tariff. */
export const TERMS = ["interest", "indexation", "table", "inflation", "realReturn", "spread"];

/** A link holds the age and never the birth date, which would identify the saver. */
export function fragmentFor({ answers, aside, age }: SaverCase, stamp: Input = {}): string {
  const { birthDate, byBirthDate, ...shared } = answers;
  const linked = [...OF_EITHER_VIEW, ...(answers[whatIfKey("partner")] ? OF_A_PARTNER : [])];
  return writeLink("quote", {
    ...shared,
    ...(!Number.isNaN(age) && { age: Number(age.toFixed(2)) }),
    ...Object.fromEntries(Object.entries(aside).filter(([name]) => linked.includes(name))),
    ...stamp,
  });
}

/** The link of a quote, with its tariff and its day. A case that is still as its link gave it keeps that link. */
export function datedFragment(saver: SaverCase, site: Site, tariff: string | null = site.data.tariff): string {
  const opened = linkAsOpened(saver, site);
  if (opened?.has("day") || opened?.has("proposal")) {
    const cards = Object.keys(NO_CARDS).map((name) => [name, saver.aside[name]]);
    return writeLink("quote", { ...Object.fromEntries(opened), ...Object.fromEntries(cards) });
  }
  if (!tariff && site.plan.quoteValidDays === undefined) return fragmentFor(saver);
  return fragmentFor(saver, { ...planTermsLeftOut(saver, site), tariff: tariff ?? undefined, day: site.today() });
}

/** Leaves the plan's own terms out of a link, so that it is priced anew on those of the day it is opened. */
export function planTermsLeftOut({ answers }: SaverCase, site: Site): Input {
  const ofThePlan = pageQuestions(site).filter(
    ({ name, initial }) => TERMS.includes(name) && answers[name] === initial,
  );
  return Object.fromEntries(ofThePlan.map(({ name }) => [name, undefined]));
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
