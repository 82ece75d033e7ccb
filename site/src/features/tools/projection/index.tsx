import { afterFundCharge, fractionOf, percentText, text, usualRetirementAge } from "#engine";
import { allowedRetirement, canRetireNow, canSave, exampleAge } from "../../../lib/ages.ts";
import { exampleSex } from "../../../lib/sexes.ts";
import type { Site } from "../../../lib/site.ts";
import { followsPrices, todaysMoney } from "../../../lib/words.ts";
import { defineTool, type Tool, type ToolPage } from "../../../ui/calculator/tool.ts";
import { Chart } from "../../../ui/charts/Chart.tsx";
import * as common from "../../../ui/form/common-questions.ts";
import { retiringAt } from "../../../ui/form/fixes.ts";
import * as ask from "../../../ui/form/question-kinds.ts";
import { TableCards, Warnings } from "../../../ui/results/TableCards.tsx";
import { Working } from "../../../ui/results/Working.tsx";
import { caseOf, quotePath, returnInWords } from "../../quote/index.ts";
import { returnQuestions } from "./return-questions.ts";

const YEARS_OF_THE_EXAMPLE = 30;

function tool(site: Site): Tool {
  const { t, wholeMoney, estimate, percent } = site;
  const floors = { true: t("With the guarantee", "Con la garantía"), false: t("Without it", "Sin la garantía") };
  const floor = percent(afterFundCharge(site.plan.interest, site.plan.charges.fundCharge));
  const { saver } = site.plan.transferShares;
  const sources = {
    [percentText(saver)]: t(
      `The insurer's: you get ${percent(saver)} of it`,
      `El de la aseguradora: te llega el ${percent(saver)}`,
    ),
    "100%": t("The one credited to you", "El que te acreditan a vos"),
  };
  return defineTool(site, {
    questions: [
      common.mainAmount(
        site,
        "monthlyPremium",
        t("Monthly saving, in today's money", "Ahorro por mes, en dinero de hoy"),
        site.plan.exampleAmounts.monthlyPremium,
      ),
      ...common.person(
        site,
        exampleAge(site.plan, usualRetirementAge(site.plan, exampleSex(site.plan, "male")), YEARS_OF_THE_EXAMPLE),
      ),
      common.retirementAge(site, "male"),
      ask.choice("transferShare", t("Which return will you give?", "¿Qué rendimiento vas a ingresar?"), sources, {
        control: "select",
        initial: "100%",
        perPlan: true,
      }),
      ...returnQuestions(site),
      ask.rate(site, "inflation", t("Yearly inflation", "Inflación anual"), {
        initial: percentText(site.plan.assumptions.inflation),
        half: false,
        hint: t(
          "Give the returns above as they are, without taking it out.",
          "Ingresá los rendimientos de arriba tal cual, sin descontarla.",
        ),
      }),
      ask.choice(
        "floorReturns",
        t(`Guaranteed minimum of ${floor} a year`, `Mínimo garantizado del ${floor} anual`),
        floors,
        {
          initial: "true",
          hint: t("The minimum is before inflation.", "El mínimo no descuenta la inflación."),
        },
      ),
      common.savings(site),
      common.saversTables(site),
    ],
    async ask(call, { returns, ...input }) {
      const fit = returns ? await call("returnFit", { returns, plan: input.plan }) : null;
      const triangle = Object.entries(fit?.result.triangular ?? {}).map(([name, value]) => [name, percentText(value)]);
      const drawn = fit && { distribution: "triangular", ...Object.fromEntries(triangle) };
      const projected = await call("projection", { ...input, ...drawn });
      const { plan, sex, age, retirementAge, monthlyPremium, savings, inflation, table } = input;
      const saver = { plan, sex, age, retirementAge, monthlyPremium, savings, inflation, table };
      const [steady] = (await call("illustration", { ...saver, yearByYear: false })).results;
      return { ...projected, fit, steady: steady.income, saver };
    },
    fixes(refused, { plan, sex, age, retirementAge, savings }) {
      const today = Number(age);
      const wanted = Number(retirementAge);
      const hasTime = wanted - today >= 1 / 12 && canSave(site.plan, today);
      if (!refused.retirementAge && (!refused.age || canSave(site.plan, today))) return undefined;
      if (hasTime)
        return allowedRetirement(site.plan, today, wanted) === wanted ? undefined : retiringAt(today, site, wanted);
      const href = quotePath(caseOf({ values: { plan, goal: "fund", fund: savings, sex, age } }, site), site);
      const now = { label: t("See my income if I retire now", "Ver mi renta si me retiro ahora"), href };
      return [...(canRetireNow(site.plan, today) ? [now] : []), ...retiringAt(today, site)];
    },
    headline({ input, steady, results: [{ incomeRange, table, warnings }] }) {
      const share = fractionOf(input.transferShare);
      const passedOn =
        share < 1
          ? t(` It counts ${percent(share)} of each return.`, ` Cuenta el ${percent(share)} de cada rendimiento.`)
          : "";
      const lifted = warnings.some(({ code }) => code === "floor_lifts_returns")
        ? t(
            " It may be too hopeful: much of it comes from the guarantee.",
            " Puede ser optimista: buena parte sale de la garantía.",
          )
        : "";
      const low = estimate(incomeRange.p5);
      const high = estimate(incomeRange.p95);
      const quoted = estimate(steady.projected);
      const guaranteed = estimate(steady.guaranteed);
      const earning = returnInWords(site.plan.assumptions.realReturn, site);
      const againstQuote = t(
        ` The quote gives ${quoted}, because it assumes that every year the fund ${earning}; on the guarantee alone, ${guaranteed}.`,
        ` La cotización da ${quoted}, porque supone que todos los años el fondo ${earning}; con solo la garantía, ${guaranteed}.`,
      );
      return {
        label: t("Middle monthly income", "Renta mensual intermedia"),
        figure: estimate(incomeRange.p50),
        basis: `${t("In", "En")} ${todaysMoney(site)}.`,
        sentence:
          t(
            `In 9 of every 10 simulated futures you would get between ${low} and ${high}, under ${site.tableName(table)}.`,
            `En 9 de cada 10 futuros simulados cobrarías entre ${low} y ${high}, según ${site.tableName(table)}.`,
          ) +
          passedOn +
          lifted +
          againstQuote,
      };
    },
    details: ({ input, results, fit, saver }, isExample) => (
      <>
        {input.floorReturns && input.inflation === 0 && !followsPrices(site) && (
          <p class="warning">
            {t(
              `With no inflation, this counts on ${floor} a year above prices. The plan does not guarantee that.`,
              `Con inflación 0, esto cuenta con un ${floor} anual por encima de los precios. El plan no garantiza eso.`,
            )}
          </p>
        )}
        <Chart
          site={site}
          kind="fan"
          unit="money"
          title={t("Your fund, in today's money", "Tu fondo, en dinero de hoy")}
          xLabel={t("Age", "Edad")}
          bands={results[0].fundByYear}
        />
        <p class="hint">
          {t(
            "The line is the middle future. The dark band holds half of them, and the light one 9 in 10.",
            "La línea es el futuro intermedio. La franja oscura abarca la mitad de los futuros; la clara, 9 de cada 10.",
          )}
        </p>
        <TableCards
          site={site}
          title={t("Monthly income under each table", "Renta mensual según cada tabla")}
          results={results}
          card={({ incomeRange }) => ({
            figure: wholeMoney(incomeRange.p50),
            facts: [
              [t("If it goes badly (1 in 20)", "Si va mal (1 de 20)"), wholeMoney(incomeRange.p5)],
              [t("If it goes well (1 in 20)", "Si va bien (1 de 20)"), wholeMoney(incomeRange.p95)],
            ],
          })}
        />
        {fit && (
          <>
            <Chart
              site={site}
              kind="box"
              unit="percent"
              title={t("The returns you pasted", "Los rendimientos que pegaste")}
              box={{ ...fit.result, ...fit.result.triangular }}
              outliers={fit.result.outliers}
            />
            <p class="hint">
              {t(
                `They average ${percent(fit.result.mean, 1)}. The projection draws between the two whiskers, and leaves out the outlying years, good or bad (${fit.result.outliers.length}).`,
                `Promedian ${percent(fit.result.mean, 1)}. La proyección sortea entre los dos extremos de la línea, y deja afuera los años atípicos, buenos o malos (${fit.result.outliers.length}).`,
              )}
            </p>
            <Warnings site={site} results={[fit.result]} />
          </>
        )}
        {!isExample && (
          <a class="button" href={quotePath(caseOf({ values: { goal: "monthlyPremium", ...saver } }, site), site)}>
            {t("See this case in the quote", "Ver este caso en la cotización")}
          </a>
        )}
        <Working site={site} route="projection" input={input} />
      </>
    ),
  });
}

export default {
  audience: "savers",
  slug: text("projection", "proyeccion"),
  title: text("What if returns vary?", "¿Y si el rendimiento cambia?"),
  summary: text(
    "A thousand possible futures for your savings, and the range of income they give in today's money.",
    "Mil futuros posibles para tu ahorro, y el rango de rentas que dan en dinero de hoy.",
  ),
  calculations: ["projection", "returnFit", "illustration"],
  tool,
} satisfies ToolPage;
