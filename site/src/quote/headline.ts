import type { Headline } from "../form/tool.ts";
import { fractionOf, type Input } from "../lib/api.ts";
import type { Site } from "../lib/site.ts";
import { askedFigure, type Quoted } from "./quoted.ts";

export function quoteHeadline(quoted: Quoted, site: Site): Headline {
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

export function howPaid(input: Input, site: Site): string {
  const { t } = site;
  const [term, guarantee] = [site.age(Number(input.termYears)), site.age(Number(input.guaranteeYears))];
  const share = site.percent(fractionOf(input.survivorShare));
  const step = fractionOf(input.escalation);
  const size = site.percent(Math.abs(step));
  const parts = [
    input.termYears
      ? t(`for up to ${term} while you live`, `por hasta ${term} mientras vivas`)
      : t("for life", "de por vida"),
    step > 0 && t(`with a set rise of ${size} each year`, `con una suba fija del ${size} cada año`),
    step < 0 && t(`with a set cut of ${size} each year`, `con una baja fija del ${size} cada año`),
    input.cashRefund &&
      t("with what is left of the fund going to your heirs", "con lo que no cobres del fondo para tus herederos"),
    input.guaranteeYears && t(`with ${guarantee} guaranteed`, `con garantía de ${guarantee}`),
    input.survivorShare && t(`with ${share} going on to your partner`, `con el ${share} para tu pareja si fallecés`),
  ];
  return parts.filter(Boolean).join(", ");
}
