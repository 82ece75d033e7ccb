import { exampleSex } from "../../lib/sexes.ts";
import type { Site } from "../../lib/site.ts";
import * as common from "../../ui/form/common-questions.ts";
import type { FormTexts, Question } from "../../ui/form/question.ts";
import * as ask from "../../ui/form/question-kinds.ts";
import { Unreadable } from "../../ui/form/typed-values.ts";

/** A goal is the amount that the saver starts from. Each is also the name of the question for that amount. */
export const GOALS = ["monthlyPremium", "income", "singlePremium", "fund"] as const;
export type Goal = (typeof GOALS)[number];

export const EXAMPLE_SEX = "female";

/** A hidden answer that keeps the link from which the page was opened, for what it says beyond the form. */
export const OPENED_LINK = "openedLink";

/** A hidden answer that keeps her own case while she looks at a kept one. It is in no link. */
export const SET_ASIDE = "setAside";

/** These answers are saved and linked, and are no part of the case that is priced. */
export const KEPT_CASES = ["case1", "case2", "case3"];

export function hasKeptCases(texts: FormTexts): boolean {
  return KEPT_CASES.some((name) => texts[name]);
}

export function quoteQuestions(site: Site): Question[] {
  const { t } = site;
  const isSaving = (typed: FormTexts): boolean => typed.goal !== "fund";
  const amount = (goal: Goal, label: string): Question => ({
    ...common.mainAmount(site, goal, label, site.plan.exampleAmounts[goal]),
    shown: (typed) => typed.goal === goal,
  });
  const goals: Record<Goal, string> = {
    monthlyPremium: t("I can save", "Puedo ahorrar"),
    income: t("I want to get", "Quiero cobrar"),
    singlePremium: t("I pay in once", "Aporto una vez"),
    fund: t("I retire now", "Me retiro ahora"),
  };
  return [
    common.plan(site),
    ask.choice("goal", t("What do you start from?", "¿De qué dato partís?"), goals, {
      control: "select",
      initial: "monthlyPremium",
      formOnly: true,
    }),
    amount("monthlyPremium", t("Monthly saving", "Ahorro por mes")),
    amount("income", t("Monthly income wanted", "Renta que querés por mes")),
    amount("singlePremium", t("Single payment", "Aporte único")),
    amount("fund", t("Fund saved", "Fondo acumulado")),
    ownAge(site),
    ask.date(site, "birthDate", t("Date of birth", "Fecha de nacimiento"), {
      shown: (typed) => Boolean(typed.byBirthDate),
    }),
    common.retirementAge(site, EXAMPLE_SEX, { shown: isSaving }),
    ask.check("byBirthDate", t("Use my exact birthday instead", "Usar mi cumpleaños exacto"), { formOnly: true }),
    common.sex(site, { example: exampleSex(site.plan, EXAMPLE_SEX) }),
    common.savings(site, { shown: isSaving }),
    common.policyYears(site, { shown: (typed) => !isSaving(typed) || Boolean(typed.savings) }),
    ...common.annuityForm(site),
    common.ofTariff(site, common.interest(site)),
    common.ofTariff(site, common.indexation(site)),
    common.saversTables(site),
  ];
}

// Beyond this, any other refusal would blame her retirement age for what is a slip in her own.
const OLDEST_SAVER = 120;

function ownAge(site: Site): Question {
  const { t } = site;
  const question = ask.age(site, "age", t("Your age", "Tu edad"), { shown: (typed) => !typed.byBirthDate });
  const read: Question["read"] = (typed) => {
    const age = question.read?.(typed) ?? { value: typed };
    if (Number(age.value) <= OLDEST_SAVER) return age;
    throw new Unreadable(t("Write how old you are, such as 42.", "Escribí cuántos años tenés, por ejemplo 42."));
  };
  return { ...question, read };
}

export const ASSUMPTIONS = ["inflation", "realReturn", "premiumGrowth", "depositReturn", "spread"];

export function isContract({ view }: { readonly view?: unknown }): boolean {
  return view === "contract";
}
