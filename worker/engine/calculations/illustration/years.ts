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
    const share = surrenderShare(plan, months).toNumber();
    rows.push({
      age: (retirement.ageMonths - outlook.months + months) / 12,
      paidIn: notes.centsOfDouble(paidBy(months)),
      fund: inEach((scenario) => notes.centsOfDouble(fund[scenario])),
      surrenderValue: inEach((scenario) => notes.centsOfDouble(fund[scenario] * share)),
    });
  }
  const share = surrenderShare(plan, outlook.months);
  rows.push({
    age: retirement.ageMonths / 12,
    paidIn: retirement.paidIn,
    fund: inEach((scenario) => notes.cents(retirement.fund[scenario])),
    surrenderValue: inEach((scenario) => notes.cents(retirement.fund[scenario].times(share))),
  });
  return rows;
}

/** What is credited above the technical rate raises the annuity (Silva Quintana, 3.17). */
export function payoutRows(
  { scenarios, assumptions: { interest }, deflator }: Outlook,
  income: Record<Scenario, Money>,
  { columns, ageMonths }: Life,
  terms: AnnuityTerms,
  notes: Notes,
): PayoutRow[] {
  const level = ONE.plus(interest).times(deflator);
  const rise = inEach((scenario) => rateBetween(scenarios[scenario].credited, level));
  const first = inEach((scenario) => income[scenario].toNumber());
  const lastAgeMonths = 12 * Math.min(LAST_AGE_SHOWN, columns.lastAge);
  const rows: PayoutRow[] = [
    { age: ageMonths / 12, income: inEach((scenario) => notes.cents(income[scenario])), probabilityAlive: 1 },
  ];
  for (let years = 1; years < terms.termYears && ageMonths + 12 * years <= lastAgeMonths; years++)
    rows.push({
      age: (ageMonths + 12 * years) / 12,
      income: inEach((scenario) =>
        notes.centsOfDouble(first[scenario] * stepAfter(terms, years) * discount(rise[scenario], -years)),
      ),
      probabilityAlive: survival(columns, ageMonths, 12 * years),
    });
  return rows;
}
