import { text } from "#engine";
import type { Site } from "../../../lib/site.ts";
import { defineTool, type Tool, type ToolPage } from "../../../ui/calculator/tool.ts";
import { Chart } from "../../../ui/charts/Chart.tsx";
import { monthlyChart } from "../../../ui/charts/common-charts.ts";
import * as common from "../../../ui/form/common-questions.ts";
import * as ask from "../../../ui/form/question-kinds.ts";
import { DataTable } from "../../../ui/results/DataTable.tsx";
import { Warnings } from "../../../ui/results/TableCards.tsx";
import { Working } from "../../../ui/results/Working.tsx";
import { monthsQuestion, transferShareQuestion } from "../policy-questions.ts";

function tool(site: Site): Tool {
  const { t, money, number } = site;
  return defineTool(site, {
    questions: [
      ask.amount(site, "income", t("Income before the first month", "Renta antes del primer mes"), {
        example: site.plan.exampleAmounts.income,
      }),
      monthsQuestion(site, false),
      common.interest(site),
      transferShareQuestion(site, site.plan.transferShares.annuitant),
    ],
    async ask(call, input) {
      const rows = input.months as { month: string }[];
      return {
        names: rows.map(({ month }) => month),
        ...(await call("annuityIncrease", { ...input, months: rows.map(({ month, ...rates }) => rates) })),
      };
    },
    headline({ input, result }) {
      const before = money(input.income);
      const span = site.age(result.months.length / 12);
      return {
        label: t("Income after the increases", "Renta tras los aumentos"),
        figure: money(result.income),
        sentence: t(
          `From ${before}, over ${span}. It rises only by what is earned above the technical rate, and never falls.`,
          `Desde ${before}, en ${span}. Sube solo por lo que se gana sobre la tasa técnica, y nunca baja.`,
        ),
      };
    },
    details: ({ input, result, names }) => (
      <>
        <Warnings site={site} results={[result]} />
        <Chart
          site={site}
          {...monthlyChart(
            site,
            t("The income month by month", "La renta mes a mes"),
            t("Income", "Renta"),
            [input, ...result.months].map(({ income }) => income),
          )}
        />
        <DataTable
          stacks
          caption={t("Each month's factors", "Factores de cada mes")}
          head={[t("Month", "Mes"), t("Guaranteed", "Garantizado"), t("Additional", "Adicional"), t("Income", "Renta")]}
          rows={result.months.map((row, index) => [
            site.date(names[index]),
            number(row.guaranteedFactor, 6),
            number(row.additionalFactor, 6),
            number(row.income),
          ])}
        />
        <Working site={site} route="annuityIncrease" input={input} />
      </>
    ),
  });
}

export default {
  audience: "professionals",
  slug: text("increases", "aumentos"),
  title: text("Annuity increases", "Aumentos de una renta"),
  summary: text(
    "How an annuity in payment rises with the reference rate and the insurer's returns.",
    "Cómo sube una renta en curso con la tasa testigo y el rendimiento de la aseguradora.",
  ),
  calculations: ["annuityIncrease"],
  tool,
} satisfies ToolPage;
