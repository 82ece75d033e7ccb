import type { Site } from "../../lib/site.ts";
import { personInWords } from "../../lib/words.ts";
import type { QuoteAnswer } from "./batch.ts";
import { contractInWords } from "./contract/words.ts";
import { illustrationInWords } from "./illustration/words.ts";
import type { SaverCase } from "./saver-case.ts";

/** The answer in words. The first four parts read as one sentence, which stays in sight as the page scrolls. */
export interface AnswerWords {
  readonly lead: string;
  readonly figure: string;
  readonly unit: string;
  readonly basis: string;
  readonly details: string;
  readonly warnings: readonly string[];
}

export function answerInWords(main: QuoteAnswer["main"], site: Site): AnswerWords {
  return main.route === "illustration" ? illustrationInWords(main, site) : contractInWords(main, site);
}

export function inOneLine({ lead, figure, unit, basis }: AnswerWords): string {
  return unit ? `${lead} ${figure} ${unit} ${basis}` : `${lead}: ${figure}. ${basis}`;
}

/** Says who is quoted and for what, for an adviser's message and for the printed proposal. */
export function caseInWords({ values, goal, age }: SaverCase, site: Site): string {
  const { t, plan, lang } = site;
  const amount = (name: string): string => site.money(Number(values[name]));
  const retirement = values.retirementAge === undefined ? "" : site.age(Number(values.retirementAge));
  const start = {
    monthlyPremium: t(`Saves ${amount(goal)} a month`, `Ahorra ${amount(goal)} por mes`),
    income: t(`Wants ${amount(goal)} a month`, `Quiere cobrar ${amount(goal)} por mes`),
    singlePremium: t(`Pays in ${amount(goal)} once`, `Aporta ${amount(goal)} una vez`),
    fund: t(`Retires now with ${amount(goal)}`, `Se retira ahora con ${amount(goal)}`),
  }[goal];
  const partner = values.partner && personInWords(values.survivorSex, Number(values.survivorAge), site).toLowerCase();
  const sentences = [
    `${personInWords(values.sex, age, site)}, ${t(`${plan.name[lang]} plan`, `plan ${plan.name[lang]}`)}`,
    start,
    values.savings && t(`Already has ${amount("savings")}`, `Ya tiene ${amount("savings")}`),
    retirement && t(`Retires when ${retirement} old`, `Se retira a los ${retirement}`),
    partner && t(`Partner: ${partner}`, `Pareja: ${partner}`),
  ];
  return `${sentences.filter(Boolean).join(". ")}.`;
}
