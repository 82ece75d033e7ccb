import { percentText } from "#engine";
import { exampleSex } from "../../lib/sexes.ts";
import type { Site } from "../../lib/site.ts";
import * as common from "../../ui/form/common-questions.ts";
import type { FormTexts, Question } from "../../ui/form/question.ts";
import * as ask from "../../ui/form/question-kinds.ts";
import { needQuestions } from "./enough/questions.ts";
import { scheduleQuestions } from "./schedule/questions.ts";
import { whatIfQuestions } from "./what-ifs/overlay.ts";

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
    ask.age(site, "age", t("Your age", "Tu edad"), {
      shown: (typed) => !typed.byBirthDate,
    }),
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

export const ASSUMPTIONS = ["inflation", "realReturn", "premiumGrowth", "depositReturn", "spread"];

export function isContract({ view }: { readonly view?: unknown }): boolean {
  return view === "contract";
}

function isToday(typed: FormTexts): boolean {
  return !isContract(typed);
}

function paysMonthly(typed: FormTexts): boolean {
  return isToday(typed) && ["monthlyPremium", "income"].includes(typed.goal ?? "");
}

// A change reads the questions several times, and a slider makes one in every frame.
const questionsBySite = new WeakMap<Site, Question[]>();

export function pageQuestions(site: Site): Question[] {
  const questions = questionsBySite.get(site) ?? withAssumptions(site);
  questionsBySite.set(site, questions);
  return questions;
}

/** The page adds the illustration's assumptions to the quote's questions. `view` chooses today's money or the contract. */
function withAssumptions(site: Site): Question[] {
  const { t, plan } = site;
  const changes: Record<string, Partial<Question>> = {
    escalation: {
      hint: t(
        `It starts lower. This comes on top of the rises from the fund's return, so do not type inflation: ${site.percent(plan.interest)} keeps up with prices if the fund does.`,
        `Empieza más baja. Se suma a las subas por el rendimiento del fondo, así que no pongas la inflación: con ${site.percent(plan.interest)} sigue a los precios, si el fondo los sigue.`,
      ),
    },
    interest: { shown: isContract },
    indexation: { shown: isContract },
    // Today's money does not ask for tables, unless some were chosen in the contract's view or came in a widget's link.
    table: { shown: (typed) => isContract(typed) || typed.table !== plan.tables.ticked.join(",") },
  };
  const questions = [
    ask.choice(
      "view",
      "",
      { today: "", contract: "" },
      {
        control: "hidden",
        formOnly: true,
        initial: "today",
        // A link to a contract that the insurer hides opens in today's money.
        ...(!site.shows("contract") && { format: () => "today" }),
      },
    ),
    { name: OPENED_LINK, label: "", control: "hidden", formOnly: true, optional: true } as const,
    ...quoteQuestions(site).map((question) => ({ ...question, ...changes[question.name] })),
    ...assumptionQuestions(site),
    ...scheduleQuestions(site, isToday, paysMonthly),
    ...needQuestions(site).map((question) => ({ ...question, shown: () => false })),
    ...[...KEPT_CASES, SET_ASIDE].map((name) => ({ name, label: "", control: "hidden", shown: () => false }) as const),
  ];
  return [...questions, ...whatIfQuestions(questions)];
}

function assumptionQuestions(site: Site): Question[] {
  const { t, plan } = site;
  const { spread } = plan.assumptions;
  return [
    ...common.assumptions(site, { shown: isToday }),
    ask.rate(site, "premiumGrowth", t("Yearly rise of your saving", "Suba anual de tu aporte"), {
      shown: paysMonthly,
      optional: true,
      hint: t("Empty: it rises with inflation.", "Vacío: sube con la inflación."),
    }),
    ask.rate(site, "depositReturn", t("Deposit, above inflation", "Plazo fijo sobre la inflación"), {
      shown: (typed) => isToday(typed) && site.shows("deposit"),
      optional: true,
      hint: t("Empty: the same as the plan.", "Vacío: rinde igual que el plan."),
    }),
    ask.percent(site, "spread", t("Width of the range", "Amplitud del rango"), {
      shown: isToday,
      initial: percentText(spread),
      hint: t("Points of return, down and up.", "Puntos de rendimiento, de menos y de más."),
    }),
  ];
}
