import { text } from "#engine";
import type { Site } from "../../../lib/site.ts";
import { riseInWords } from "../../../lib/words.ts";
import { defineTool, type Tool, type ToolPage } from "../../../ui/calculator/tool.ts";
import { Chart } from "../../../ui/charts/Chart.tsx";
import { seriesByTable } from "../../../ui/charts/chart-spec.ts";
import * as common from "../../../ui/form/common-questions.ts";
import * as ask from "../../../ui/form/question-kinds.ts";
import { TableCards } from "../../../ui/results/TableCards.tsx";
import { Working } from "../../../ui/results/Working.tsx";
import { forAnySex, technicalAnnuityQuestions } from "../technical-questions.ts";

function tool(site: Site): Tool {
  const { t, money } = site;
  const alive = {
    all: t("Everyone", "Todos"),
    annuitant: t("Only the annuitant", "Solo el titular"),
    survivor: t("Only the partner", "Solo la pareja"),
    none: t("Nobody", "Nadie"),
  };
  return defineTool(site, {
    questions: [
      ask.amount(site, "income", t("Each payment", "Importe de cada pago"), {
        example: 1000,
        hint: t("As it is now, with any rises it has had.", "El de hoy, con las subas que ya tuvo."),
      }),
      ...common.person(forAnySex(site), 65, t("Age at the start", "Edad al inicio")),
      ask.years(site, "elapsedYears", t("Years passed", "Transcurridos"), { example: 4 }),
      ask.choice("alive", t("Who is alive", "Quién vive"), alive, { control: "select", initial: "all" }),
      ask.percent(site, "tariffIncrease", t("Rise of the tariff", "Suba de la tarifa"), {
        optional: true,
        half: false,
        hint: t(
          "If annuities get dearer today, the insurer tops up the reserve.",
          "Si hoy se encarecen las rentas, la aseguradora recompone la reserva.",
        ),
      }),
      ...technicalAnnuityQuestions(site),
    ],
    ask: (call, input) => call("annuityReserve", input),
    headline: ({ input, results: [{ reserve, recomposition, recomposedReserve, table }] }) => ({
      label: t("Reserve", "Reserva matemática"),
      figure: money(reserve),
      sentence:
        t(
          `After ${site.age(Number(input.elapsedYears))} the insurer must hold that for the payments still due, under ${site.tableName(table)}.`,
          `Tras ${site.age(Number(input.elapsedYears))}, es lo que la aseguradora debe tener para los pagos que faltan, según ${site.tableName(table)}.`,
        ) +
        (Number(recomposition) > 0
          ? t(
              ` The tariff's rise makes it add ${money(recomposition)} of its own, up to ${money(recomposedReserve)}. The income does not change.`,
              ` Por la suba de tarifa agrega ${money(recomposition)} a su cargo, hasta ${money(recomposedReserve)}. La renta no cambia.`,
            )
          : "") +
        riseInWords(site, input),
    }),
    details: ({ input, results }) => (
      <>
        <TableCards
          site={site}
          title={t("Reserve under each table", "Reserva según cada tabla")}
          results={results}
          card={({ reserve, factor, recomposition }) => ({
            figure: money(reserve),
            facts: [
              ["Factor", site.number(factor, 6)],
              ...(input.tariffIncrease
                ? [[t("Added for the tariff", "Recomposición"), money(recomposition)] as const]
                : []),
            ],
          })}
        />
        <Chart
          site={site}
          kind="lines"
          unit="money"
          title={t("The reserve year by year", "La reserva año a año")}
          xLabel={t("Years passed", "Años transcurridos")}
          series={seriesByTable(site, results, ({ schedule }) =>
            schedule.map((row) => [row.elapsedYears, row.reserve]),
          )}
        />
        <Working site={site} route="annuityReserve" input={input} />
      </>
    ),
  });
}

export default {
  audience: "professionals",
  slug: text("reserves", "reservas"),
  title: text("Annuity reserves", "Reservas de una renta"),
  summary: text(
    "The reserve of an annuity in payment, year by year, whoever is alive. Give every age as at its start.",
    "La reserva de una renta en curso, año a año, según quién viva. Todas las edades son las del inicio.",
  ),
  calculations: ["annuityReserve"],
  tool,
} satisfies ToolPage;
