import {
  annuityFormQuestions,
  indexationQuestion,
  interestQuestion,
  planQuestion,
  retirementAgeQuestion,
  savingsQuestion,
  sexQuestion,
  tablesQuestion,
} from "../form/common-questions.ts";
import type { Question, Typed } from "../form/question.ts";
import { ageQuestion, amountQuestion, checkQuestion, choiceQuestion, dateQuestion } from "../form/question-kinds.ts";
import type { Site } from "../lib/site.ts";

/** What the saver starts from. Each is also the name of its amount. */
export const GOALS = ["monthlyPremium", "income", "singlePremium", "fund"] as const;
export type Goal = (typeof GOALS)[number];

const YEARS_OF_THE_EXAMPLE = 25;
const ADULT = 18;

export function exampleAge(retirementAge: number): number {
  return Math.max(0, Math.min(ADULT, retirementAge - 1), retirementAge - YEARS_OF_THE_EXAMPLE);
}

export function quoteQuestions(site: Site): Question[] {
  const { t } = site;
  const isSaving = (typed: Typed): boolean => typed.goal !== "fund";
  const amount = (goal: Goal, label: string): Question =>
    amountQuestion(site, goal, label, {
      example: site.plan.exampleAmounts[goal],
      shown: (typed) => typed.goal === goal,
    });
  const goals: Record<Goal, string> = {
    monthlyPremium: t("I can save", "Puedo ahorrar"),
    income: t("I want to get", "Quiero cobrar"),
    singlePremium: t("I pay in once", "Aporto una vez"),
    fund: t("I retire now", "Me retiro ahora"),
  };
  return [
    planQuestion(site),
    choiceQuestion("goal", t("What do you start from?", "¿De qué dato partís?"), goals, {
      control: "select",
      initial: "monthlyPremium",
      local: true,
    }),
    amount("monthlyPremium", t("Monthly saving", "Ahorro por mes")),
    amount("income", t("Monthly income wanted", "Renta que querés por mes")),
    amount("singlePremium", t("Single payment", "Aporte único")),
    amount("fund", t("Fund saved", "Fondo acumulado")),
    ageQuestion(site, "age", t("Your age", "Tu edad"), {
      example: exampleAge(site.plan.retirementAge),
      shown: (typed) => !typed.byBirthDate,
    }),
    dateQuestion(site, "birthDate", t("Date of birth", "Fecha de nacimiento"), {
      shown: (typed) => Boolean(typed.byBirthDate),
    }),
    retirementAgeQuestion(site, { shown: isSaving }),
    checkQuestion("byBirthDate", t("Use my exact birthday instead", "Usar mi cumpleaños exacto"), { local: true }),
    sexQuestion(site, { example: "female" }),
    savingsQuestion(site, { shown: isSaving }),
    ...annuityFormQuestions(site),
    interestQuestion(site),
    indexationQuestion(site),
    tablesQuestion(site),
  ];
}
