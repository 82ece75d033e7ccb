import { resultUnder } from "../../build/engine.ts";
import type { Site } from "../../lib/site.ts";
import { survivalPoints } from "../../ui/charts/common-charts.ts";
import type { TableData } from "../../ui/results/DataTable.tsx";
import type { TablesChartSpec } from "../../ui/tables/TablesChart.tsx";
import { labelOf } from "../../ui/tables/words.ts";
import { curvesOf, pointsAt, range, tableIds } from "./figures.ts";
import type { AnnuityForm } from "./forms.ts";
import { type ComparedPerson, contractIncome, startingAge, yearsOn } from "./person.ts";

export function contractTable(site: Site, person: ComparedPerson, forms: readonly AnnuityForm[]): TableData {
  const { t } = site;
  return {
    head: [t("Table", "Tabla"), ...forms.map(({ title }) => title)],
    rows: tableIds(site).map((table) => [
      labelOf(table, site),
      ...forms.map((form) => {
        const income = contractIncome(site, person, { table, ...form.fields(person.age) });
        return income ? site.money(income) : t("not covered", "no cubre");
      }),
    ]),
  };
}

/** The life annuity from the day it starts, in the contract's fixed amounts. */
export function technicalCharts(site: Site, person: ComparedPerson): TablesChartSpec[] {
  const { t, wholeMoney } = site;
  const { income, fund } = site.plan.exampleAmounts;
  const start = startingAge(person, site);
  const wait = start - person.age;
  const atStart = yearsOn(person, wait, site);
  const rates = site.plan.fixedTariff ? [] : range(0, 8);
  return [
    {
      unit: "money",
      title: t(
        `Monthly income from ${wholeMoney(fund)} at ${start}, by interest rate`,
        `Renta mensual con ${wholeMoney(fund)} a los ${start}, según la tasa`,
      ),
      xLabel: t("Yearly rate (%)", "Tasa anual (%)"),
      listEvery: 2,
      curves: curvesOf(tableIds(site), (table) =>
        pointsAt(
          rates,
          (rate) => resultUnder(site, "annuityAmount", { ...atStart, table, fund, interest: `${rate}%` })?.income,
        ),
      ),
    },
    {
      unit: "money",
      title: t(
        `What the insurer must hold to keep paying ${wholeMoney(income)} a month`,
        `Lo que reserva la aseguradora para seguir pagando ${wholeMoney(income)} por mes`,
      ),
      xLabel: t("Years since retiring", "Años desde el retiro"),
      listEvery: 10,
      curves: curvesOf(tableIds(site), (table) => {
        // A reserve's annuity cannot start in the future. One that starts today has the same reserve at each age.
        const schedule = resultUnder(site, "annuityReserve", { ...person, table, income, elapsedYears: 0 })?.schedule;
        return schedule?.slice(wait).map(({ reserve }, year) => [year, reserve] as const) ?? [];
      }),
    },
    {
      unit: "percent",
      title: t("Chance of being alive at each age", "Probabilidad de estar con vida a cada edad"),
      xLabel: t("Age", "Edad"),
      listEvery: 10,
      curves: curvesOf(tableIds(site), (table) =>
        survivalPoints(resultUnder(site, "lifeExpectancy", { ...atStart, table }) ?? { survival: [] }),
      ),
    },
  ];
}
