import { type AnswerOf, text } from "#engine";
import type { Site } from "../../../lib/site.ts";
import { defineTool, type Tool, type ToolPage } from "../../../ui/calculator/tool.ts";
import { Bars, barsByTable } from "../../../ui/charts/Bars.tsx";
import * as common from "../../../ui/form/common-questions.ts";
import type { FormTexts } from "../../../ui/form/question.ts";
import * as ask from "../../../ui/form/question-kinds.ts";
import { TableCards } from "../../../ui/results/TableCards.tsx";
import { Working } from "../../../ui/results/Working.tsx";
import { forAnySex } from "../technical-questions.ts";
import { lifetimeQuestions } from "./lifetime-questions.ts";

/** Only term cover that starts today, and pays nothing on survival, can be valued as an option. */
function isTermCover({ termYears, deferYears, endowment }: FormTexts): boolean {
  return Boolean(termYears?.trim()) && !/[1-9]/.test(deferYears ?? "") && !endowment;
}

function optionFacts(result: AnswerOf<"termCoverValue">["results"][number], site: Site): [string, string][] {
  const { t, money, percent } = site;
  const { actuarialValue, marketRatio, simulation } = result;
  const facts = [
    [t("Actuarial value at that rate", "Valor actuarial a esa tasa"), actuarialValue && money(actuarialValue)],
    [t("Chance of dying in the term", "Probabilidad de fallecer en el plazo"), percent(result.probability, 3)],
    [
      t("Simulated, with its standard error", "Simulada, con su error estándar"),
      simulation && `${percent(simulation.probability, 3)} ± ${percent(simulation.standardError, 3)}`,
    ],
    [t("Loaded yearly instalment", "Cuota anual con recargo"), money(result.loadedAnnualInstalment)],
    [
      t("Market premium over it", "Prima de mercado sobre la cuota"),
      marketRatio === null ? null : `× ${site.number(marketRatio)}`,
    ],
  ];
  return facts.filter((fact): fact is [string, string] => fact[1] !== null);
}

function tool(site: Site): Tool {
  const { t, money } = site;
  const forOption = { folded: true, shown: isTermCover };
  return defineTool(site, {
    questions: [
      ask.amount(site, "sumInsured", t("Sum insured", "Suma asegurada"), { example: 10000 }),
      ...common.person(forAnySex(site), 40),
      ask.years(site, "termYears", t("Term", "Plazo"), {
        optional: true,
        example: 10,
        hint: t("Empty for whole life.", "Vacío para vida entera."),
      }),
      ask.check("endowment", t("Endowment: also pays on survival", "Dotal: paga también si sobrevive")),
      ...lifetimeQuestions(site, isTermCover),
      ask.years(site, "deferYears", t("Deferral", "Diferimiento"), { folded: true, optional: true, half: false }),
      ask.rate(site, "riskFreeRate", t("Risk-free rate", "Tasa libre de riesgo"), {
        ...forOption,
        initial: "2%",
      }),
      ask.percent(site, "markup", t("Markup", "Recargo"), { ...forOption, optional: true }),
      ask.amount(site, "marketPremium", t("Yearly market premium", "Prima anual de mercado"), {
        ...forOption,
        optional: true,
      }),
      ...common.basis(site, site.plan.defaultTables.lifeInsurance),
    ],
    async ask(call, input, { model }) {
      const { riskFreeRate, markup, marketPremium, paths, maxYears, deaths, probability, ...insured } = input;
      const { plan, sumInsured, termYears, age, sex, table, mortalityScale } = insured;
      const lifetime =
        model === "table" ? { age, sex, table, mortalityScale } : { maxYears, probability, deaths, age: deaths && age };
      const cover = { plan, sumInsured, termYears, riskFreeRate, markup, marketPremium, paths, ...lifetime };
      const [insurance, option] = await Promise.all([
        call("lifeInsurance", insured),
        riskFreeRate ? call("termCoverValue", cover) : null,
      ]);
      return { ...insurance, option };
    },
    headline: ({ results: [{ annualPremium, singlePremium, table }] }) => ({
      label: t("Level yearly premium", "Prima anual nivelada"),
      figure: money(annualPremium.gross),
      sentence: t(
        `Or ${money(singlePremium.gross)} once, charges included, under ${site.tableName(table)}.`,
        `O bien ${money(singlePremium.gross)} de una vez, con gastos, según ${site.tableName(table)}.`,
      ),
    }),
    details: ({ input, results, option }) => (
      <>
        <TableCards
          site={site}
          title={t("Yearly premium under each table", "Prima anual según cada tabla")}
          results={results}
          card={({ annualPremium, singlePremium, factor }) => ({
            figure: money(annualPremium.gross),
            facts: [
              [t("Pure yearly", "Anual pura"), money(annualPremium.pure)],
              [t("Pure single", "Única pura"), money(singlePremium.pure)],
              ["Factor", site.number(factor, 6)],
            ],
          })}
        />
        <Bars
          write={site.money}
          title={
            option
              ? t("Value of the cover at the risk-free rate", "Valor de la cobertura a la tasa libre de riesgo")
              : t("Pure single premium", "Prima única pura")
          }
          bars={
            option
              ? option.results.flatMap(({ table, actuarialValue, value, simulation }) =>
                  Object.entries({
                    actuarial: actuarialValue,
                    [t("option", "opción")]: value,
                    [t("simulated", "simulada")]: simulation?.value,
                  }).flatMap(([kind, amount]) =>
                    amount ? { name: `${site.tableName(table)}, ${kind}`, tone: site.tone(table), value: amount } : [],
                  ),
                )
              : barsByTable(site, results, ({ singlePremium }) => singlePremium.pure)
          }
        />
        {option && (
          <TableCards
            site={site}
            title={t("Valued as an option, at the risk-free rate", "Valuado como opción, a la tasa libre de riesgo")}
            results={option.results}
            card={(result) => ({ figure: money(result.value), facts: optionFacts(result, site) })}
          />
        )}
        <Working site={site} route="lifeInsurance" input={input} />
        {option && (
          <Working
            site={site}
            route="termCoverValue"
            input={option.input}
            title={t("How was the option worked out?", "¿Cómo se calculó la opción?")}
          />
        )}
      </>
    ),
  });
}

export default {
  audience: "professionals",
  slug: text("life-insurance", "seguro-de-vida"),
  title: text("Life insurance", "Seguro de vida"),
  summary: text(
    "Single and level premiums, and term cover valued as an option.",
    "Primas únicas y niveladas, y el seguro temporario valuado como opción.",
  ),
  calculations: ["lifeInsurance", "termCoverValue"],
  tool,
} satisfies ToolPage;
