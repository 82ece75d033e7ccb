import type { JSX } from "preact";
import { type AnswerOf, afterFundCharge, fractionOf, percentText } from "#engine";
import type { Call, Input } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import { followsPrices, onMinimum, todaysMoney } from "../../../lib/words.ts";
import type { Headline } from "../../../ui/calculator/tool.ts";
import { Chart } from "../../../ui/charts/Chart.tsx";
import { TableCards, Warnings } from "../../../ui/results/TableCards.tsx";
import { Working } from "../../../ui/results/Working.tsx";
import { caseOf, quotePath, returnInWords } from "../../quote/index.ts";

/** The simulated futures of someone who is still saving, beside the quote's steady one. */
export interface Futures extends AnswerOf<"projection"> {
  readonly fit: AnswerOf<"returnFit"> | null;
  readonly steady: AnswerOf<"illustration">["results"][number]["income"];
  readonly saver: Input;
}

export function floorInWords({ plan, percent }: Site): string {
  return percent(afterFundCharge(plan.interest, plan.charges.fundCharge));
}

export async function askFutures(call: Call, { returns, ...input }: Input): Promise<Futures> {
  const fit = returns ? await call("returnFit", { returns, plan: input.plan }) : null;
  const triangle = Object.entries(fit?.result.triangular ?? {}).map(([name, value]) => [name, percentText(value)]);
  const drawn = fit && { distribution: "triangular", ...Object.fromEntries(triangle) };
  const projected = await call("projection", { ...input, ...drawn });
  const { plan, sex, age, retirementAge, monthlyPremium, savings, policyYears, inflation, table } = input;
  const saver = { plan, sex, age, retirementAge, monthlyPremium, savings, policyYears, inflation, table };
  const [steady] = (await call("illustration", { ...saver, yearByYear: false })).results;
  return { ...projected, fit, steady: steady.income, saver };
}

export function futuresHeadline(
  { input, steady, results: [{ incomeRange, table, warnings }] }: Futures,
  site: Site,
): Headline {
  const { t, estimate, percent } = site;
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
    ` The quote gives ${quoted}, because it assumes that every year the fund ${earning}. ${onMinimum(site)}, ${guaranteed}.`,
    ` La cotización da ${quoted}, porque supone que todos los años el fondo ${earning}. ${onMinimum(site)}, ${guaranteed}.`,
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
}

export function futuresDetails({ input, results, fit, saver }: Futures, isExample: boolean, site: Site): JSX.Element {
  const { t, wholeMoney, percent } = site;
  const floor = floorInWords(site);
  return (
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
  );
}
