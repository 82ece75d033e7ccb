import type { Life } from "../../actuarial/life-table.ts";
import type { AnnuityTerms } from "../../actuarial/terms.ts";
import { contractOf } from "../../input/annuity.ts";
import { monthsOf } from "../../input/numbers.ts";
import type { SaverSchedule } from "../../input/saver-schedule.ts";
import { monthsToRetirement, type SavingFields } from "../../input/saving.ts";
import { annuityOn, type Basis } from "../../mortality/basis.ts";
import type { Money } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import type { Plan } from "../../values/plan.ts";
import { ledgerOf } from "../fund/ledger.ts";
import type { Illustration } from "../illustration/figures.ts";
import { illustrate } from "../illustration/illustrate.ts";
import type { Amounts } from "../illustration/premiums.ts";
import { type Assumptions, type Outlook, outlookOf, type Scenario } from "../illustration/scenarios.ts";
import { worthByYear, yearsShown } from "../illustration/years.ts";

export type Saver = SavingFields &
  SaverSchedule &
  Amounts &
  Assumptions & {
    readonly lumpSumShare: number;
    readonly need: Money;
    readonly otherIncomes: readonly { readonly amount: Money; readonly fromAge: number }[];
  };

/** One saver's case, priced under one table. */
export interface Retirement {
  readonly saver: Saver;
  readonly plan: Plan;
  readonly basis: Basis;
  readonly illustration: Illustration;
  readonly outlook: Outlook;
  readonly terms: AnnuityTerms;
  /** It has her age at retirement. */
  readonly life: Life;
}

export function retirementOf(
  saver: Saver,
  { plan, basis }: Pick<Retirement, "plan" | "basis">,
  notes: Notes,
): Retirement {
  const months = monthsToRetirement(saver);
  const outlook = outlookOf(saver, months);
  const ledger = ledgerOf(saver, months, outlook.rises);
  const annuity = annuityOn(basis, contractOf(saver), months);
  const fields = { ...saver, yearByYear: false };
  const illustration = illustrate(annuity, { plan, outlook, ledger, fields, ageField: "retirementAge" }, notes);
  return { saver, plan, basis, illustration, outlook, terms: annuity.terms, life: annuity.annuitant as Life };
}

/** A year of retirement in one scenario. Its amounts are monthly, in whole cents of today's money. */
export interface Year {
  readonly age: number;
  /** What a first payment of 1 has become, for each month. */
  readonly worth: number;
  readonly income: number;
  readonly otherIncome: number;
  /** What the other incomes leave for the annuity to cover. */
  readonly left: number;
  readonly shortfall: number;
}

function inCents(amount: Money | string): number {
  return Math.round(100 * Number(amount));
}

export function yearsOf({ saver, illustration, outlook, terms, life }: Retirement, scenario: Scenario): Year[] {
  const worthAfter = worthByYear(outlook, scenario, terms);
  const first = inCents(illustration.income[scenario]);
  const need = inCents(saver.need);
  const others = saver.otherIncomes.map(({ amount, fromAge }) => ({ cents: inCents(amount), from: monthsOf(fromAge) }));
  return Array.from({ length: yearsShown(life) }, (_, years) => {
    const ageMonths = life.ageMonths + 12 * years;
    const worth = (worthAfter(years) * terms.frequency) / 12;
    const income = Math.round(first * worth);
    const otherIncome = others.reduce((sum, { cents, from }) => (from <= ageMonths ? sum + cents : sum), 0);
    const left = Math.max(0, need - otherIncome);
    return { age: ageMonths / 12, worth, income, otherIncome, left, shortfall: Math.max(0, left - income) };
  });
}
