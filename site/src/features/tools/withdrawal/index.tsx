import type { JSX } from "preact";
import { type AnswerOf, fractionOf, retirementAges, text } from "#engine";
import { nearestIn } from "../../../lib/ages.ts";
import type { Input } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import { onMinimum, todaysMoney, wholeAge } from "../../../lib/words.ts";
import { defineTool, type Tool, type ToolPage } from "../../../ui/calculator/tool.ts";
import { Chart } from "../../../ui/charts/Chart.tsx";
import { seriesByTable } from "../../../ui/charts/chart-spec.ts";
import { survivalChart, survivalPoints } from "../../../ui/charts/common-charts.ts";
import * as common from "../../../ui/form/common-questions.ts";
import { TableCards } from "../../../ui/results/TableCards.tsx";
import { Working } from "../../../ui/results/Working.tsx";
import { offersInvitation } from "../../offers/index.ts";
import { caseOf, oldAgeRow, quotePath, returnInWords } from "../../quote/index.ts";

type Outlook = AnswerOf<"illustration">["results"][number];

/** Both payouts rise by what the fund earns above the technical rate, so each keeps this share of its first worth. */
function shareKept({ payout }: Outlook, years: number, scenario: "projected" | "guaranteed" = "projected"): number {
  return (Number(payout[1].income[scenario]) / Number(payout[0].income[scenario])) ** years;
}

// A large fund gives those shares more digits than cents would.
const FUND_FOR_SHARES = 1e12;
// An illustration's years end at 100 and its plan may limit the age, but the shares are the same at any age.
const OLDEST_FOR_SHARES = 90;

/** Takes her answers on to the annuity's quote and to the offers, so that she types nothing again. */
function NextSteps({ site, saver }: { site: Site; saver: Input }): JSX.Element {
  const { plan, sex, age, fund } = saver;
  const { link } = offersInvitation({ plan, sex, age, fund }, site);
  return (
    <div class="actions">
      <a class="button" href={quotePath(caseOf({ values: { goal: "fund", ...saver } }, site), site)}>
        {site.t("Quote the annuity with this fund", "Cotizar la renta con este fondo")}
      </a>
      {site.shows("offers") && (
        <a class="button" href={link.href}>
          {link.label}
        </a>
      )}
    </div>
  );
}

function tool(site: Site): Tool {
  const { t, money, estimate, percent } = site;
  return defineTool(site, {
    questions: [
      common.mainAmount(site, "fund", t("Fund saved", "Fondo acumulado"), site.plan.exampleAmounts.fund),
      ...common.person(site, nearestIn(retirementAges(site.plan), 65)),
      ...common.assumptions(site),
      common.ofTariff(site, common.interest(site)),
      common.saversTables(site),
    ],
    async ask(call, { fund, inflation, realReturn, ...person }) {
      const payout = await call("programmedWithdrawal", { fund, ...person });
      const age = nearestIn(retirementAges(site.plan), Math.min(Number(person.age), OLDEST_FOR_SHARES));
      const [lives, outlooks] = await Promise.all([
        call("lifeExpectancy", person),
        call("illustration", { ...person, inflation, realReturn, savings: FUND_FOR_SHARES, age, retirementAge: age }),
      ]);
      const results = payout.results.map((result, row) => {
        const outlook = outlooks.results[row];
        const year = Math.min(oldAgeRow(outlook), result.payoutYears - 1);
        const later = (scenario: "projected" | "guaranteed"): number =>
          Number(result.income) * shareKept(outlook, year, scenario);
        return {
          ...result,
          later: {
            age: wholeAge(Number(person.age) + year),
            projected: later("projected"),
            guaranteed: later("guaranteed"),
          },
          inherited: result.balances.map(
            ({ elapsedYears, balance }) => [elapsedYears, Number(balance) * shareKept(outlook, elapsedYears)] as const,
          ),
        };
      });
      const saver = { ...person, fund, inflation, realReturn };
      return { ...payout, results, lives: lives.results, assumed: outlooks.input, saver };
    },
    headline({ results: [first], assumed }) {
      const span = site.age(first.payoutYears);
      const chance = percent(first.outliveProbability, 0);
      const { age, projected, guaranteed } = first.later;
      const annuity = estimate(first.annuityIncome);
      const floor = estimate(guaranteed);
      const inflation = percent(fractionOf(assumed.inflation));
      const earning = returnInWords(assumed.realReturn, site);
      return {
        label: t(
          "A programmed withdrawal would start at, each month",
          "El retiro programado empezaría pagando por mes",
        ),
        figure: estimate(first.income),
        basis: `${t("In", "En")} ${todaysMoney(site)}. ${t("At", "A los")} ${age}: ${estimate(projected)}.`,
        sentence: t(
          `It runs out after ${span}, and you have a ${chance} chance of still being alive then; if you die sooner, your heirs get the balance. A life annuity starts at ${annuity}, changes at the same pace, pays as long as you live, and leaves nothing. It assumes ${inflation} yearly inflation and a fund that ${earning}. ${onMinimum(site)}, the withdrawal would be worth ${floor} at ${age}.`,
          `Se agota en ${span}, y tenés un ${chance} de probabilidad de seguir con vida para entonces; si fallecés antes, el saldo es de tus herederos. La renta vitalicia empieza en ${annuity}, cambia al mismo ritmo, paga mientras vivas y no deja herencia. Supone ${inflation} de inflación anual y un fondo que ${earning}. ${onMinimum(site)}, el retiro valdría ${floor} a los ${age}.`,
        ),
      };
    },
    details: ({ input, results, lives, saver }, isExample) => (
      <>
        {!isExample && <NextSteps {...{ site, saver }} />}
        <TableCards
          site={site}
          title={t("First withdrawal under each table", "Primer retiro según cada tabla")}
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
          title={t(
            `What your heirs would get, in ${todaysMoney(site)}`,
            `Lo que recibirían tus herederos, en ${todaysMoney(site)}`,
          )}
          xLabel={t("Years passed", "Años transcurridos")}
          series={seriesByTable(site, results, ({ inherited }) => inherited)}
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
  calculations: ["programmedWithdrawal", "lifeExpectancy", "illustration"],
  tool,
} satisfies ToolPage;
