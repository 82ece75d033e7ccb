import { percentText } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import * as common from "../../ui/form/common-questions.ts";
import type { FormTexts, Question } from "../../ui/form/question.ts";
import * as ask from "../../ui/form/question-kinds.ts";

/** An offer keeps its letter when another is removed. Its questions' names end in it, as in `incomeB`. */
export const LETTERS = ["A", "B", "C", "D", "E", "F"] as const;

/** How an offered income changes: never, by a set percentage, or with prices. */
export type Rise = "never" | "set" | "prices";

type Answers = Readonly<Record<string, unknown>>;

/** An offer exists if it was added, or if it has an income, as when that income was moved from another plan. */
export function lettersIn(answers: Answers): string[] {
  return LETTERS.filter((letter) => answers[`offer${letter}`] || answers[`income${letter}`]);
}

export function risesIn(answers: Answers): Set<unknown> {
  return new Set(lettersIn(answers).map((letter) => answers[`rise${letter}`]));
}

/** Offers that follow prices, beside others that do not, can be compared only under an assumed inflation. */
export function isMixed(answers: Answers): boolean {
  return risesIn(answers).has("prices") && risesIn(answers).size > 1;
}

function questionsOf(letter: string, place: number, site: Site): Question[] {
  const { t, plan } = site;
  const { guaranteeYears, termYears, cashRefund } = common.terms(site);
  const rises: Record<Rise, string> = {
    never: t("No, or it is not promised", "No, o no lo promete"),
    set: t("Yes, by a set percentage", "Sí, un porcentaje fijo"),
    prices: t("Yes, with inflation", "Sí, con la inflación"),
  };
  // The examples offer about a tenth less than is fair at 65.
  const example = (plan.exampleAmounts.fund * (0.042 + 0.7 * plan.interest) * (1 - place / 50)) / 12;
  const own: Question[] = [
    { name: "name", label: t("Insurer", "Aseguradora"), control: "text", optional: true },
    ask.amount(site, "income", t("Monthly income they offer", "Renta mensual que te ofrecen"), {
      example: Math.round(example),
    }),
    ask.percent(site, "survivorShare", t("Share your partner goes on getting", "Parte que sigue cobrando tu pareja"), {
      shown: (typed) => Boolean(typed.partner),
      half: false,
      hint: t("0 if it leaves them nothing.", "0 si no le deja nada."),
    }),
    ask.choice("rise", t("Does the contract raise it each year?", "¿El contrato la sube cada año?"), rises, {
      control: "select",
      initial: "never",
    }),
    common.step(site, {
      shown: (typed) => typed[`rise${letter}`] === "set",
      optional: false,
      hint: t("The one written in the contract, not inflation.", "La que figura en el contrato, no la inflación."),
    }),
    { ...guaranteeYears, half: false, example: place === 1 ? 10 : undefined },
    {
      ...cashRefund,
      label: t("My heirs get what I do not collect", "Mis herederos reciben lo que no cobre"),
      hint: undefined,
    },
    termYears,
    ask.years(site, "deferYears", t("Payments start in", "Empezás a cobrar en"), {
      optional: true,
      hint: t("Leave empty for next month.", "Dejalo vacío si es el mes que viene."),
    }),
  ];
  const isMade: Question = {
    name: "offer",
    label: "",
    control: "hidden",
    optional: true,
    initial: place ? "" : "true",
  };
  return [isMade, ...own].map((question) => ({
    ...question,
    name: question.name + letter,
    within: `${t("offer", "oferta")} ${letter}`,
    folded: false,
    formOnly: true,
    perPlan: true,
    shown: (typed: FormTexts) => lettersIn(typed).includes(letter) && (question.shown?.(typed) ?? true),
  }));
}

export function offerQuestions(site: Site): Question[] {
  const { t, plan } = site;
  const followsPrices = (typed: FormTexts): boolean => risesIn(typed).has("prices");
  return [
    ...common.person(site, 65),
    ask.check("partner", t("I have a partner", "Tengo pareja"), {
      formOnly: true,
      hint: t(
        "An offer that goes on paying them is worth more than it looks.",
        "Una oferta que le sigue pagando vale más de lo que parece.",
      ),
    }),
    ...common.partner(site, { shown: (typed) => Boolean(typed.partner) }),
    ask.amount(site, "fund", t("Fund they ask for", "Fondo que te piden"), { example: plan.exampleAmounts.fund }),
    ...LETTERS.flatMap((letter, place) => questionsOf(letter, place, site)),
    common.interest(site, {
      shown: (typed) => !followsPrices(typed) && risesIn(typed).has("set"),
      folded: false,
      half: false,
      hint: t(
        "What your fund could earn elsewhere, inflation included. A large rise goes with a large interest.",
        "Lo que tu fondo ganaría en otro lado, inflación incluida. Una suba grande va con un interés grande.",
      ),
    }),
    ask.rate(site, "realInterest", t("Yearly interest above inflation", "Interés anual sobre la inflación"), {
      shown: followsPrices,
      formOnly: true,
      initial: percentText(plan.assumptions.realReturn),
      half: false,
      hint: t(
        "What your fund could earn elsewhere. 0 just keeps up.",
        "Lo que tu fondo ganaría en otro lado. Con 0, le empata.",
      ),
    }),
    ask.rate(site, "inflation", t("Yearly inflation", "Inflación anual"), {
      shown: isMixed,
      formOnly: true,
      initial: percentText(plan.assumptions.inflation),
      half: false,
      hint: t(
        "On average, over the years ahead. It decides how far the others fall behind.",
        "En promedio, en los años que vienen. Decide cuánto se atrasan las que no la siguen.",
      ),
    }),
    common.interest(site, { shown: (typed) => !followsPrices(typed) && !risesIn(typed).has("set") }),
    common.tables(site),
  ];
}
