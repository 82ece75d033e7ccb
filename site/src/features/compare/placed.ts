import { resultUnder } from "../../build/engine.ts";
import type { Site } from "../../lib/site.ts";
import type { AmountKind, Placed } from "../../ui/tables/placed.ts";
import { tableIds } from "./figures.ts";
import { type ComparedPerson, costOfIncome, illustrated, isSaving } from "./person.ts";

/** What the plan's example amounts buy and cost under each table, for someone who retires today. */
export function placedRetiring(site: Site, person: ComparedPerson): Placed[] {
  const { fund, income } = site.plan.exampleAmounts;
  return tableIds(site).map((table) => {
    const life = resultUnder(site, "lifeExpectancy", { ...person, table });
    return {
      table,
      expectedAge: life ? person.age + life.complete : undefined,
      income: resultUnder(site, "annuityAmount", { ...person, table, fund })?.income,
      premium: resultUnder(site, "annuityPrice", { ...person, table, income })?.price,
    };
  });
}

/** The same for the case of her own page, in which she may still be saving. */
export function placedOnHerPage(site: Site, person: ComparedPerson): Placed[] {
  if (!isSaving(person, site)) return placedRetiring(site, person);
  return tableIds(site).map((table) => {
    const result = illustrated(site, person, { table, yearByYear: false })?.answer.results[0];
    const premium = costOfIncome(site, person, { table });
    return { table, expectedAge: result?.expectedAge, income: result?.income.projected, premium };
  });
}

export function scaleHeadings({ t, plan, wholeMoney }: Site, saves: boolean): Record<AmountKind, string> {
  const paid = wholeMoney(plan.exampleAmounts[saves ? "monthlyPremium" : "fund"]);
  const wanted = wholeMoney(plan.exampleAmounts.income);
  return saves
    ? {
        income: t(`You get, saving ${paid} a month`, `Cobrás, si ahorrás ${paid} por mes`),
        premium: t(`You save each month, to get ${wanted}`, `Ahorrás por mes, para cobrar ${wanted}`),
      }
    : {
        income: t(`You get each month, with ${paid}`, `Cobrás por mes, con ${paid}`),
        premium: t(`You pay once, to get ${wanted}`, `Pagás una vez, para cobrar ${wanted}`),
      };
}
