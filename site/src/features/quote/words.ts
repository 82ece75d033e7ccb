import type { Site } from "../../lib/site.ts";
import { personInWords } from "../../lib/words.ts";
import type { AnswerWords } from "../../ui/results/Answer.tsx";
import type { QuoteAnswer } from "./batch.ts";
import { contractInWords } from "./contract/words.ts";
import { illustrationInWords } from "./illustration/words.ts";
import { isContract } from "./questions.ts";
import type { SaverCase } from "./saver-case.ts";
import { scheduleInWords } from "./schedule/words.ts";
import { notOurQuote } from "./tariff/own-terms.ts";
import { whatIfsOn } from "./what-ifs/suggestions.ts";

export interface QuoteWords extends AnswerWords {
  /** It stands in for `details` on the page, whose cards say the rest. */
  readonly brief?: string;
}

export function answerInWords(main: QuoteAnswer["main"], site: Site): QuoteWords {
  const words = main.view === "today" ? illustrationInWords(main, site) : contractInWords(main, site);
  return { ...words, warnings: [...notOurQuote(main.answer.input, site), ...words.warnings] };
}

function partnerInWords({ answers }: SaverCase, site: Site): string {
  return personInWords(answers.survivorSex, Number(answers.survivorAge), site).toLowerCase();
}

/** Says what the saver answered and what she is trying, for an adviser's message and for the paper. */
export function caseInWords(saver: SaverCase, site: Site): string {
  const { t, plan, lang } = site;
  const { answers, goal, age } = saver;
  const amount = (name: string): string => site.money(Number(answers[name]));
  const retirement = answers.retirementAge === undefined ? "" : site.age(Number(answers.retirementAge));
  const policy = site.age(Number(answers.policyYears));
  const start = {
    monthlyPremium: t(`Saves ${amount(goal)} a month`, `Ahorra ${amount(goal)} por mes`),
    income: t(`Wants ${amount(goal)} a month`, `Quiere cobrar ${amount(goal)} por mes`),
    singlePremium: t(`Pays in ${amount(goal)} once`, `Aporta ${amount(goal)} una vez`),
    fund: t(`Retires now with ${amount(goal)}`, `Se retira ahora con ${amount(goal)}`),
  }[goal];
  const tried = whatIfsOn(saver, site).map(({ label }) => `“${label}”`);
  const schedule = scheduleInWords(answers, site).join("; ");
  const sentences = [
    `${personInWords(answers.sex, age, site)}, ${t(`${plan.name[lang]} plan`, `plan ${plan.name[lang]}`)}`,
    goal in answers && start,
    answers.savings && t(`Already has ${amount("savings")}`, `Ya tiene ${amount("savings")}`),
    answers.policyYears && t(`The policy is ${policy} old`, `La póliza lleva ${policy}`),
    retirement && t(`Retires when ${retirement} old`, `Se retira a los ${retirement}`),
    answers.partner && `${t("Partner", "Pareja")}: ${partnerInWords(saver, site)}`,
    schedule && `${t("With", "Con")} ${schedule}`,
    tried.length > 0 && `${t("Is trying", "Está probando")}: ${tried.join("; ")}`,
  ];
  return `${sentences.filter(Boolean).join(". ")}.`;
}

/** Names the answers in the price that may be folded away, and that the answer's own words leave out. */
export function foldedInWords(saver: SaverCase, site: Site): string {
  const { t } = site;
  const { answers, aside, values } = saver;
  const savings = site.money(Number(values.savings));
  const policy = site.age(Number(values.policyYears));
  const partner = partnerInWords(saver, site);
  const parts = [
    values.savings && t(`${savings} already saved`, `${savings} ya ahorrados`),
    values.policyYears && t(`a policy that is ${policy} old`, `una póliza que lleva ${policy}`),
    answers.partner && values.partner && t(`your partner (${partner})`, `tu pareja (${partner})`),
    ...scheduleInWords(values, site),
  ].filter(Boolean);
  const leftOut = isContract(values) ? scheduleInWords(aside, site) : [];
  const listed = (lead: string, phrases: unknown[]): string =>
    phrases.length > 0 ? `${lead}: ${phrases.join("; ")}. ` : "";
  return (
    listed(t("It also counts", "También cuenta"), parts) +
    listed(t("The contract's view leaves out", "El contrato no cuenta"), leftOut)
  ).trim();
}
