import { type Sex, usualRetirementAge, yearOf } from "#engine";
import { answerUnder, resultUnder } from "../../build/engine.ts";
import { allowedRetirement, canRetireNow, canSave } from "../../lib/ages.ts";
import type { Input } from "../../lib/api.ts";
import { PATHS } from "../../lib/paths.ts";
import type { Site } from "../../lib/site.ts";
import { caseOf, fragmentFor, type IllustrationAnswer } from "../quote/index.ts";

export interface ComparedPerson {
  readonly sex: Sex;
  readonly age: number;
}

export const YEARS_OF_WAITING = 5;

/** A page shows monthly saving while over five years are left, and then retiring now, as far as the plan allows each. */
export function isSaving({ sex, age }: ComparedPerson, { plan }: Site): boolean {
  return canSave(plan, age) && (age + YEARS_OF_WAITING < usualRetirementAge(plan, sex) || !canRetireNow(plan, age));
}

export function isWithinLimits({ age }: ComparedPerson, { plan }: Site): boolean {
  return canSave(plan, age) || canRetireNow(plan, age);
}

export function startingAge(person: ComparedPerson, site: Site): number {
  const { plan } = site;
  const later = allowedRetirement(plan, person.age, usualRetirementAge(plan, person.sex));
  return later !== undefined && isSaving(person, site) ? later : person.age;
}

/** Gives the person some years later. `date` moves too, so that a generational table keeps their year of birth. */
export function yearsOn({ sex, age }: ComparedPerson, years: number, site: Site): Input {
  return { sex, age: age + years, date: `${yearOf(site.today()) + years}-07-01` };
}

export function saver(person: ComparedPerson, site: Site): Input {
  return { ...person, retirementAge: startingAge(person, site) };
}

/** What the plan's example amount buys, in today's money. */
export function illustrated(site: Site, person: ComparedPerson, changes: Input = {}): IllustrationAnswer | null {
  const { monthlyPremium, fund } = site.plan.exampleAmounts;
  const saves = isSaving(person, site);
  const paid = saves ? { monthlyPremium } : { savings: fund };
  const answer = answerUnder(site, "illustration", { ...saver(person, site), ...paid, ...changes });
  return answer && { goal: saves ? "monthlyPremium" : "fund", view: "today", route: "illustration", answer };
}

export function projectedIncome(site: Site, person: ComparedPerson, changes: Input = {}): string | undefined {
  return illustrated(site, person, { ...changes, yearByYear: false })?.answer.results[0].income.projected;
}

/** What the plan's example income costs, in today's money: a monthly premium, or the fund of someone retiring now. */
export function costOfIncome(site: Site, person: ComparedPerson, changes: Input = {}): string | undefined {
  const wanted = { ...person, income: site.plan.exampleAmounts.income, ...changes };
  return isSaving(person, site)
    ? resultUnder(site, "illustration", { ...saver(person, site), ...wanted, yearByYear: false })?.monthlyPremium
    : resultUnder(site, "annuityPrice", wanted)?.price;
}

/** What the example amount buys in the contract: fixed amounts, at the guaranteed rate. */
export function contractIncome(site: Site, person: ComparedPerson, changes: Input = {}): string | undefined {
  const { monthlyPremium, fund } = site.plan.exampleAmounts;
  return isSaving(person, site)
    ? resultUnder(site, "quote", { ...saver(person, site), monthlyPremium, ...changes })?.income
    : resultUnder(site, "annuityAmount", { ...person, fund, ...changes })?.income;
}

/** The address that opens the quote page on this same case. */
export function quoteLink(site: Site, person: ComparedPerson, changes: Input = {}): string {
  const { id, exampleAmounts } = site.plan;
  const paid = isSaving(person, site)
    ? {
        goal: "monthlyPremium",
        monthlyPremium: exampleAmounts.monthlyPremium,
        retirementAge: startingAge(person, site),
      }
    : { goal: "fund", fund: exampleAmounts.fund };
  const partner = "survivorSex" in changes && { partner: true };
  return (
    PATHS.quote[site.lang] +
    fragmentFor(caseOf({ values: { plan: id, ...paid, ...person, ...partner, ...changes } }, site))
  );
}
