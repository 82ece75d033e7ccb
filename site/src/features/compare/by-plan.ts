import type { Sex } from "#engine";
import { exampleAge } from "../../lib/ages.ts";
import type { Site } from "../../lib/site.ts";
import type { TableData } from "../../ui/results/DataTable.tsx";
import { labelOf } from "../../ui/tables/words.ts";
import { changeInWords, ownTable, tableIds } from "./figures.ts";
import { costOfIncome, projectedIncome } from "./person.ts";
import { pricedAs } from "./sexes.ts";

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
      labelOf(table, site),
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
