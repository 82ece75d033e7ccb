import { type SavingCharges, salesScaleOf } from "../../input/charges.ts";
import { policyMonthsOf } from "../../input/policy-years.ts";
import { isScheduled, type SaverSchedule } from "../../input/saver-schedule.ts";
import type { SavingFields } from "../../input/saving.ts";
import { chargesAt } from "../charges.ts";
import { closedForm } from "./closed-form.ts";
import { monthByMonth } from "./month-by-month.ts";
import type { MonthlyPremium, PaidPremium, Rises, Way } from "./premium.ts";
import { scheduleOf } from "./schedule.ts";
import type { LedgerTerms } from "./terms.ts";

/** Works out what a saver's premiums leave in her fund. See "The ledger" in docs/method.md. */
export interface Ledger {
  readonly terms: LedgerTerms;
  readonly singlePremium: Way<PaidPremium>;
  readonly monthlyPremium: Way<MonthlyPremium>;
}

export function ledgerOf(fields: SavingCharges & SaverSchedule, months: number, rises: Rises): Ledger {
  const policyMonths = policyMonthsOf(fields);
  const charges = chargesAt(fields, policyMonths);
  const schedule = months > 0 && isScheduled(fields) ? scheduleOf(fields, months) : undefined;
  const salesScale = salesScaleOf(fields);
  const terms = { months, policyMonths, charges, salesScale, fee: fields.monthlyFee, rises, schedule };
  const isEven = months === 0 || hasClosedForm(fields);
  return {
    terms,
    singlePremium: closedForm("singlePremium", terms),
    monthlyPremium: isEven ? closedForm("monthlyPremium", terms) : monthByMonth(terms),
  };
}

function hasClosedForm(fields: SavingCharges & SaverSchedule): boolean {
  return fields.monthlyFee.isZero() && salesScaleOf(fields).length === 1 && !isScheduled(fields);
}

const MONTHS_IN_A_UNIT_OF_WORK = 120;
const ROWS_IN_A_UNIT_OF_WORK = 4;

/** The work of following a ledger month by month under each table. */
export function ledgerWork(fields: Omit<SavingFields, "retirementAge"> & SaverSchedule, months: number): number {
  if (hasClosedForm(fields)) return 0;
  const rows = salesScaleOf(fields).length + (fields.pauses?.length ?? 0) + (fields.topUps?.length ?? 0);
  const passes = isScheduled(fields) ? 3 : 1;
  return fields.table.length * Math.ceil((passes * months) / MONTHS_IN_A_UNIT_OF_WORK + rows / ROWS_IN_A_UNIT_OF_WORK);
}
