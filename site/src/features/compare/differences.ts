import type { Sex } from "#engine";
import { resultUnder } from "../../build/engine.ts";
import { exampleAge } from "../../lib/ages.ts";
import type { Site } from "../../lib/site.ts";
import type { ChartSpec } from "../../ui/charts/chart-spec.ts";
import type { TableData } from "../../ui/results/DataTable.tsx";
import { changeInWords, ownTable, pointsAt, range, seriesForEveryTable, tableIds } from "./figures.ts";
import { costOfIncome, projectedIncome } from "./person.ts";
import { pricedAs } from "./sexes.ts";

/** Compares a table with the plan's own: the change in the premium for one income, and in the income from one fund. */
export function differenceOf(
  site: Site,
  table: string,
  sex: Sex,
  age = site.plan.retirementAge,
): { premium: number; income: number } | undefined {
  const [factor, own] = [table, ownTable(site)].map(
    (id) => resultUnder(site, "annuityPrice", { table: id, sex, age })?.factor,
  );
  return factor && own ? { premium: factor / own - 1, income: own / factor - 1 } : undefined;
}

export function differenceByAge(site: Site, sex: Sex, title: string): ChartSpec {
  const series = seriesForEveryTable(site, (table) =>
    pointsAt(range(50, 80, 5), (age) => differenceOf(site, table, sex, age)?.income),
  );
  return {
    kind: "lines",
    unit: "percent",
    title,
    xLabel: site.t("Age at retirement", "Edad de retiro"),
    series: series.slice(1),
  };
}

export function savingAge({ plan }: Site): number {
  return exampleAge(plan, plan.retirementAge);
}

/** Sets each plan's example amounts side by side, each in its own currency. */
export function amountsByPlan(site: Site, group: Sex): TableData {
  const { t } = site;
  const plans = site.data.plans.map(({ id }) => site.withPlan(id));
  const columns = [
    ...plans.map((under) => {
      const age = under.plan.retirementAge;
      const savings = under.plan.exampleAmounts.fund;
      const fund = under.wholeMoney(savings);
      const figure = (table: string, sex: Sex): string | undefined =>
        projectedIncome(under, { sex, age }, { table, monthlyPremium: undefined, savings, retirementAge: age });
      return { under, heading: t(`Income from ${fund}`, `Renta con ${fund}`), figure };
    }),
    ...plans.map((under) => {
      const income = under.wholeMoney(under.plan.exampleAmounts.income);
      const figure = (table: string, sex: Sex): string | undefined =>
        costOfIncome(under, { sex, age: savingAge(under) }, { table, retirementAge: under.plan.retirementAge });
      return { under, heading: t(`Saving for ${income}`, `Ahorro para ${income}`), figure };
    }),
  ];
  return {
    head: [t("Table", "Tabla"), ...columns.map(({ heading }) => heading)],
    rows: [...new Set(plans.flatMap(tableIds))].map((table) => [
      { text: site.tableName(table), tone: site.tone(table) },
      ...columns.map(({ under, figure }) => {
        const sex = pricedAs(under.plan, group);
        if (!sex || !tableIds(under).includes(table)) return "—";
        const amount = figure(table, sex);
        const own = figure(ownTable(under), sex);
        if (!amount || !own) return t("not covered", "no cubre");
        const change = table === ownTable(under) ? "" : ` (${changeInWords(Number(amount) / Number(own) - 1, site)})`;
        return under.estimate(amount) + change;
      }),
    ]),
  };
}
