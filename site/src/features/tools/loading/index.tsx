import { text } from "#engine";
import type { Site } from "../../../lib/site.ts";
import { defineTool, type Tool, type ToolPage } from "../../../ui/calculator/tool.ts";
import { Bars, barsByTable } from "../../../ui/charts/Bars.tsx";
import * as common from "../../../ui/form/common-questions.ts";
import type { FormTexts } from "../../../ui/form/question.ts";
import * as ask from "../../../ui/form/question-kinds.ts";
import { column, numberColumn } from "../../../ui/form/rows/columns.ts";
import { rowsQuestion } from "../../../ui/form/rows/pasted-rows.ts";
import { readCount, readPlainNumber } from "../../../ui/form/typed-values.ts";
import { TableCards } from "../../../ui/results/TableCards.tsx";
import { Working } from "../../../ui/results/Working.tsx";
import { forAnySex } from "../technical-questions.ts";

function tool(site: Site): Tool {
  const { t, percent, number } = site;
  const oneAge = { half: true, shown: (typed: FormTexts) => !typed.severalAges };
  return defineTool(site, {
    questions: [
      common.sex(forAnySex(site)),
      ask.age(site, "age", t("Age", "Edad"), { ...oneAge, example: 65 }),
      ask.count(site, "lives", t("Annuitants", "Rentistas"), { ...oneAge, example: 500 }),
      ask.check("severalAges", t("The portfolio has several ages", "La cartera tiene varias edades"), {
        formOnly: true,
      }),
      rowsQuestion(
        site,
        "cohorts",
        t("Annuitants by age", "Rentistas por edad"),
        {
          hint: t("One age a line: age; annuitants.", "Una edad por línea: edad; rentistas."),
          columns: [
            column("age", t("Age", "Edad"), (cell) => readPlainNumber(cell, site), site.age),
            numberColumn("lives", t("Annuitants", "Rentistas"), (cell) => readCount(cell, site), site.plain),
          ],
        },
        { perPlan: false, shown: (typed) => Boolean(typed.severalAges), example: "60; 300\n65; 200" },
      ),
      ask.number(site, "sigmas", t("Standard deviations covered", "Desvíos cubiertos"), {
        folded: true,
        initial: 2,
      }),
      ...common.basis(site),
    ],
    ask: (call, input) => call("safetyLoading", input),
    headline({ results: [{ loading, mortalityScale, shortfallProbability, table }] }) {
      const scale = percent(mortalityScale);
      const name = site.tableName(table);
      const risk =
        shortfallProbability < 1e-5
          ? t(`under ${percent(1e-5, 3)}`, `menos del ${percent(1e-5, 3)}`)
          : `${t("", "el ")}${percent(shortfallProbability, 3)}`;
      return {
        label: t("Cut in mortality needed", "Reducción de mortalidad necesaria"),
        figure: percent(loading),
        sentence: t(
          `Valued at ${scale} of ${name}, the reserve falls short by chance alone ${risk} of the time.`,
          `Valuada con el ${scale} de ${name}, la reserva queda corta por puro azar ${risk} de las veces.`,
        ),
      };
    },
    details: ({ input, results }) => (
      <>
        <TableCards
          site={site}
          title={t("Loading under each table", "Recargo según cada tabla")}
          results={results}
          card={(result) => ({
            figure: percent(result.loading),
            facts: [
              [t("Mean cost of 1 a month", "Costo medio de 1 por mes"), number(result.mean, 4)],
              [t("Deviation", "Desvío"), number(result.sd, 4)],
              [t("Margin", "Margen"), number(result.margin, 4)],
              [t("The mean cost funds", "El costo medio financia"), site.age(result.breakEvenYears)],
            ],
          })}
        />
        <Bars
          write={(share) => site.percent(Number(share), 1)}
          title={t("What the margin adds to the price", "Cuánto encarece el margen a la renta")}
          bars={barsByTable(site, results, ({ margin, mean }) => margin / mean)}
        />
        <Working site={site} route="safetyLoading" input={input} />
      </>
    ),
  });
}

export default {
  audience: "professionals",
  slug: text("safety-loading", "recargo-de-seguridad"),
  title: text("Safety loading", "Recargo de seguridad"),
  summary: text(
    "The cut in mortality that a portfolio of annuitants needs against chance.",
    "La reducción de mortalidad que necesita una cartera de rentistas para cubrir el azar.",
  ),
  calculations: ["safetyLoading"],
  tool,
} satisfies ToolPage;
