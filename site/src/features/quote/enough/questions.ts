import type { Site } from "../../../lib/site.ts";
import type { FormTexts, Question } from "../../../ui/form/question.ts";
import * as ask from "../../../ui/form/question-kinds.ts";
import { ageKey, NEEDS, OTHER_INCOMES, type OtherIncome } from "./needs.ts";

export function incomeLabels({ t }: Site): Record<OtherIncome, string> {
  return {
    pension: t("State pension I expect, if any", "Jubilación que espero, si la hay"),
    partnerIncome: t("My partner's income", "Ingreso de mi pareja"),
    rent: t("A rent, or another income", "Alquiler u otro ingreso"),
  };
}

export function needQuestions(site: Site): Question[] {
  const { t } = site;
  const more = { optional: true, half: true, shown: (typed: FormTexts) => NEEDS.some((name) => typed[name]) };
  return [
    ask.amount(site, "need", t("Each month I want to live on", "Por mes, quiero vivir con"), { optional: true }),
    ...OTHER_INCOMES.flatMap((income) => [
      ask.amount(site, income, t("A month", "Por mes"), more),
      ask.age(site, ageKey(income), t("From when I am", "Desde que tengo"), more),
    ]),
  ];
}
