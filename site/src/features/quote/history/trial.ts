import { percentText } from "#engine";
import type { Input } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import type { FormTexts } from "../../../ui/form/question.ts";
import { OF_PAST_YEARS, whatIfKey } from "../what-ifs/overlay.ts";

/** The what-ifs that try the past years. Their inflation is tried too, since under a lower one the guaranteed rate would hide most of their loss. */
export function trialOf({ plan: { pastYears } }: Site): FormTexts {
  if (!pastYears) return {};
  const { inflation, realReturn } = pastYears;
  const rounded = (mean: number): string => percentText(Number(mean.toFixed(3)));
  return {
    [whatIfKey("inflation")]: rounded(inflation),
    [whatIfKey("realReturn")]: rounded(realReturn.credited ?? realReturn.reference),
  };
}

export const endOfTrial: FormTexts = Object.fromEntries(OF_PAST_YEARS.map((name) => [whatIfKey(name), undefined]));

/** An older link may try other rates, or only one of the two. */
export function isOnPastYears(answers: Input, site: Site): boolean {
  const tried = Object.entries(trialOf(site));
  return tried.length > 0 && tried.every(([name, rate]) => answers[name] === rate);
}
