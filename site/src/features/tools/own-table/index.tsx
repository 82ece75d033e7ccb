import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type AnswerOf, type InlineTable, SEXES, text } from "#engine";
import type { Call, Input } from "../../../lib/api.ts";
import { differenceInWords } from "../../../lib/formats.ts";
import type { Site } from "../../../lib/site.ts";
import { Calculator } from "../../../ui/calculator/Calculator.tsx";
import { defineTool, type Tool, type ToolPage, type ViewProps } from "../../../ui/calculator/tool.ts";
import { Chart } from "../../../ui/charts/Chart.tsx";
import { seriesByTable } from "../../../ui/charts/chart-spec.ts";
import { survivalChart, survivalPoints } from "../../../ui/charts/common-charts.ts";
import * as common from "../../../ui/form/common-questions.ts";
import type { Question } from "../../../ui/form/question.ts";
import * as ask from "../../../ui/form/question-kinds.ts";
import { TableCards } from "../../../ui/results/TableCards.tsx";
import { Working } from "../../../ui/results/Working.tsx";
import { forAnySex } from "../technical-questions.ts";
import { type Picked, TablePicker } from "./TablePicker.tsx";

/** `annuity-amount` sells the plan, and may refuse another table, age or sex. These two routes price any annuity. */
async function unboundAmounts(call: Call, basis: Input, fund: unknown): Promise<AnswerOf<"annuityAmount">> {
  const [prices, payouts] = await Promise.all([
    call("annuityPrice", { ...basis, income: 1 }),
    call("programmedWithdrawal", { ...basis, fund }),
  ]);
  const results = prices.results.map((result, row) => ({ ...result, income: payouts.results[row].annuityIncome }));
  return { ...prices, results } as never;
}

function yearQuestion(site: Site): Question {
  const { t } = site;
  return ask.number(site, "year", t("Year at that age", "Año en que tiene esa edad"), {
    keypad: "numeric",
    format: String,
    optional: true,
    hint: t("Empty means this year.", "Vacío es este año."),
  });
}

function tool(site: Site, own?: InlineTable): Tool {
  const { t, money, plan } = site;
  const isBound = plan.fixedTariff || plan.limits.retirementAge !== undefined || plan.sexes.length < SEXES.length;
  return defineTool(site, {
    questions: [
      ...common.person(forAnySex(site), 65),
      ask.amount(site, "fund", t("Fund", "Fondo"), { initial: site.plan.exampleAmounts.fund }),
      ...common.basis(site),
      ...(own?.baseYear ? [yearQuestion(site)] : []),
    ],
    async ask(call, { fund, table, ...person }) {
      const basis = { ...person, table: [own, table] };
      const [amounts, lives] = await Promise.all([
        isBound ? unboundAmounts(call, basis, fund) : call("annuityAmount", { ...basis, fund }),
        call("lifeExpectancy", basis),
      ]);
      return {
        ...amounts,
        results: amounts.results.map((result, index) => ({ ...lives.results[index], ...result })),
      };
    },
    headline({ input, results: [mine, other] }) {
      const cohort = own?.baseYear
        ? t(
            ` Your table improves each year: this is for someone of that age in ${input.year}.`,
            ` Tu tabla mejora cada año: esto es para quien tiene esa edad en ${input.year}.`,
          )
        : "";
      const gap = differenceInWords(mine.income, other.income, site);
      const name = site.tableName(other.table);
      const years = site.number(mine.complete, 1);
      return {
        label: t("Monthly income under your table", "Renta mensual con tu tabla"),
        figure: money(mine.income),
        sentence: t(
          `That is ${gap} against ${name}. On your table, life expectancy at this age is ${years} years.${cohort}`,
          `Son ${gap} frente a ${name}. Con tu tabla, la esperanza de vida a esa edad es de ${years} años.${cohort}`,
        ),
      };
    },
    details: ({ input, results }) => (
      <>
        <TableCards
          site={site}
          title={t("Monthly income under each table", "Renta mensual según cada tabla")}
          results={results}
          card={({ income, factor, complete }) => ({
            figure: money(income),
            facts: [
              ["Factor", site.number(factor, 5)],
              [t("Life expectancy", "Esperanza de vida"), site.number(complete, 1)],
            ],
          })}
        />
        <Chart site={site} {...survivalChart(site, seriesByTable(site, results, survivalPoints))} />
        <Working site={site} route={isBound ? "annuityPrice" : "annuityAmount"} input={input} />
      </>
    ),
  });
}

function View({ site, given }: ViewProps): JSX.Element {
  const [{ table, isInDoubt }, setPicked] = useState<Picked>({});
  const label = isInDoubt
    ? site.t("Your check of how the table was read", "Tu revisión de cómo se leyó la tabla")
    : site.t("Your table", "Tu tabla");
  return (
    <>
      <TablePicker site={site} onPick={setPicked} />
      <Calculator
        site={site}
        toolIn={(under) => tool(under, table)}
        given={given}
        storageKey="own-table"
        dependsOn={{ label, value: table }}
      />
    </>
  );
}

export default {
  audience: "professionals",
  slug: text("own-table", "tabla-propia"),
  title: text("Use your own table", "Usá tu propia tabla"),
  summary: text(
    "Drop in a mortality table as you saved it, and compare it with the others.",
    "Subí una tabla de mortalidad tal como la guardaste y comparala con las demás.",
  ),
  calculations: ["annuityAmount", "annuityPrice", "programmedWithdrawal", "lifeExpectancy"],
  isPrivate: true,
  tool,
  View,
} satisfies ToolPage;
