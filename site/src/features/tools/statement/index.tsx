import { text } from "#engine";
import { Failure } from "../../../lib/api.ts";
import { scaleInWords } from "../../../lib/plan-words.ts";
import type { Site } from "../../../lib/site.ts";
import { defineTool, type Tool, type ToolPage } from "../../../ui/calculator/tool.ts";
import { Chart } from "../../../ui/charts/Chart.tsx";
import { monthlyChart } from "../../../ui/charts/common-charts.ts";
import * as common from "../../../ui/form/common-questions.ts";
import * as ask from "../../../ui/form/question-kinds.ts";
import { DataTable } from "../../../ui/results/DataTable.tsx";
import { Facts } from "../../../ui/results/Facts.tsx";
import { Warnings } from "../../../ui/results/TableCards.tsx";
import { Working } from "../../../ui/results/Working.tsx";
import { chargeQuestions, monthsQuestion, movementsQuestion, transferShareQuestion } from "../policy-questions.ts";
import { balanceCheck, valueHeadline } from "./headline.ts";

function tool(site: Site): Tool {
  const { t, money, number, percent } = site;
  const rarely = { folded: true, optional: true };
  const needsAMonth = t(
    "To check this balance, add the rates of at least one month.",
    "Para controlar este saldo, cargá las tasas de al menos un mes.",
  );
  const planScale = scaleInWords(site.plan.surrenderScale, site);
  return defineTool(site, {
    questions: [
      ask.date(site, "startDate", t("Day the policy started", "Inicio de la póliza"), { example: "2023-01-01" }),
      ask.amount(site, "openingFund", t("Fund before the first month", "Fondo antes del primer mes"), {
        example: 12 * site.plan.exampleAmounts.monthlyPremium,
        optional: true,
      }),
      monthsQuestion(site, true, { optional: true }),
      movementsQuestion(site),
      ask.amount(site, "statedBalance", t("Balance on your statement", "Saldo según tu resumen"), {
        optional: true,
        formOnly: true,
        hint: t(
          "At the end of the last month listed. We check it against ours.",
          "A fin del último mes de la lista. Lo comparamos con el nuestro.",
        ),
      }),
      ask.date(site, "exitDate", t("Day you would leave", "Día del rescate"), {
        example: "2025-06-10",
        optional: true,
        hint: t(
          "To see the surrender value. In the month after the last one listed.",
          "Para ver el valor de rescate. En el mes siguiente al último de la lista.",
        ),
      }),
      ask.amount(site, "normalPremium", t("Normal monthly premium", "Prima normal mensual"), rarely),
      ask.amount(
        site,
        "openingRecompositionFund",
        t("Opening recomposition fund", "Fondo de recomposición inicial"),
        rarely,
      ),
      ask.percent(
        site,
        "surrenderCharge",
        t("Kept back on leaving, in my policy", "Lo que retiene mi póliza por el rescate"),
        {
          ...rarely,
          half: false,
          hint: t(`Empty: ${planScale}.`, `Vacío: el ${planScale}.`),
        },
      ),
      ask.check("specialExit", t("Special surrender, free of charge", "Rescate especial, sin quita"), rarely),
      common.interest(site),
      transferShareQuestion(site, site.plan.transferShares.saver),
      ...chargeQuestions(site),
    ],
    async ask(call, input, { statedBalance }) {
      // A balance is checked at the end of the last month, so without one there is nothing to set it against.
      if (statedBalance !== undefined && !input.months)
        throw new Failure("invalid_input", [{ field: "statedBalance", code: "conflict", message: needsAMonth }]);
      return { ...(await call("policyStatement", input)), stated: statedBalance as number | undefined };
    },
    fixes(refused, { statedBalance, openingFund }) {
      if (!refused.statedBalance || openingFund) return [];
      const label = t(
        "Take it as the balance at the start of the month I leave",
        "Tomarlo como el saldo al empezar el mes del rescate",
      );
      return [{ label, changes: { openingFund: number(Number(statedBalance)), statedBalance: "" } }];
    },
    headline: (answer) =>
      answer.stated === undefined ? valueHeadline(answer, site) : balanceCheck(answer, answer.stated, site),
    details: ({ input, result, stated }) => (
      <>
        {stated !== undefined && result.exit && (
          <Facts
            facts={[
              [
                `${t("Surrender value", "Valor de rescate")}, ${site.date(input.exitDate ?? "")}`,
                money(result.exit.surrenderValue),
              ],
              [t("Kept back for leaving", "Te retienen por irte"), percent(result.exit.surrenderCharge)],
            ]}
          />
        )}
        <p class="hint">
          {t(
            "As on a statement, each amount is in the money of its own month. A fund that grows slower than prices buys less.",
            "Como en un resumen, cada importe está en dinero de su mes. Un fondo que crece menos que los precios compra menos.",
          )}
        </p>
        <Warnings site={site} results={[result]} />
        {result.months.length > 0 && (
          <Chart
            site={site}
            {...monthlyChart(
              site,
              t("Your fund at each month's end", "Tu fondo a fin de cada mes"),
              t("Fund", "Fondo"),
              [input.openingFund ?? 0, ...result.months.map(({ fund }) => fund)],
            )}
          />
        )}
        {result.months.length > 0 && (
          <DataTable
            stacks
            caption={t("Month by month", "Mes a mes")}
            head={[
              t("Month", "Mes"),
              t("Fund", "Fondo"),
              t("Reserve", "Reserva"),
              Number(input.fundCharge) > 0 ? t("Guaranteed, net", "Garantizado, neto") : t("Guaranteed", "Garantizado"),
              t("Additional", "Adicional"),
              ...(input.normalPremium ? [t("Next premium", "Próxima prima")] : []),
            ]}
            rows={result.months.map((row) => [
              site.date(row.month),
              number(row.fund),
              number(row.reserve),
              percent(row.netGuaranteedRate, 3),
              percent(row.additionalRate, 3),
              ...(row.nextNormalPremium ? [number(row.nextNormalPremium)] : []),
            ])}
          />
        )}
        {result.movements.length > 0 && (
          <DataTable
            stacks
            caption={t("Payments and withdrawals", "Aportes y retiros")}
            head={[t("Day", "Día"), t("Amount", "Importe"), t("Charge", "Gastos o quita"), t("Net", "Neto")]}
            rows={(input.movements ?? []).map(({ date, type, amount }, row) => [
              site.date(date),
              `${type === "withdrawal" ? "−" : ""}${number(amount)}`,
              number(result.movements[row].charge),
              number(result.movements[row].net),
            ])}
          />
        )}
        <Working site={site} route="policyStatement" input={input} />
      </>
    ),
  });
}

export default {
  audience: "savers",
  slug: text("policy-statement", "estado-de-cuenta"),
  title: text("Your fund and its surrender value", "Tu fondo y su valor de rescate"),
  summary: text(
    "Check your policy month by month, from rows typed or pasted from a spreadsheet. It is worked out in your browser, and not sent to us.",
    "Controlá tu póliza mes a mes, con filas escritas o pegadas de una planilla. Se calcula en tu navegador, y no nos llega.",
  ),
  calculations: ["policyStatement"],
  isPrivate: true,
  tool,
} satisfies ToolPage;
