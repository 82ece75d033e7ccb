import { fractionOf } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import { howPaid } from "../../../lib/words.ts";
import type { Headline } from "../../../ui/calculator/tool.ts";
import type { AnswerWords } from "../words.ts";
import { askedFigure, type ContractAnswer } from "./answer.ts";

export function contractInWords(quoted: ContractAnswer, site: Site): AnswerWords {
  const { label, figure, sentence } = headlineOf(quoted, site);
  const [basis, words] = moneyBasis(site, quoted);
  return { lead: label, figure, unit: "", basis, details: `${sentence} ${words}`, warnings: [] };
}

function headlineOf(quoted: ContractAnswer, site: Site): Headline {
  const { t, money } = site;
  const [result] = quoted.answer.results;
  const figure = money(askedFigure(quoted.goal, result));
  const income = t("You would get each month", "Cobrarías por mes");
  const paid = `${howPaid(quoted.answer.input, site)}, ${t("under the table", "según la tabla")} ${site.tableName(result.table)}`;
  if (quoted.route === "annuityAmount") {
    const fund = money(quoted.answer.input.fund);
    return {
      label: income,
      figure,
      sentence: t(
        `A fund of ${fund} pays that from next month, ${paid}.`,
        `Con un fondo de ${fund} cobrás eso desde el mes que viene, ${paid}.`,
      ),
    };
  }
  const { input, results } = quoted.answer;
  const [{ monthsToRetirement, monthlyPremium, singlePremium }] = results;
  const [span, from] = [site.age(monthsToRetirement / 12), site.age(Number(input.retirementAge))];
  const saved =
    Number(input.savings) > 0
      ? t(` on top of your ${money(input.savings ?? 0)}`, ` además de tus ${money(input.savings ?? 0)}`)
      : "";
  if (quoted.goal === "income") {
    const sentence = t(
      `Saving that for ${span}${saved}, you get ${money(result.income)} a month from the age of ${from}, ${paid}.`,
      `Si ahorrás eso durante ${span}${saved}, cobrás ${money(result.income)} por mes desde los ${from}, ${paid}.`,
    );
    return { label: t("You would need to save each month", "Tendrías que ahorrar por mes"), figure, sentence };
  }
  const effort =
    quoted.goal === "singlePremium"
      ? t(`Paying in ${money(singlePremium.gross)} today`, `Si aportás ${money(singlePremium.gross)} hoy`)
      : t(
          `Saving ${money(monthlyPremium.gross)} a month for ${span}`,
          `Si ahorrás ${money(monthlyPremium.gross)} por mes durante ${span}`,
        );
  return {
    label: income,
    figure,
    sentence: t(
      `${effort}${saved}, you get that from the age of ${from}, ${paid}.`,
      `${effort}${saved}, cobrás eso desde los ${from}, ${paid}.`,
    ),
  };
}

/** Says whether the figures are in today's money. This goes right under the figure, as inflation matters most. */
function moneyBasis(site: Site, quoted: ContractAnswer): [title: string, words: string] {
  const { t } = site;
  const indexation = fractionOf(quoted.answer.input.indexation);
  const rise = site.percent(indexation);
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
