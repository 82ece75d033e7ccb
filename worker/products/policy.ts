import { type CalendarDate, completedMonths } from "./calendar.ts";
import type { MonthRates } from "./crediting.ts";
import type { Money } from "./money.ts";
import type { Plan } from "./plan-terms.ts";
import type { Charges } from "./premium.ts";

export const MOVEMENT_TYPES = ["premium", "extra-premium", "withdrawal"] as const;

export interface Movement {
  readonly date: CalendarDate;
  readonly type: (typeof MOVEMENT_TYPES)[number];
  readonly amount: Money;
  /** A withdrawal free of the surrender charge. */
  readonly special: boolean;
}

export interface PolicyMonth extends MonthRates {
  /** `YYYY-MM` */
  readonly month: string;
  /** τ: how much the annuity tariff rose at the month's end. */
  readonly tariffIncrease: number;
}

/** A policy while saving, over consecutive months. Opening balances are those at the end of the month before. */
export interface Policy extends Charges {
  readonly interest: number;
  readonly transferShare: number;
  readonly startDate: CalendarDate;
  readonly openingFund: Money;
  readonly openingRecompositionFund: Money;
  readonly normalPremium: Money | undefined;
  readonly months: readonly PolicyMonth[];
  readonly movements: readonly Movement[];
  /** In the month after the last one listed. */
  readonly exitDate: CalendarDate | undefined;
  readonly specialExit: boolean;
}

export function surrenderCharge(scale: Plan["surrenderScale"], startDate: CalendarDate, date: CalendarDate): number {
  const policyYears = completedMonths(startDate, date) / 12;
  return scale.findLast(({ fromYear }) => policyYears >= fromYear)?.charge ?? 0;
}
