import { nominalRate, percentText } from "#engine";
import { PENSION_FUND_RETURNS } from "../../../lib/published-data.ts";
import type { Site } from "../../../lib/site.ts";
import type { FormTexts, Question } from "../../../ui/form/question.ts";
import * as ask from "../../../ui/form/question-kinds.ts";
import { column, rateColumn } from "../../../ui/form/rows/columns.ts";
import { rowsQuestion } from "../../../ui/form/rows/pasted-rows.ts";
import { Unreadable } from "../../../ui/form/typed-values.ts";

/** How returns vary: a distribution's parameters, or a history to fit one to. */
export function returnQuestions(site: Site): Question[] {
  const { t } = site;
  // The returns start centred on what the plan assumes. One year strays much further than the long run's range does.
  const { inflation, realReturn, spread } = site.plan.assumptions;
  const usual = Number(nominalRate(realReturn, inflation).toFixed(4));
  const { firstYear, percentages } = PENSION_FUND_RETURNS;
  const off = (spreads: number): string => percentText(Math.max(-0.9, usual + spreads * spread));
  const under = (...kinds: string[]): { shown(typed: FormTexts): boolean } => ({
    shown: (typed) => kinds.includes(typed.distribution ?? ""),
  });
  const kinds = {
    triangular: t("Worst, usual and best year", "Peor año, año típico y mejor año"),
    history: t("I paste past returns", "Pego rendimientos pasados"),
    lognormal: t("Mean and deviation (lognormal)", "Media y desvío (lognormal)"),
    normal: t("Mean and deviation (normal)", "Media y desvío (normal)"),
    fixed: t("The same every year", "Igual todos los años"),
  };
  // A second cell must be a year. Anything else might be another return, which would be dropped in silence.
  const readYear = (cell: string): string => {
    if (!YEAR.test(cell))
      throw new Unreadable(t("Put one return on each line.", "Poné un solo rendimiento por línea."));
    return cell;
  };
  return [
    ask.choice("distribution", t("Yearly returns", "Rendimientos anuales"), kinds, {
      control: "select",
      initial: "triangular",
    }),
    ask.rate(site, "min", t("Worst year", "Peor año"), {
      ...under("triangular"),
      initial: off(-4),
    }),
    ask.rate(site, "mode", t("Usual year", "Año típico"), { ...under("triangular"), initial: off(0) }),
    ask.rate(site, "max", t("Best year", "Mejor año"), { ...under("triangular"), initial: off(4) }),
    ask.rate(site, "mean", t("Mean return", "Rendimiento medio"), {
      ...under("lognormal", "normal", "fixed"),
      initial: off(0),
    }),
    ask.percent(site, "sd", t("Deviation", "Desvío"), {
      ...under("lognormal", "normal"),
      initial: percentText(2 * spread),
    }),
    rowsQuestion(
      site,
      "returns",
      t("Past returns", "Rendimientos pasados"),
      {
        hint: t(
          "One a line, in percent. The year may go before it. The example is Argentina's pension funds from 1995 to 2004, in pesos.",
          "Uno por línea, en porcentaje. Puede ir el año adelante. El ejemplo es el de las AFJP de 1995 a 2004, en pesos.",
        ),
        columns: [
          rateColumn(site, "rate", t("Return", "Rendimiento"), "yearly"),
          { ...column("year", t("Year", "Año"), readYear, String), optional: true },
        ],
        arrange: returnFirst,
        send: ({ rate }) => rate,
      },
      {
        ...under("history"),
        example: percentages.map((rate, year) => `${firstYear + year}; ${site.percent(rate / 100)}`).join("\n"),
      },
    ),
  ];
}

const YEAR = /^(19|20)\d\d$/;

/** One line of many values is a list of returns. A year may come on either side of its return. */
function returnFirst(lines: string[][]): string[][] {
  const isList = lines.length === 1 && !lines[0].some((cell) => YEAR.test(cell));
  return isList
    ? lines[0].map((cell) => [cell])
    : lines.map((cells) => (YEAR.test(cells[0]) ? [cells[1] ?? "", cells[0], ...cells.slice(2)] : cells));
}
