import { text } from "../../../worker/engine/index.ts";
import { Chart } from "../charts/Chart.tsx";
import { barsByTable } from "../charts/chart-spec.ts";
import { personQuestions, riseInWords } from "../form/common-questions.ts";
import { amountQuestion, yearsQuestion } from "../form/question-kinds.ts";
import { technicalAnnuityQuestions } from "../form/technical-questions.ts";
import { defineTool, type Tool, type ToolPage } from "../form/tool.ts";
import { differenceInWords } from "../lib/formats.ts";
import type { Site } from "../lib/site.ts";
import { TableCards } from "../results/TableCards.tsx";
import { Working } from "../results/Working.tsx";

function tool(site: Site): Tool {
  const { t, money } = site;
  const title = t("Price under each table", "Precio según cada tabla");
  return defineTool(site, {
    questions: [
      amountQuestion(site, "income", t("Each payment", "Importe de cada pago"), { example: 1000 }),
      ...personQuestions(site, 65),
      yearsQuestion(site, "deferYears", t("Deferral", "Diferimiento"), { optional: true }),
      ...technicalAnnuityQuestions(site),
    ],
    ask: (call, input) => call("annuityPrice", input),
    headline: ({ input, results: [{ price, factor, table }] }) => ({
      label: t("Pure single premium", "Prima única pura"),
      figure: money(price),
      sentence:
        t(
          `Under ${site.tableName(table)} each 1 per payment costs ${site.number(factor, 5)}, without charges.`,
          `Según ${site.tableName(table)}, cada 1 por pago cuesta ${site.number(factor, 5)}, sin gastos.`,
        ) + riseInWords(site, input),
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
        <Chart
          site={site}
          spec={{ kind: "bars", unit: "money", title, bars: barsByTable(site, results, ({ price }) => price) }}
        />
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
    "The factor and pure single premium of any annuity, on any basis.",
    "El factor y la prima única pura de cualquier renta, con cualquier base técnica.",
  ),
  tool,
} satisfies ToolPage;
