import { fractionOf } from "../lib/api.ts";
import type { Site } from "../lib/site.ts";
import { rateUnitsQuestion, rowsQuestion } from "./pasted-rows.ts";
import type { Question, Typed } from "./question.ts";
import { choiceQuestion, percentQuestion, percentText } from "./question-kinds.ts";
import { Unreadable } from "./typed-values.ts";

/** How returns vary: a distribution's parameters, or a history to fit one to. */
export function returnQuestions(site: Site): Question[] {
  const { t } = site;
  const under = (...kinds: string[]): { shown(typed: Typed): boolean } => ({
    shown: (typed) => kinds.includes(typed.distribution),
  });
  const kinds = {
    triangular: t("Worst, usual and best year", "Peor año, año típico y mejor año"),
    history: t("I paste past returns", "Pego rendimientos pasados"),
    lognormal: t("Mean and deviation (lognormal)", "Media y desvío (lognormal)"),
    normal: t("Mean and deviation (normal)", "Media y desvío (normal)"),
    fixed: t("The same every year", "Igual todos los años"),
  };
  return [
    choiceQuestion("distribution", t("Yearly returns", "Rendimientos anuales"), kinds, {
      control: "select",
      initial: "triangular",
    }),
    percentQuestion(site, "min", t("Worst year", "Peor año"), {
      ...under("triangular"),
      keypad: "text",
      example: "-10%",
    }),
    percentQuestion(site, "mode", t("Usual year", "Año típico"), { ...under("triangular"), example: "6%" }),
    percentQuestion(site, "max", t("Best year", "Mejor año"), { ...under("triangular"), example: "15%" }),
    percentQuestion(site, "mean", t("Mean return", "Rendimiento medio"), {
      ...under("lognormal", "normal", "fixed"),
      example: "6%",
    }),
    percentQuestion(site, "sd", t("Deviation", "Desvío"), { ...under("lognormal", "normal"), example: "10%" }),
    rowsQuestion(
      site,
      "returns",
      t("Past returns", "Rendimientos pasados"),
      t(
        "One a line, in percent. The year may go before it.",
        "Uno por línea, en porcentaje. Puede ir el año adelante.",
      ),
      {
        cells: [1, 2],
        splitsOneLine: true,
        rates: (cells) => cells.slice(-1),
        read(cells, readRate) {
          // Two cells are a year and its return; anything else would drop a return unseen.
          if (cells.length === 2 && !/^\d{4}$/.test(cells[0]))
            throw new Unreadable(t("Put one return on each line.", "Poné un solo rendimiento por línea."));
          return percentText(readRate(cells[cells.length - 1]));
        },
        describe: (rate) => site.percent(fractionOf(rate), 4),
      },
      { ...under("history"), example: ["12%", "8%", "-4%", "15%", "6%", "48%", "3%", "9%", "-7%", "11%"].join("\n") },
    ),
    rateUnitsQuestion(site, under("history")),
  ];
}
