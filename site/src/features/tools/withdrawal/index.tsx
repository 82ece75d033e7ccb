import { text } from "#engine";
import type { Site } from "../../../lib/site.ts";
import { riseInWords } from "../../../lib/words.ts";
import { defineTool, type Tool, type ToolPage } from "../../../ui/calculator/tool.ts";
import { Chart } from "../../../ui/charts/Chart.tsx";
import { seriesByTable } from "../../../ui/charts/chart-spec.ts";
import { survivalChart, survivalPoints } from "../../../ui/charts/common-charts.ts";
import * as common from "../../../ui/form/common-questions.ts";
import * as ask from "../../../ui/form/question-kinds.ts";
import { TableCards } from "../../../ui/results/TableCards.tsx";
import { Working } from "../../../ui/results/Working.tsx";

function tool(site: Site): Tool {
  const { t, money, percent } = site;
  return defineTool(site, {
    questions: [
      ask.amount(site, "fund", t("Fund saved", "Fondo acumulado"), { example: site.plan.exampleAmounts.fund }),
      ...common.person(site, 65),
      common.interest(site),
      common.indexation(site),
      common.tables(site),
    ],
    async ask(call, { fund, ...person }) {
      const [payout, lives] = await Promise.all([
        call("programmedWithdrawal", { fund, ...person }),
        call("lifeExpectancy", person),
      ]);
      return { ...payout, lives: lives.results };
    },
    headline({ input, results: [first] }) {
      const [span, chance, annuity] = [
        site.age(first.payoutYears),
        percent(first.outliveProbability, 0),
        money(first.annuityIncome),
      ];
      return {
        label: t("A programmed withdrawal pays each month", "El retiro programado paga por mes"),
        figure: money(first.income),
        sentence:
          t(
            `It runs out after ${span}, and you have a ${chance} chance of living longer; if you die sooner, your heirs get the balance. A life annuity pays ${annuity} as long as you live, and leaves nothing.`,
            `Se agota en ${span}, y tenés un ${chance} de probabilidad de vivir más; si fallecés antes, el saldo es de tus herederos. La renta vitalicia paga ${annuity} mientras vivas, y no deja herencia.`,
          ) + riseInWords(site, input),
      };
    },
    details: ({ input, results, lives }) => (
      <>
        <TableCards
          site={site}
          title={t("Programmed withdrawal under each table", "Retiro programado según cada tabla")}
          results={results}
          card={(result) => ({
            figure: money(result.income),
            facts: [
              [t("It lasts", "Dura"), site.age(result.payoutYears)],
              [t("Chance of outliving it", "Probabilidad de vivir más"), percent(result.outliveProbability, 0)],
              [t("Life annuity instead", "Renta vitalicia en su lugar"), money(result.annuityIncome)],
            ],
          })}
        />
        <Chart
          site={site}
          kind="lines"
          unit="money"
          title={t("What your heirs would get", "Lo que recibirían tus herederos")}
          xLabel={t("Years passed", "Años transcurridos")}
          series={seriesByTable(site, results, ({ balances }) =>
            balances.map((row) => [row.elapsedYears, row.balance]),
          )}
        />
        <Chart site={site} {...survivalChart(site, seriesByTable(site, lives, survivalPoints))} />
        <Working site={site} route="programmedWithdrawal" input={input} />
      </>
    ),
  });
}

export default {
  audience: "savers",
  slug: text("programmed-withdrawal", "retiro-programado"),
  title: text("Annuity or programmed withdrawal?", "¿Renta vitalicia o retiro programado?"),
  summary: text(
    "One pays for life; the other leaves an inheritance but can run out. See both with your fund.",
    "Una paga de por vida; el otro deja herencia pero puede agotarse. Mirá los dos con tu fondo.",
  ),
  tool,
} satisfies ToolPage;
