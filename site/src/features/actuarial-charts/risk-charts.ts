import { engine, resultUnder } from "../../build/engine.ts";
import type { Input } from "../../lib/api.ts";
import { DEATHS_OF_MEN, DIEULEFAIT_TRIANGLE, PENSION_FUND_RETURNS, UNIFORM_YEARS } from "../../lib/published-data.ts";
import type { Site } from "../../lib/site.ts";
import type { BoxChart, LineChart } from "../../ui/charts/chart-spec.ts";
import type { TableData } from "../../ui/results/DataTable.tsx";
import { range } from "../compare/index.ts";
import { inTurn } from "./annuity-charts.ts";

/** The cover that the options paper values. */
export const COVER = { sumInsured: 10_000, termYears: 10, riskFreeRate: 0.02, paths: 20_000 } as const;
const COVERED_AGES = range(40, 70, 5);

function lifetimeModels(site: Site): Record<string, (age: number) => Input> {
  const { t, plan } = site;
  const [table] = plan.defaultTables.lifeInsurance;
  return {
    [t(`Table ${site.tableName(table)}`, `Tabla ${site.tableName(table)}`)]: (age) => ({ table, sex: "male", age }),
    [t("Deaths of 2017", "Defunciones de 2017")]: (age) => ({ table: undefined, deaths: DEATHS_OF_MEN, age }),
    [t(`Uniform over ${UNIFORM_YEARS} years`, `Uniforme en ${UNIFORM_YEARS} años`)]: () => ({
      table: undefined,
      maxYears: UNIFORM_YEARS,
    }),
  };
}

/** Charts the exact value under each lifetime model, and marks the simulated values on it. */
export function termCover(site: Site): { chart: LineChart; simulated: TableData } {
  const { t, number } = site;
  const models = Object.entries(lifetimeModels(site)).map(([name, fields]) => ({
    name,
    rows: COVERED_AGES.map((age) => ({
      age,
      result: resultUnder(site, "termCoverValue", { ...COVER, ...fields(age), seed: age }),
    })),
  }));
  const series = models.map(({ name, rows }) => ({
    name,
    points: rows.flatMap(({ age, result }) => (result ? [[age, result.value] as const] : [])),
    dots: rows.flatMap(({ age, result }) => (result?.simulation ? [[age, result.simulation.value] as const] : [])),
  }));
  return {
    chart: {
      kind: "lines",
      unit: "number",
      title: t("Value of the cover: exact, and simulated (dots)", "Valor de la cobertura: exacto y simulado (puntos)"),
      xLabel: t("Age", "Edad"),
      series: inTurn(series),
    },
    simulated: {
      head: [t("Age", "Edad"), ...models.map(({ name }) => name)],
      rows: COVERED_AGES.map((age, row) => [
        String(age),
        ...models.map(({ rows }) => {
          const simulation = rows[row].result?.simulation;
          return simulation
            ? `${number(100 * simulation.probability, 1)} ± ${number(100 * simulation.standardError, 1)}`
            : t("not covered", "no cubre");
        }),
      ]),
    },
  };
}

export function pensionReturns(site: Site): { history: LineChart; box: BoxChart; triangles: TableData } {
  const { t, percent } = site;
  const { firstYear, percentages } = PENSION_FUND_RETURNS;
  const { result } = engine.calculations.returnFit.prepare({ returns: percentages.map((rate) => `${rate}%`) }).run();
  const { min, mode, max } = result.triangular;
  const points = percentages.map((rate, year) => [firstYear + year, rate / 100] as const);
  const name = t("Nominal return", "Rendimiento nominal");
  return {
    history: {
      kind: "lines",
      unit: "percent",
      title: name,
      xLabel: t("Year", "Año"),
      xIsYear: true,
      series: [{ name, tone: "tone-accent", points, dots: points }],
    },
    box: {
      kind: "box",
      unit: "percent",
      title: t("2002 is an outlier", "2002 es un año atípico"),
      box: { ...result, min, max },
      outliers: result.outliers,
    },
    triangles: {
      head: [t("Triangle", "Triángulo"), t("Minimum", "Mínimo"), t("Mode", "Moda"), t("Maximum", "Máximo")],
      rows: [
        [t("Ours", "El nuestro"), ...[min, mode, max].map((rate) => percent(rate))],
        ["Dieulefait", ...DIEULEFAIT_TRIANGLE.map((rate) => percent(rate))],
      ],
    },
  };
}
