import type { Site } from "../../lib/site.ts";
import type { LineChart, Series } from "./chart-spec.ts";

export function survivalPoints({ survival }: { survival: { age: number; probability: number }[] }): Series["points"] {
  return survival.map(({ age, probability }) => [age, probability]);
}

export function survivalChart({ t }: Site, series: readonly Series[]): LineChart {
  const title = t("Chance of being alive at each age", "Probabilidad de estar con vida a cada edad");
  return { kind: "lines", unit: "percent", title, xLabel: t("Age", "Edad"), listEvery: 5, series };
}

/** Charts an amount at the start and after each month. */
export function monthlyChart(
  { t }: Site,
  title: string,
  name: string,
  amounts: readonly (string | number)[],
): LineChart {
  const series = [{ name, tone: "tone-accent", points: amounts.map((amount, month) => [month, amount] as const) }];
  return { kind: "lines", unit: "money", title, xLabel: t("Months passed", "Meses transcurridos"), series };
}

const YEARS_PAST_THE_CURVE = 5;

/** Charts the spot rates, and shows that the last one also serves later years. */
export function curveChart({ t }: Site, spotRates: readonly number[]): LineChart {
  const years = spotRates.length;
  const last = spotRates[spotRates.length - 1];
  const given = spotRates.map((rate, index) => [index + 1, rate] as const);
  const beyond = Array.from({ length: YEARS_PAST_THE_CURVE + 1 }, (_, more) => [years + more, last] as const);
  return {
    kind: "lines",
    unit: "rate",
    title: t("The yield curve", "La curva de tasas"),
    xLabel: t("Years from today", "Años desde hoy"),
    gap: "—",
    series: [
      { name: t("Spot rate", "Tasa spot"), tone: "tone-accent", points: given },
      { name: t("The last one goes on", "La última sigue valiendo"), tone: "tone-own", points: beyond },
    ],
  };
}
