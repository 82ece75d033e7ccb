import { percentText, writeLink } from "#engine";
import type { Input } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { NEEDS } from "./enough/needs.ts";
import { ASSUMPTIONS, KEPT_CASES } from "./questions.ts";
import type { SaverCase } from "./saver-case.ts";
import { SCHEDULE } from "./schedule/lists.ts";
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

/** The link of a quote, with its tariff and its day. */
export function datedFragment(saver: SaverCase, site: Site, tariff: string | null = site.data.tariff): string {
  if (!tariff && site.plan.quoteValidDays === undefined) return fragmentFor(saver);
  return fragmentFor(saver, { ...planTermsLeftOut(saver, site), tariff: tariff ?? undefined, day: site.today() });
}

/** Leaves the plan's own terms out of a link, so that it is priced anew on those of the day it is opened. */
export function planTermsLeftOut({ answers }: SaverCase, { plan }: Site): Input {
  const rates = Object.entries({ ...plan.assumptions, interest: plan.interest });
  const terms = [...rates.map(([name, rate]) => [name, percentText(rate)]), ["table", plan.tables.ticked.join(",")]];
  return Object.fromEntries(terms.filter(([name, own]) => answers[name] === own).map(([name]) => [name, undefined]));
}
