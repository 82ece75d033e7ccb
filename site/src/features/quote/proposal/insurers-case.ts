import { fractionOf } from "#engine";
import type { Input } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import { type FormTexts, initialTexts, parseForm } from "../../../ui/form/question.ts";
import { endOfTrial } from "../history/trial.ts";
import { TERMS } from "../link.ts";
import { pageQuestions } from "../page-questions.ts";
import { caseOf, requestFor, type SaverCase } from "../saver-case.ts";
import { otherTerms } from "../tariff/own-terms.ts";

/** Names each assumption in a case that is not the insurer's. */
export function ownAssumptions({ values }: SaverCase, { t, plan, percent }: Site): string[] {
  const labels = {
    inflation: t("inflation", "inflación"),
    realReturn: t("return above inflation", "rendimiento sobre la inflación"),
    spread: t("width of the range", "amplitud del rango"),
  };
  return (["inflation", "realReturn", "spread"] as const).flatMap((name) => {
    const rate = fractionOf(values[name] ?? plan.assumptions[name]);
    return rate === plan.assumptions[name] ? [] : `${labels[name]} ${percent(rate)}`;
  });
}

export function isOnOwnTerms(saver: SaverCase, site: Site): boolean {
  return ownAssumptions(saver, site).length > 0 || otherTerms(saver.values, site).length > 0;
}

/** The changes that put the form back on the insurer's rate, table and assumptions. */
export function insurersTexts(site: Site): FormTexts {
  const initial = initialTexts(pageQuestions(site));
  const ofTheInsurer = TERMS.map((name) => [name, initial[name]]);
  return { ...Object.fromEntries(ofTheInsurer), ...endOfTrial };
}

export function insurersCase(typed: FormTexts, site: Site): SaverCase {
  return caseOf(parseForm(pageQuestions(site), { ...typed, ...insurersTexts(site) }), site);
}

/** What a proposal is asked with. It is always in today's money, and the Worker fills in its own terms and its own day. */
export function proposalFields(typed: FormTexts, site: Site): Input {
  const { input } = requestFor(insurersCase({ ...typed, view: "today" }, site), site);
  const leftOut = [...TERMS, "depositReturn", "date"];
  return Object.fromEntries(Object.entries(input).filter(([name]) => !leftOut.includes(name)));
}
