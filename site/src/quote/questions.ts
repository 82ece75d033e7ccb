import type { Plan } from "../../../worker/engine/index.ts";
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

export function quoteQuestions(site: Site, offered?: readonly Plan[]): Question[] {
  const { t } = site;
  const isSaving = (typed: Typed): boolean => typed.goal !== "fund";
  const amount = (goal: Goal, label: string): Question =>
    amountQuestion(site, goal, label, {
      example: site.plan.exampleAmounts[goal],
      shown: (typed) => typed.goal === goal,
    });
  const goals: Record<Goal, string> = {
    monthlyPremium: t("What I can save each month", "Lo que puedo ahorrar por mes"),
    income: t("What I want to receive", "Lo que quiero cobrar"),
    singlePremium: t("What I can pay in once", "Lo que puedo aportar una vez"),
    fund: t("My fund: I am retiring now", "Mi fondo: me retiro ahora"),
  };
  return [
    planQuestion(site, offered),
    choiceQuestion("goal", t("What do you start from?", "¿De qué dato partís?"), goals, {
      initial: "monthlyPremium",
      local: true,
    }),
    amount("monthlyPremium", t("Monthly saving", "Ahorro por mes")),
    amount("income", t("Monthly income wanted", "Renta que querés por mes")),
    amount("singlePremium", t("Single payment", "Aporte único")),
    amount("fund", t("Fund saved", "Fondo acumulado")),
    ageQuestion(site, "age", t("Your age", "Tu edad"), { example: 35, shown: (typed) => !typed.byBirthDate }),
    dateQuestion(site, "birthDate", t("Date of birth", "Fecha de nacimiento"), {
      shown: (typed) => Boolean(typed.byBirthDate),
    }),
    retirementAgeQuestion(site, { shown: isSaving }),
    checkQuestion("byBirthDate", t("Use my exact birthday instead", "Usar mi cumpleaños exacto"), { local: true }),
    sexQuestion(site, {
      hint: t(
        "It changes how long you are expected to live. Unisex blends both.",
        "Cambia cuánto se espera que vivas. Unisex combina ambos.",
      ),
    }),
    savingsQuestion(site, { shown: isSaving }),
    ...annuityFormQuestions(site),
    interestQuestion(site),
    indexationQuestion(site),
    tablesQuestion(site),
  ];
}
