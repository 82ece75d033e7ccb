import { fractionOf } from "#engine";
import type { Input } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import { firstPaymentInWords, followsPrices, howPaid, todaysMoney, unitInWords } from "../../../lib/words.ts";
import type { AnswerWords } from "../../../ui/results/Answer.tsx";
import { type Contract, type ContractAnswer, contractsOf } from "./answer.ts";

export function contractInWords(quoted: ContractAnswer, site: Site): AnswerWords {
  const { t, money } = site;
  const [contract] = contractsOf(quoted);
  const [basis, words] = moneyBasis(site, quoted);
  const leads = {
    income: t("You would get each month", "Cobrarías por mes"),
    monthlyPremium: t("You would need to save each month", "Tendrías que ahorrar por mes"),
    singlePremium: t("You would need to pay in once", "Tendrías que aportar una sola vez"),
  };
  return {
    lead: leads[contract.figure.kind],
    figure: money(contract.figure.amount),
    unit: "",
    basis: [basis, worthToday(quoted, site)].filter(Boolean).join(" "),
    details: `${termsInWords(quoted, contract, site)} ${words}`,
    warnings: contract.warnings.map(({ message }) => message),
  };
}

/** The badge on the contract's figure, which she may otherwise take for what she will be able to buy. */
export function contractMark(quoted: ContractAnswer, site: Site): string {
  const { t } = site;
  return worthToday(quoted, site) ? t("Not today's money", "No es dinero de hoy") : t("Contract", "Contrato");
}

function termsInWords({ goal, answer }: ContractAnswer, contract: Contract, site: Site): string {
  const { t, money } = site;
  const input: Input = answer.input;
  const { months, income, singlePremium, monthlyPremium, table } = contract;
  const span = site.age(months / 12);
  const age = site.age(Number(input.retirementAge));
  const from =
    months > 0
      ? t(`from the age of ${age}`, `desde los ${age}`)
      : `${t("from", "desde")} ${firstPaymentInWords(input, site)}`;
  const terms = howPaid(input, site, (share) => money(share * Number(income)));
  const paid = `${from}, ${terms}, ${t("under the table", "según la tabla")} ${site.tableName(table)}`;
  const savings = money(Number(input.fund ?? input.savings ?? 0));
  if (goal === "fund")
    return t(`A fund of ${savings} pays that ${paid}.`, `Con un fondo de ${savings} cobrás eso ${paid}.`);
  const saved = Number(input.savings) > 0 ? t(` on top of your ${savings}`, ` además de tus ${savings}`) : "";
  const effort = {
    income:
      months > 0
        ? t(`Saving that for ${span}`, `Si ahorrás eso durante ${span}`)
        : t("Paying that in today", "Si aportás eso hoy"),
    singlePremium: t(`Paying in ${money(singlePremium)} today`, `Si aportás ${money(singlePremium)} hoy`),
    monthlyPremium: t(
      `Saving ${money(monthlyPremium)} a month for ${span}`,
      `Si ahorrás ${money(monthlyPremium)} por mes durante ${span}`,
    ),
  }[goal];
  const got = goal === "income" ? t(`${money(income)} a month`, `${money(income)} por mes`) : t("that", "eso");
  return t(`${effort}${saved}, you get ${got} ${paid}.`, `${effort}${saved}, cobrás ${got} ${paid}.`);
}

/** An income in the money of the day of retirement never stands without what it would buy today. */
function worthToday(quoted: ContractAnswer, site: Site): string | undefined {
  if (quoted.route !== "quote") return undefined;
  const { input, results } = quoted.answer;
  const [{ income, incomeToday }] = results;
  if (income === incomeToday) return undefined;
  const inflation = site.percent(fractionOf(input.inflation));
  const worth = site.estimate(incomeToday);
  return site.t(
    `At ${inflation} inflation, the income is worth ${worth} today.`,
    `Con ${inflation} de inflación, la renta vale hoy ${worth}.`,
  );
}

/** Says whether the figures are in today's money. This goes right under the figure, as inflation matters most. */
function moneyBasis(site: Site, quoted: ContractAnswer): [title: string, words: string] {
  const { t } = site;
  const indexation = fractionOf((quoted.answer.input as Input).indexation);
  const rise = site.percent(indexation);
  if (followsPrices(site) && !indexation) return [`${t("In", "En")} ${todaysMoney(site)}.`, unitInWords(site)];
  return indexation
    ? [
        t(`It assumes a rise of ${rise} a year.`, `Supone una suba del ${rise} por año.`),
        t(
          "Premiums and income both rise so. It is today's money only if prices rise no faster.",
          "Suben así los aportes y la renta. Es dinero de hoy solo si los precios no suben más.",
        ),
      ]
    : [
        t("Not adjusted for inflation.", "Sin ajuste por inflación."),
        fractionOf(quoted.answer.input.escalation) > 0
          ? t(
              "This is not today's money, and the set rise begins only after a year of income.",
              "No es dinero de hoy, y la suba fija empieza recién tras el primer año de renta.",
            )
          : t(
              "These are fixed amounts, not today's money: as prices rise, they buy less.",
              "Son importes fijos, no dinero de hoy: si los precios suben, compran menos.",
            ),
      ];
}
