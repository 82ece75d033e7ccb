import { fractionOf, percentText } from "#engine";
import type { Input } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import { type FormTexts, parseForm, textsFrom } from "../../../ui/form/question.ts";
import type { PageState } from "../card.ts";
import type { IllustrationAnswer } from "../illustration/answer.ts";
import { pageQuestions } from "../page-questions.ts";
import { whatIfKey } from "../what-ifs/overlay.ts";
import type { Judged } from "./request.ts";

type Way = Judged["ways"][number];

/** A way that lasts for life comes first when it also costs less, since paying more would then be the worse buy. */
export function inOrder(ways: readonly Way[]): Way[] {
  const paid = ({ monthlyPremium, singlePremium }: Way): number => Number(monthlyPremium) + Number(singlePremium);
  const more = ways.find(({ kind }) => kind === "pay-more");
  const best = ways.filter((way) => way.kind === "lifelong" && more && paid(way) < paid(more));
  return [...new Set([...best, ...ways])];
}

export function wayInWords(way: Way, main: IllustrationAnswer, site: Site): string {
  const { t } = site;
  const age = site.plain(way.retirementAge);
  if (way.kind === "retire-later")
    return Number(way.monthlyPremium) > 0
      ? t(`Retire at ${age}, saving the same until then`, `Retirarme a los ${age}, ahorrando lo mismo hasta entonces`)
      : t(
          `Retire at ${age}, with no income from the fund until then`,
          `Retirarme a los ${age}, sin cobrar del fondo hasta entonces`,
        );
  const { input } = main.answer;
  const step = site.percent(way.escalation);
  const form = [
    input.termYears !== undefined && way.termYears === null && t("is paid for life", "se cobre de por vida"),
    way.escalation !== fractionOf(input.escalation) &&
      t(
        `keeps up with prices (it rises an extra ${step} a year)`,
        `acompañe a los precios (sube un ${step} extra por año)`,
      ),
  ].filter(Boolean);
  const paying = payingInWords(way, main, site);
  if (form.length === 0) return paying;
  return t(`${paying}, for an income that ${form.join(" and ")}`, `${paying}, para una renta que ${form.join(" y ")}`);
}

function payingInWords(way: Way, { answer }: IllustrationAnswer, { t, wholeMoney }: Site): string {
  const [now] = answer.results;
  if (way.monthlyPremium !== now.monthlyPremium) {
    const premium = wholeMoney(way.monthlyPremium);
    return t(`Save ${premium} a month`, `Ahorrar ${premium} por mes`);
  }
  if (way.singlePremium === now.singlePremium) return t("Pay the same", "Aportar lo mismo");
  const premium = wholeMoney(way.singlePremium);
  const before = wholeMoney(now.singlePremium);
  return Number(now.singlePremium) > 0
    ? t(`Pay in ${premium}, instead of ${before}`, `Aportar ${premium}, en vez de ${before}`)
    : t(`Add ${premium} today, charges included`, `Sumar ${premium} hoy, gastos incluidos`);
}

/** The changes to the form that make her case the one that the engine priced for this way. */
export function changesFor(way: Way, main: IllustrationAnswer, { site, typed }: PageState): FormTexts {
  const { input } = main.answer;
  const answers: Input = {
    ...paymentsOf(way, main),
    ...(way.escalation !== fractionOf(input.escalation) && { escalation: percentText(way.escalation) }),
    ...(way.termYears === null && input.termYears !== undefined && { termYears: "" }),
  };
  const questions = pageQuestions(site);
  const changes = textsFrom(questions, ({ name }) => answers[name]);
  // Another goal asks other questions. What she once typed in them is no part of the case that was judged.
  const { shown } = parseForm(questions, typed);
  const uncovered = parseForm(questions, { ...typed, ...changes }).shown.filter(
    (question) => !shown.includes(question) && typed[question.name],
  );
  return { ...Object.fromEntries(uncovered.map(({ name }) => [name, ""])), ...changes };
}

function paymentsOf(way: Way, { goal, answer }: IllustrationAnswer): Input {
  const { monthlyPremium, singlePremium, retirementAge } = way;
  const isLater = way.kind === "retire-later";
  if (goal === "fund") {
    // New money bears the entry charge, and so is not simply added to her fund.
    if (Number(singlePremium) > 0)
      return { goal: "singlePremium", singlePremium, savings: answer.input.savings, retirementAge };
    // Someone who retires now is asked no retirement age, and may only try one.
    return isLater ? { [whatIfKey("retirementAge")]: retirementAge } : {};
  }
  const isMonthly = goal === "monthlyPremium" || (goal === "income" && answer.results[0].monthsToRetirement > 0);
  const paying = isMonthly ? { goal: "monthlyPremium", monthlyPremium } : { goal: "singlePremium", singlePremium };
  return isLater ? { ...paying, retirementAge } : paying;
}
