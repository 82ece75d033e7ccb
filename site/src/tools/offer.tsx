import { text } from "../../../worker/engine/index.ts";
import { Chart } from "../charts/Chart.tsx";
import { barsByTable } from "../charts/chart-spec.ts";
import {
  annuityFormQuestions,
  indexationQuestion,
  interestQuestion,
  personQuestions,
  tablesQuestion,
} from "../form/common-questions.ts";
import { amountQuestion, yearsQuestion } from "../form/question-kinds.ts";
import { defineTool, type Tool, type ToolPage } from "../form/tool.ts";
import { fractionOf } from "../lib/api.ts";
import { differenceInWords } from "../lib/formats.ts";
import type { Site } from "../lib/site.ts";
import { TableCards } from "../results/TableCards.tsx";
import { Working } from "../results/Working.tsx";

function tool(site: Site): Tool {
  const { t, money, percent } = site;
  // The example offers about a tenth less than is fair at 65.
  const { fund } = site.plan.exampleAmounts;
  return defineTool(site, {
    questions: [
      amountQuestion(site, "fund", t("Fund they ask for", "Fondo que te piden"), { example: fund }),
      amountQuestion(site, "income", t("Monthly income they offer", "Renta mensual que te ofrecen"), {
        example: Math.round((fund * (0.042 + 0.7 * site.plan.interest)) / 12),
      }),
      ...personQuestions(site, 65),
      yearsQuestion(site, "deferYears", t("Payments start in", "Empezás a cobrar en"), {
        folded: true,
        optional: true,
        half: false,
      }),
      ...annuityFormQuestions(site),
      interestQuestion(site),
      indexationQuestion(site),
      tablesQuestion(site),
    ],
    ask: (call, input) => call("offerCheck", input),
    headline({ input, results: [first] }) {
      const gap = percent(Math.abs(1 - first.moneysWorth), 1);
      const verdict =
        first.moneysWorth < 1
          ? t(
              `The offer is ${gap} below that; the gap is what is left for the insurer's costs and margin.`,
              `La oferta está un ${gap} por debajo; la diferencia es lo que queda para gastos y margen de la aseguradora.`,
            )
          : t(
              `The offer is ${gap} above that, so on these assumptions it is a good one.`,
              `La oferta está un ${gap} por encima: con estos supuestos, es buena.`,
            );
      const table = site.tableName(first.table);
      const rate = percent(fractionOf(input.interest));
      return {
        label: t("A fair monthly income would be", "Una renta mensual justa sería"),
        figure: money(first.fairIncome),
        sentence: `${t(`That is what ${money(input.fund)} buys under ${table} at ${rate} a year, with no charges.`, `Es lo que compran ${money(input.fund)} según ${table} al ${rate} anual, sin gastos.`)} ${verdict}`,
      };
    },
    details: ({ input, results }) => (
      <>
        <Chart
          site={site}
          spec={{
            kind: "bars",
            unit: "money",
            title: t("The offer against the fair income", "La oferta frente a la renta justa"),
            bars: [
              { name: t("The offer", "La oferta"), tone: "tone-own", value: input.income },
              ...barsByTable(site, results, (result) => result.fairIncome),
            ],
          }}
        />
        <TableCards
          site={site}
          title={t("Fair income under each table", "Renta justa según cada tabla")}
          results={results}
          card={(result) => ({
            figure: money(result.fairIncome),
            difference: `${t("Offer", "Oferta")}: ${differenceInWords(String(input.income), result.fairIncome, site)}`,
            facts: [
              [
                t("Value for each 100 handed over", "Valor por cada 100 que entregás"),
                site.number(100 * result.moneysWorth, 1),
              ],
              [
                t("Yearly rate the offer pays", "Tasa anual que paga la oferta"),
                result.impliedInterest === null ? t("Out of range", "Fuera de rango") : percent(result.impliedInterest),
              ],
              [
                t("Fund recovered at", "Recuperás el fondo a los"),
                result.breakEvenAge === null
                  ? t("Never: payments end first", "Nunca: los pagos terminan antes")
                  : site.age(result.breakEvenAge),
              ],
              [t("Chance of living to then", "Probabilidad de llegar"), percent(result.breakEvenProbability, 0)],
            ],
          })}
        />
        <Working site={site} route="offerCheck" input={input} />
      </>
    ),
  });
}

export default {
  audience: "savers",
  slug: text("fair-offer", "oferta-justa"),
  title: text("Is this offer fair?", "¿Es justa esta oferta?"),
  summary: text(
    "Compare an insurer's offer with what your fund is worth, and see when you would get it back.",
    "Compará la oferta de una aseguradora con lo que vale tu fondo, y mirá cuándo lo recuperarías.",
  ),
  tool,
} satisfies ToolPage;
