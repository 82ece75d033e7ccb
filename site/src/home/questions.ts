import type { Question, Typed } from "../form/question.ts";
import { choiceQuestion, percentQuestion, percentText, rateQuestion } from "../form/question-kinds.ts";
import type { Site } from "../lib/site.ts";
import { quoteQuestions } from "../quote/questions.ts";

export const ASSUMPTIONS = ["inflation", "realReturn", "premiumGrowth", "depositReturn", "spread"];

export function isContract({ view }: { readonly view?: unknown }): boolean {
  return view === "contract";
}

/** The contract's questions, with the illustration's assumptions. `view` says which of the two is asked. */
export function pageQuestions(site: Site): Question[] {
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
    // A saver is not asked, but may bring tables from the contract's view or from a widget's link.
    table: { shown: (typed) => isContract(typed) || typed.table !== plan.defaultTables.annuity.join(",") },
  };
  return [
    choiceQuestion("view", "", { today: "", contract: "" }, { control: "hidden", local: true, initial: "today" }),
    ...quoteQuestions(site).map((question) => ({ ...question, ...changes[question.name] })),
    ...assumptionQuestions(site),
  ];
}

/** The same, starting from the example. */
export function exampleQuestions(site: Site): Question[] {
  return pageQuestions(site).map((question) => ({ ...question, initial: question.initial ?? question.example }));
}

function assumptionQuestions(site: Site): Question[] {
  const { t, plan } = site;
  const { inflation, realReturn, spread } = plan.assumptions;
  const shown = (typed: Typed): boolean => !isContract(typed);
  const paysMonthly = (typed: Typed): boolean => shown(typed) && ["monthlyPremium", "income"].includes(typed.goal);
  return [
    rateQuestion(site, "inflation", t("Yearly inflation", "Inflación anual"), {
      shown,
      initial: percentText(inflation),
      hint: t("On average, over all the years ahead.", "En promedio, en todos los años que vienen."),
    }),
    rateQuestion(site, "realReturn", t("Return above inflation", "Rendimiento sobre la inflación"), {
      shown,
      initial: percentText(realReturn),
      hint: t("What you are credited. 0 just keeps up.", "Lo que te acreditan. Con 0, le empata."),
    }),
    rateQuestion(site, "premiumGrowth", t("Yearly rise of your saving", "Suba anual de tu aporte"), {
      shown: paysMonthly,
      optional: true,
      hint: t("Empty: it rises with inflation.", "Vacío: sube con la inflación."),
    }),
    rateQuestion(site, "depositReturn", t("Deposit, above inflation", "Plazo fijo sobre la inflación"), {
      shown,
      optional: true,
      hint: t("Empty: the same as the plan.", "Vacío: rinde igual que el plan."),
    }),
    percentQuestion(site, "spread", t("Width of the range", "Amplitud del rango"), {
      shown,
      initial: percentText(spread),
      hint: t("Points of return, down and up.", "Puntos de rendimiento, de menos y de más."),
    }),
  ];
}
