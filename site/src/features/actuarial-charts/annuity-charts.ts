import { resultUnder } from "../../build/engine.ts";
import type { Input } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import type { LineChart, Series } from "../../ui/charts/chart-spec.ts";
import type { TablesChartSpec } from "../../ui/tables/TablesChart.tsx";
import { allTableIds, annuityForms, curvesOf, pointsAt, range } from "../compare/index.ts";

/** The unified-formula paper charts these ages. */
const AGES = range(18, 99);
const PORTFOLIOS = [50, 100, 500, 1000, 5000, 10_000, 50_000, 100_000];

/** Gives a colour and a dash to each of several series that do not stand for tables. */
export function inTurn(series: readonly Omit<Series, "tone">[]): Series[] {
  return series.map((each, place) => ({ ...each, tone: `tone-${6 + place} stroke-${place % 3}` }));
}

/** The price of 1 a year, in arrears. */
function cost(site: Site, input: Input): number | undefined {
  const result = resultUnder(site, "annuityPrice", { sex: "male", frequency: 1, timing: "arrears", ...input });
  return result ? result.factor / Number(input.frequency ?? 1) : undefined;
}

function byAge(site: Site, title: string, curves: [name: string, y: (age: number) => number | undefined][]): LineChart {
  const series = inTurn(curves.map(([name, y]) => ({ name, points: pointsAt(AGES, y) })));
  return { kind: "lines", unit: "number", title, xLabel: site.t("Age", "Edad"), listEvery: 6, series };
}

export function costCharts(site: Site): LineChart[] {
  const { t, percent } = site;
  // The chart shows the extra cost over yearly payments, because the lines of the costs themselves would overlap.
  const overYearly = (age: number, frequency: number): number | undefined => {
    const often = cost(site, { age, frequency });
    const yearly = cost(site, { age });
    return often && yearly ? often / yearly - 1 : undefined;
  };
  const forms = [
    ...annuityForms(site, "female"),
    { title: t("Deferred 10 years", "Diferida 10 años"), fields: () => ({ deferYears: 10 }) },
  ];
  return [
    byAge(site, t("By sex", "Por sexo"), [
      [t("Women", "Mujeres"), (age) => cost(site, { age, sex: "female" })],
      [t("Men", "Hombres"), (age) => cost(site, { age })],
    ]),
    byAge(
      site,
      t("By interest rate, for men", "Por tasa, para hombres"),
      [0.03, 0.04, 0.05].map((interest) => [percent(interest), (age) => cost(site, { age, interest })]),
    ),
    {
      ...byAge(
        site,
        t(
          "By frequency, for men: cost above yearly payments",
          "Por frecuencia, para hombres: costo extra sobre el pago anual",
        ),
        [
          [t("Monthly", "Mensual"), (age) => overYearly(age, 12)],
          [t("Quarterly", "Trimestral"), (age) => overYearly(age, 4)],
          [t("Half-yearly", "Semestral"), (age) => overYearly(age, 2)],
        ],
      ),
      unit: "percent",
    },
    byAge(
      site,
      t("By form, for men", "Por modalidad, para hombres"),
      forms.map(({ title, fields }) => [title, (age) => cost(site, { age, ...fields(age) })]),
    ),
  ];
}

export function expectancyCharts(site: Site): TablesChartSpec[] {
  const { t } = site;
  return Object.entries({ female: t("Women", "Mujeres"), male: t("Men", "Hombres") }).map(([sex, title]) => ({
    unit: "number",
    title,
    xLabel: t("Age", "Edad"),
    listEvery: 6,
    curves: curvesOf(allTableIds(site), (table) =>
      pointsAt(AGES, (age) => resultUnder(site, "lifeExpectancy", { table, sex, age })?.complete),
    ),
  }));
}

export function loadingChart(site: Site): LineChart {
  const { t, plan } = site;
  const series = Object.entries({ female: t("Women", "Mujeres"), male: t("Men", "Hombres") }).map(([sex, name]) => ({
    name,
    points: pointsAt(
      PORTFOLIOS,
      (lives) => resultUnder(site, "safetyLoading", { sex, age: plan.retirementAge, lives })?.loading,
    ),
  }));
  return {
    kind: "lines",
    unit: "percent",
    title: t("Cut in mortality needed", "Reducción de mortalidad necesaria"),
    xLabel: t("Annuitants", "Rentistas"),
    logarithmic: "x",
    series: inTurn(series),
  };
}
