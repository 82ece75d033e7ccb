import { discount, monthlyAccumulation } from "../../actuarial/interest.ts";
import { type Money, ZERO } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { text } from "../../values/text.ts";

/** How a fund and its premiums grow each year, in the money that the answer is given in. */
export interface FundRates {
  readonly rate: number;
  /** The yearly rise of the monthly premium. */
  readonly premiumRise: number;
  /** How much faster the fund grows than the premium does. */
  readonly overPremiums: number;
}

/** A saver's fund until retirement. No death is priced before then, because the heirs would be paid the fund. */
export interface SaverFund extends FundRates {
  readonly months: number;
  /** What 1 paid today is worth at retirement. */
  readonly growth: Money;
  /** What a monthly premium that starts at 1 is worth at retirement. */
  readonly accumulation: Money | number;
}

/** `yearlyGrowth` is 1 plus the fund's rate, as a decimal. */
export function saverFund(yearlyGrowth: Money, rates: FundRates, months: number): SaverFund {
  const { rate, premiumRise, overPremiums } = rates;
  const growth = compounded(yearlyGrowth, rate, months);
  return { rate, premiumRise, overPremiums, months, growth, accumulation: accumulated(rates, months) };
}

/** `rate` is the yearly factor less 1. Whole years are raised in decimal, so that an exact half cent stays exact. */
export function compounded(yearlyFactor: Money, rate: number, months: number): Money {
  const wholeYears = yearlyFactor.pow(Math.floor(months / 12));
  return months % 12 === 0 ? wholeYears : wholeYears.times(discount(rate, -(months % 12) / 12));
}

/** What a monthly premium that starts at 1 grows to. */
export function accumulated({ premiumRise, overPremiums }: FundRates, months: number): number {
  return discount(premiumRise, -months / 12) * monthlyAccumulation(overPremiums, months);
}

const SAVINGS_SUFFICE = text(
  "The savings alone buy more than the income asked for. No premium is needed, and the income shown is what they buy.",
  "Lo ya ahorrado compra más que la renta pedida. No hace falta aportar, y la renta que se muestra es la que compra ese ahorro.",
);

/** The part of the fund needed at retirement that premiums must build, when savings will have grown to `saved`. */
export function leftToFund(needed: Money, saved: Money, notes: Notes): Money {
  if (saved.lte(needed)) return needed.minus(saved);
  notes.warn("savings_exceed_target", SAVINGS_SUFFICE);
  return ZERO;
}
