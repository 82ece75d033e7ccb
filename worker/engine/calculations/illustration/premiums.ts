import { type Money, ZERO } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { leftToFund, type SaverFund } from "../fund/growth.ts";
import type { Ledger } from "../fund/ledger.ts";
import type { MonthlyPayments } from "../fund/payments.ts";
import type { MonthlyPremium, PaidPremium } from "../fund/premium.ts";
import { grownTopUps } from "../fund/schedule.ts";
import { explainTerms } from "../fund/terms.ts";
import { priceOf } from "../pricing.ts";
import { labelIn } from "./scenarios.ts";

/** The amounts that were sent. Premiums are gross. */
export interface Amounts {
  readonly savings: Money;
  readonly singlePremium?: Money;
  readonly monthlyPremium?: Money;
  readonly income?: Money;
  /** `income` finds the single premium, even with months left to pay in. */
  readonly paysOnce?: boolean;
}

/** What is in an account today, and what is added to it each month. */
export interface Deposits {
  readonly opening: Money;
  readonly monthly: MonthlyPayments;
}

export interface Premiums {
  /** The two premiums, as they were sent or found. */
  readonly single: PaidPremium;
  readonly monthly: MonthlyPremium;
  /** What the saver hands over, savings included. */
  readonly gross: Deposits;
  /** What reaches the fund. */
  readonly pure: Deposits;
}

const TO_FUND = labelIn("projected", "part of the fund left to pay for", "parte del fondo que falta aportar");

/** Gives the premiums that were sent and, for a wanted income, the one that buys it in the `projected` fund. */
export function premiumsOf(
  { savings, singlePremium = ZERO, monthlyPremium = ZERO, income, paysOnce }: Amounts,
  ledger: Ledger,
  projected: SaverFund,
  factor: number,
  notes: Notes,
): Premiums {
  const { explain } = notes;
  explainTerms(ledger.terms, notes);
  let single = ledger.singlePremium.paying(singlePremium, singlePremium.isZero() ? undefined : explain);
  let monthly = ledger.monthlyPremium.paying(monthlyPremium, monthlyPremium.isZero() ? undefined : explain);
  if (income) {
    const { months, growth } = projected;
    const fund = priceOf(income, factor, notes);
    const opening = savings.plus(single.pure());
    const extra = grownTopUps(ledger.terms.schedule, projected, (en, es) => labelIn("projected", en, es), explain);
    const funded = leftToFund(fund, opening.times(growth).plus(extra ?? ZERO), notes);
    const formula = `funded = max(0, fund - opening * growth${extra ? " - extra" : ""})`;
    explain?.(TO_FUND, formula, { fund, opening, growth, ...(extra && { extra }) }, funded);
    if (months === 0 || paysOnce) single = ledger.singlePremium.building(funded, projected, explain);
    else monthly = ledger.monthlyPremium.building(funded, projected, explain);
  }
  return {
    single,
    monthly,
    gross: { opening: savings.plus(single.gross), monthly: monthly.paid() },
    pure: { opening: savings.plus(single.pure()), monthly: monthly.invested() },
  };
}

/** Gives an account's balance after any number of months, as a double, before that month's premium is paid. */
export function balanceByMonth(account: SaverFund, { opening, monthly }: Deposits): (months: number) => number {
  return monthly.balance(account, opening.toNumber());
}
