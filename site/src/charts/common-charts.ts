import type { Site } from "../lib/site.ts";
import type { LineChart, Series } from "./chart-spec.ts";

export function survivalPoints({ survival }: { survival: { age: number; probability: number }[] }): Series["points"] {
  return survival.map(({ age, probability }) => [age, probability]);
}

export function survivalChart({ t }: Site, series: readonly Series[]): LineChart {
  const title = t("Chance of being alive at each age", "Probabilidad de estar con vida a cada edad");
  return { kind: "lines", unit: "percent", title, xLabel: t("Age", "Edad"), listEvery: 5, series };
}

/** One amount at the start, and after each month. */
export function monthlyChart(
  { t }: Site,
  title: string,
  name: string,
  amounts: readonly (string | number)[],
): LineChart {
  const series = [{ name, tone: "tone-accent", points: amounts.map((amount, month) => [month, amount] as const) }];
  return { kind: "lines", unit: "money", title, xLabel: t("Months passed", "Meses transcurridos"), series };
}
