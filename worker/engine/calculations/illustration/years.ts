import { discount } from "../../actuarial/interest.ts";
import { type Life, survival } from "../../actuarial/life-table.ts";
import { type AnnuityTerms, stepAfter } from "../../actuarial/terms.ts";
import { type Money, ONE } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import type { Plan } from "../../values/plan.ts";
import { surrenderShare } from "../charges.ts";
import type { PayoutRow, SavingRow } from "./figures.ts";
import type { Premiums } from "./premiums.ts";
import { balanceByMonth } from "./premiums.ts";
import { inEach, type Outlook, rateBetween, type Scenario } from "./scenarios.ts";

export const LAST_AGE_SHOWN = 100;

interface Retirement {
  readonly ageMonths: number;
  readonly policyMonths: number;
  readonly paidIn: string;
  readonly fund: Record<Scenario, Money>;
}

export function savingRows(
  outlook: Outlook,
  premiums: Premiums,
  retirement: Retirement,
  plan: Plan,
  notes: Notes,
): SavingRow[] {
  const paidBy = balanceByMonth(outlook.paid, premiums.gross);
  const fundBy = inEach((scenario) => balanceByMonth(outlook.scenarios[scenario], premiums.pure));
  const rows: SavingRow[] = [];
  for (let months = 0; months < outlook.months; months += 12) {
    const fund = inEach((scenario) => fundBy[scenario](months));
    const share = surrenderShare(plan, retirement.policyMonths - outlook.months + months).toNumber();
    rows.push({
      age: (retirement.ageMonths - outlook.months + months) / 12,
      paidIn: notes.centsOfDouble(paidBy(months)),
      fund: inEach((scenario) => notes.centsOfDouble(fund[scenario])),
      surrenderValue: inEach((scenario) => notes.centsOfDouble(fund[scenario] * share)),
    });
  }
  const share = surrenderShare(plan, retirement.policyMonths);
  rows.push({
    age: retirement.ageMonths / 12,
    paidIn: retirement.paidIn,
    fund: inEach((scenario) => notes.cents(retirement.fund[scenario])),
    surrenderValue: inEach((scenario) => notes.cents(retirement.fund[scenario].times(share))),
  });
  return rows;
}

/**
 * Gives what a first payment of 1 has become after some whole years.
 * What is credited above the technical rate raises the annuity (Silva Quintana, 3.17).
 */
export function worthByYear(
  { scenarios, assumptions: { interest }, deflator }: Outlook,
  scenario: Scenario,
  terms: AnnuityTerms,
): (years: number) => number {
  const rise = rateBetween(scenarios[scenario].credited, ONE.plus(interest).times(deflator));
  return (years) => (years < terms.termYears ? stepAfter(terms, years) * discount(rise, -years) : 0);
}

/** Counts retirement and each anniversary up to the last age that is shown. */
export function yearsShown({ columns, ageMonths }: Life): number {
  return 1 + Math.max(0, Math.floor(Math.min(LAST_AGE_SHOWN, columns.lastAge) - ageMonths / 12));
}

export function payoutRows(
  outlook: Outlook,
  income: Record<Scenario, Money>,
  life: Life,
  terms: AnnuityTerms,
  notes: Notes,
): PayoutRow[] {
  const { columns, ageMonths } = life;
  const worth = inEach((scenario) => worthByYear(outlook, scenario, terms));
  const first = inEach((scenario) => income[scenario].toNumber());
  const rows: PayoutRow[] = [
    { age: ageMonths / 12, income: inEach((scenario) => notes.cents(income[scenario])), probabilityAlive: 1 },
  ];
  for (let years = 1; years < Math.min(terms.termYears, yearsShown(life)); years++)
    rows.push({
      age: (ageMonths + 12 * years) / 12,
      income: inEach((scenario) => notes.centsOfDouble(first[scenario] * worth[scenario](years))),
      probabilityAlive: survival(columns, ageMonths, 12 * years),
    });
  return rows;
}
