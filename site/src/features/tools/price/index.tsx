import { fractionOf, text } from "#engine";
import { differenceInWords } from "../../../lib/formats.ts";
import type { Site } from "../../../lib/site.ts";
import { riseInWords } from "../../../lib/words.ts";
import { defineTool, type Tool, type ToolPage } from "../../../ui/calculator/tool.ts";
import { Bars, barsByTable } from "../../../ui/charts/Bars.tsx";
import { Chart } from "../../../ui/charts/Chart.tsx";
import { curveChart } from "../../../ui/charts/common-charts.ts";
import * as common from "../../../ui/form/common-questions.ts";
import type { Question } from "../../../ui/form/question.ts";
import * as ask from "../../../ui/form/question-kinds.ts";
import { TableCards } from "../../../ui/results/TableCards.tsx";
import { Working } from "../../../ui/results/Working.tsx";
import { forAnySex, technicalAnnuityQuestions } from "../technical-questions.ts";
import { curveQuestion } from "./curve-question.ts";

function tool(site: Site): Tool {
  const { t, money } = site;
  const title = t("Price under each table", "Precio según cada tabla");
  const discounts = { rate: t("One rate", "Una tasa"), curve: t("A yield curve", "Una curva de tasas") };
  const unlessOnCurve = (question: Question): Question =>
    question.name === "interest" ? { ...question, shown: ({ discount }) => discount !== "curve" } : question;
  return defineTool(site, {
    questions: [
      ask.amount(site, "income", t("Each payment", "Importe de cada pago"), {
        example: 1000,
        hint: t("With a yearly rise, the first.", "Con suba anual, el primero."),
      }),
      ...common.person(forAnySex(site), 65),
      ask.years(site, "deferYears", t("Deferral", "Diferimiento"), { optional: true }),
      ask.choice("discount", t("Discount at", "Descontar con"), discounts, { initial: "rate", formOnly: true }),
      curveQuestion(site, { shown: ({ discount }) => discount === "curve" }),
      ...technicalAnnuityQuestions(site).map(unlessOnCurve),
    ],
    ask: (call, input) => call("annuityPrice", input),
    headline: ({ input, results: [{ price, factor, table }] }) => ({
      label: t("Pure single premium", "Prima única pura"),
      figure: money(price),
      sentence:
        t(
          `Under ${site.tableName(table)} each 1 per payment costs ${site.number(factor, 5)}, without charges.`,
          `Según ${site.tableName(table)}, cada 1 por pago cuesta ${site.number(factor, 5)}, sin gastos.`,
        ) +
        riseInWords(site, input) +
        (input.cashRefund ? t(" It includes the refund to heirs.", " Incluye la devolución a los herederos.") : ""),
    }),
    details: ({ input, results }) => (
      <>
        <TableCards
          site={site}
          title={title}
          results={results}
          card={(result, first) => ({
            figure: money(result.price),
            difference:
              result === first
                ? t("The figure above", "La cifra de arriba")
                : differenceInWords(result.price, first.price, site),
            facts: [["Factor", site.number(result.factor, 6)]],
          })}
        />
        <Bars write={site.money} title={title} bars={barsByTable(site, results, ({ price }) => price)} />
        {Array.isArray(input.yieldCurve) && (
          <Chart site={site} {...curveChart(site, input.yieldCurve.map(fractionOf))} />
        )}
        <Working site={site} route="annuityPrice" input={input} />
      </>
    ),
  });
}

export default {
  audience: "professionals",
  slug: text("annuity-price", "precio-de-una-renta"),
  title: text("Annuity price", "Precio de una renta"),
  summary: text(
    "The factor and pure single premium of any annuity, at one rate or on a yield curve.",
    "El factor y la prima única pura de cualquier renta, con una tasa o con una curva.",
  ),
  calculations: ["annuityPrice"],
  tool,
} satisfies ToolPage;
