import type { Site } from "../../lib/site.ts";
import * as common from "../../ui/form/common-questions.ts";
import type { FormTexts, Question } from "../../ui/form/question.ts";
import * as ask from "../../ui/form/question-kinds.ts";

/** An offer keeps its letter when another is removed. Its questions' names end in it, as in `incomeB`. */
export const LETTERS = ["A", "B", "C", "D", "E", "F"] as const;

/** How an offered income changes, beside any set step. Links store these names, and the API has its own for each. */
export const RISES = { fund: "with-fund", never: "never", prices: "with-prices" } as const;
export type Rise = keyof typeof RISES;

/** A removed offer is marked so, and keeps its answers, so that the removal can be undone. */
export const REMOVED = "removed";

/** An offer exists if it was added, or if it has an income, as when that income was moved from another plan. */
export function lettersIn(answers: Readonly<Record<string, unknown>>): string[] {
  return LETTERS.filter(
    (letter) => (answers[`offer${letter}`] || answers[`income${letter}`]) && answers[`offer${letter}`] !== REMOVED,
  );
}

function questionsOf(letter: string, place: number, site: Site): Question[] {
  const { t, plan } = site;
  const { guaranteeYears, termYears, cashRefund } = common.terms(site);
  const rises: Record<Rise, string> = {
    fund: t("With what the fund earns", "Con lo que rinda el fondo"),
    never: t("Never, or only by a set percentage", "Nunca, o solo un porcentaje fijo"),
    prices: t("With inflation", "Con la inflación"),
  };
  const amounts = {
    first: t("Yes, it starts at that", "Sí, empieza en eso"),
    today: t("No, it rises until then", "No, sube hasta entonces"),
  };
  // The example offers about a tenth less than is fair at 65.
  const example = (plan.exampleAmounts.fund * (0.042 + 0.7 * plan.interest)) / 12;
  const own: Question[] = [
    { name: "name", label: t("Insurer", "Aseguradora"), control: "text", optional: true },
    ask.amount(site, "income", t("Monthly income they offer", "Renta mensual que te ofrecen"), {
      example: place === 0 ? Math.round(example) : undefined,
    }),
    ask.percent(site, "survivorShare", t("Share your partner goes on getting", "Parte que sigue cobrando tu pareja"), {
      shown: (typed) => Boolean(typed.partner),
      half: false,
      hint: t("0 if it leaves them nothing.", "0 si no le deja nada."),
    }),
    ask.choice("rise", t("How does the contract raise it?", "¿Cómo la sube el contrato?"), rises, {
      control: "select",
      initial: "fund",
      hint: t(
        "The first is the usual: it passes on a share of the returns.",
        "Lo usual es lo primero: te traslada rendimientos.",
      ),
    }),
    common.step(site, {
      hint: t(
        "Only if the contract states one. It comes on top of the rises above.",
        "Solo si figura en el contrato. Se suma a las subas de arriba.",
      ),
    }),
    { ...guaranteeYears, half: false },
    {
      ...cashRefund,
      label: t("My heirs get what I do not collect", "Mis herederos reciben lo que no cobre"),
      hint: undefined,
    },
    termYears,
    ask.years(site, "deferYears", t("Payments start in", "Empezás a cobrar en"), {
      optional: true,
      hint: t("Leave empty if they start now.", "Dejalo vacío si empezás ahora."),
    }),
    ask.choice("amountIs", t("Is that income the first payment?", "¿Esa renta es el primer pago?"), amounts, {
      shown: (typed) => /[1-9]/.test(typed[`deferYears${letter}`] ?? "") && typed[`rise${letter}`] !== "never",
      hint: t("Ask if it does not say: it changes the value a lot.", "Si no lo dice, preguntá: cambia mucho su valor."),
    }),
  ];
  const isMade: Question = {
    name: "offer",
    label: "",
    control: "hidden",
    optional: true,
    initial: place ? undefined : "true",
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
    common.mainAmount(site, "fund", t("Fund they ask for", "Fondo que te piden"), plan.exampleAmounts.fund),
    ...LETTERS.flatMap((letter, place) => questionsOf(letter, place, site)),
    ...common.assumptions(site),
    common.interest(site, {
      label: t("Technical rate", "Tasa técnica"),
      half: false,
      hint: t(
        `The usual income rises by what the fund earns above it. The plan's is ${site.percent(plan.interest)}.`,
        `La renta usual sube por lo que el fondo gana sobre ella. La del plan es ${site.percent(plan.interest)}.`,
      ),
    }),
    common.comparedTables(site),
  ];
}
