import { currencyName, NUMBER_LOCALES } from "../../values/currency.ts";
import { fractionOf } from "../../values/numerals.ts";
import type { Plan } from "../../values/plan.ts";
import { type Language, percent } from "../../values/text.ts";
import type { Proposal } from "./proposal.ts";

/** Writes a proposal's parts in one language. */
interface Words {
  t(en: string, es: string): string;
  money(amount: unknown): string;
  rate(fraction: unknown): string;
  age(years: unknown): string;
}

type Phrase = string | false;

/** Writes an amount for a person to read, with its currency's code, since a bare $ could mean pesos or dollars. */
export function moneyInWords(amount: unknown, currency: string, lang: Language): string {
  const digits = Number(amount).toLocaleString(NUMBER_LOCALES[lang], { minimumFractionDigits: 2 });
  return `${currencyName(currency)} ${digits}`;
}

type NamedPlans = readonly Pick<Plan, "id" | "name">[];

/** Says a proposal in a few lines of plain text. */
export function proposalInWords(proposal: Proposal, plans: NamedPlans, lang: Language): string {
  const { reference, issuedOn, validUntil } = proposal;
  const heading = {
    en: `Proposal ${reference}, issued on ${issuedOn} and valid until ${validUntil}.`,
    es: `Propuesta ${reference}, emitida el ${issuedOn} y válida hasta el ${validUntil}.`,
  }[lang];
  return [heading, ...proposalTerms(proposal, plans, lang)].join("\n");
}

/** Says what was signed, starting with the person and what she pays. A plan that is no longer among `plans` is named by its id. */
export function proposalTerms(proposal: Proposal, plans: NamedPlans, lang: Language): string[] {
  const { input, currency, result } = proposal;
  const words = wordsIn(lang, currency);
  const { t, money, rate, age } = words;
  const plan = plans.find(({ id }) => id === input.plan)?.name[lang] ?? input.plan;
  const bothWays = ({ projected, guaranteed }: Proposal["result"]["fund"]): string =>
    t(
      `${money(projected)} projected, and ${money(guaranteed)} at the guaranteed minimum interest`,
      `${money(projected)} según la proyección, y ${money(guaranteed)} con el interés mínimo garantizado`,
    );
  return [
    `${person(input.sex, input.age, words)}, ${t("retiring at", "que se retira a los")} ${age(input.retirementAge)}`,
    `${t("Pays in", "Aportes")}: ${listed(payments(proposal, words))}`,
    `Plan: ${plan}`,
    `${t("Fund at retirement", "Fondo al retiro")}: ${bothWays(result.fund)}`,
    `${t("Income", "Renta")}: ${bothWays(result.income)}`,
    `${t("It is paid", "Se cobra")} ${listed(payout(input, words))}`,
    t(
      `Amounts are in the money of the day of issue, assuming inflation of ${rate(input.inflation)} a year and a return of ${rate(input.realReturn)} above it`,
      `Los importes están en dinero del día de emisión, y suponen una inflación anual del ${rate(input.inflation)} y un rendimiento del ${rate(input.realReturn)} sobre ella`,
    ),
    t("The projection is not guaranteed", "La proyección no está garantizada"),
  ].map((line) => `${line}.`);
}

function wordsIn(lang: Language, currency: string): Words {
  const t: Words["t"] = (en, es) => ({ en, es })[lang];
  const age = (inYears: unknown): string => {
    const months = Math.round(12 * Number(inYears));
    const years = counted(Math.floor(months / 12), t("year", "año"), t("years", "años"));
    if (months % 12 === 0) return years;
    return `${years} ${t("and", "y")} ${counted(months % 12, t("month", "mes"), t("months", "meses"))}`;
  };
  return {
    t,
    age,
    money: (amount) => moneyInWords(amount, currency, lang),
    rate: (fraction) => percent(fractionOf(fraction))[lang],
  };
}

function counted(count: number, one: string, many: string): string {
  return `${count} ${count === 1 ? one : many}`;
}

function listed(phrases: readonly Phrase[]): string {
  return phrases.filter(Boolean).join("; ");
}

function person(sex: unknown, years: unknown, { t, age }: Words): string {
  const who = { male: t("Man", "Hombre"), female: t("Woman", "Mujer") }[String(sex)] ?? t("Person", "Persona");
  return `${who} ${t("aged", "de")} ${age(years)}`;
}

function payments({ input, result }: Proposal, { t, money, rate, age }: Words): Phrase[] {
  const { pauses = [], topUps = [] } = input as Record<string, Record<string, unknown>[] | undefined>;
  const monthly = money(result.monthlyPremium);
  const growth = rate(input.premiumGrowth);
  const phrases = [
    Number(result.monthlyPremium) > 0 &&
      t(`${monthly} a month, changing by ${growth} a year`, `${monthly} por mes, que varían un ${growth} por año`),
    Number(result.singlePremium) > 0 && `${money(result.singlePremium)} ${t("once", "por única vez")}`,
    Number(input.savings) > 0 && `${money(input.savings)} ${t("already saved", "ya ahorrados")}`,
    Number(input.policyYears) > 0 &&
      t(`in a policy that has run ${age(input.policyYears)}`, `en una póliza que lleva ${age(input.policyYears)}`),
    input.thirteenthPremium === true && t("half a premium more twice a year", "medio aporte más dos veces por año"),
    ...topUps.map((topUp) => `${money(topUp.amount)} ${t("more at", "más a los")} ${age(topUp.age)}`),
    ...pauses.map(({ fromAge, toAge }) => {
      const until = toAge === undefined ? "" : ` ${t("to", "hasta los")} ${age(toAge)}`;
      return `${t("a pause from", "una pausa desde los")} ${age(fromAge)}${until}`;
    }),
  ];
  return phrases.some(Boolean) ? phrases : [t("nothing", "ninguno")];
}

function payout(input: Proposal["input"], words: Words): Phrase[] {
  const { t, rate, age } = words;
  const has = (name: string): boolean => Boolean(input[name]);
  const survivor = person(input.survivorSex, input.survivorAge, words).toLowerCase();
  return [
    counted(Number(input.frequency), t("time a year", "vez por año"), t("times a year", "veces por año")),
    has("termYears") ? `${t("for up to", "por hasta")} ${age(input.termYears)}` : t("for life", "de por vida"),
    has("guaranteeYears") && `${t("guaranteed for", "con garantía por")} ${age(input.guaranteeYears)}`,
    has("escalation") &&
      t(
        `with a step of ${rate(input.escalation)} a year`,
        `con una variación fija del ${rate(input.escalation)} anual`,
      ),
    has("cashRefund") && t("with what is left of the fund going to heirs", "con lo no cobrado para los herederos"),
    has("survivorShare") &&
      t(
        `with ${rate(input.survivorShare)} going on to a survivor (${survivor})`,
        `con un ${rate(input.survivorShare)} que sigue para su pareja (${survivor})`,
      ),
    has("lumpSumShare") &&
      t(
        `after ${rate(input.lumpSumShare)} of the fund is taken in cash`,
        `después de retirar el ${rate(input.lumpSumShare)} del fondo en efectivo`,
      ),
  ];
}
