import { percentText } from "#engine";
import type { Site } from "../../lib/site.ts";
import * as common from "../../ui/form/common-questions.ts";
import type { FormTexts, Question } from "../../ui/form/question.ts";
import * as ask from "../../ui/form/question-kinds.ts";
import { needQuestions } from "./enough/questions.ts";
import { isContract, KEPT_CASES, OPENED_LINK, quoteQuestions, SET_ASIDE } from "./questions.ts";
import { scheduleQuestions } from "./schedule/questions.ts";
import { WHAT_IFS, whatIfKey } from "./what-ifs/overlay.ts";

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

/** Adds a hidden question for each what-if, so that it is saved and linked with the form. */
function whatIfQuestions(questions: readonly Question[]): Question[] {
  return questions
    .filter(({ name }) => WHAT_IFS.includes(name))
    .map(({ name, perPlan, shown }) => ({
      name: whatIfKey(name),
      label: "",
      control: "hidden",
      optional: true,
      perPlan,
      // Someone who retires now is asked no retirement age, and may still try one.
      shown: name === "retirementAge" ? undefined : shown,
      format: (value) => (/^(none|true|-?[\d.]+%?)$/.test(value) ? value : ""),
    }));
}
