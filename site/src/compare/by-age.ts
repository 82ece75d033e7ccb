import type { ChartSpec } from "../charts/chart-spec.ts";
import { COMPARED_AGES, type ComparedSex } from "../lib/paths.ts";
import type { Site } from "../lib/site.ts";
import {
  incomePerMillion,
  pointsAt,
  REFERENCE_FUND,
  REFERENCE_INCOME,
  resultUnder,
  seriesForEveryTable,
} from "./figures.ts";

const RETIREMENT_AGES = [50, 55, 60, 65, 70, 75, 80];

/** Premiums by the age at which saving starts, and income by the age at retirement. */
export function chartsByAge(site: Site, sex: ComparedSex): ChartSpec[] {
  const { t, wholeMoney, plan } = site;
  const savingAges = COMPARED_AGES.filter((age) => age < plan.retirementAge);
  const goal = t(
    `to get ${wholeMoney(REFERENCE_INCOME)} a month from ${plan.retirementAge}`,
    `para cobrar ${wholeMoney(REFERENCE_INCOME)} por mes desde los ${plan.retirementAge}`,
  );
  const premiums = (way: "monthlyPremium" | "singlePremium", title: string): ChartSpec => ({
    kind: "lines",
    unit: "money",
    title: `${title} ${goal}`,
    xLabel: t("Age today", "Edad hoy"),
    series: seriesForEveryTable(site, (table) =>
      pointsAt(savingAges, (age) => resultUnder(table, "quote", { sex, age, income: REFERENCE_INCOME })?.[way].gross),
    ),
  });
  return [
    premiums("monthlyPremium", t("Monthly premium", "Aporte mensual")),
    premiums("singlePremium", t("Single premium", "Aporte único")),
    {
      kind: "lines",
      unit: "money",
      title: t(
        `Monthly income for life from ${wholeMoney(REFERENCE_FUND)} saved`,
        `Renta mensual de por vida por cada ${wholeMoney(REFERENCE_FUND)} de fondo`,
      ),
      xLabel: t("Age at retirement", "Edad de retiro"),
      series: seriesForEveryTable(site, (table) =>
        pointsAt(RETIREMENT_AGES, (age) => incomePerMillion(table, { sex, age })),
      ),
    },
  ];
}
