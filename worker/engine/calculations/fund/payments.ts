import { discount, monthlyAccumulation, realRate } from "../../actuarial/interest.ts";
import { Money } from "../../values/money.ts";
import type { Explain } from "../../values/notes.ts";
import type { Text } from "../../values/text.ts";
import { accumulated, type FundRates, type SaverFund } from "./growth.ts";

/** A part of a formula in the working, with its operands. */
export interface Term {
  readonly formula: string;
  readonly values: Record<string, number | Money>;
}

/** Words a step of the working, under the name of the account that it is about. */
export type Labeller = (en: string, es: string) => Text;

/** What is paid into an account at the start of each month until retirement. */
export interface MonthlyPayments {
  byMonth(): readonly number[];
  /** What they grow to by retirement, and how the fund's formula says so. */
  grown(fund: SaverFund, label: Labeller, explain?: Explain): Term & { readonly value: Money };
  /** Gives the account's balance after any number of months, before that month's payment. */
  balance(rates: FundRates, opening: number): (months: number) => number;
  /** What the first twelve are worth today, at a yearly rate. */
  firstYear(rate: number): Money;
}

/** Payments that rise evenly, by `rise` a year, have closed forms. */
export function evenPayments(premium: Money, months: number, rise: number): MonthlyPayments {
  return {
    byMonth: () => Array.from({ length: months }, (_, month) => premium.toNumber() * discount(rise, -month / 12)),
    grown: ({ accumulation }) => ({
      value: premium.times(accumulation),
      formula: "premium * accumulation",
      values: { premium, accumulation },
    }),
    balance(rates, opening) {
      const first = premium.toNumber();
      return (elapsed) => opening * discount(rates.rate, -elapsed / 12) + first * accumulated(rates, elapsed);
    },
    firstYear(rate) {
      const real = realRate(rise, rate);
      return premium.times(monthlyAccumulation(real, Math.min(12, months)) * discount(real, 1 / 12));
    },
  };
}

/** Any other payments are added up one by one. */
export function listedPayments(amounts: readonly number[]): MonthlyPayments {
  return {
    byMonth: () => amounts,
    grown: (fund) => ({
      value: grownByMonth(fund, amounts),
      formula: "Σ gross(k) * growth^((n - k)/n)",
      values: { n: fund.months },
    }),
    balance({ rate }, opening) {
      const paid = worthToday(amounts, rate);
      return (elapsed) => (opening + paid[elapsed]) * discount(rate, -elapsed / 12);
    },
    firstYear: (rate) => new Money(worthToday(amounts.slice(0, 12), rate)[Math.min(12, amounts.length)]),
  };
}

/** What a payment in each month grows to by retirement. */
export function grownByMonth({ growth, rate, months }: SaverFund, amounts: readonly number[]): Money {
  return growth.times(worthToday(amounts, rate)[months]);
}

/** What the payments of the first k months are worth today, for every k from 0, in a fund that earns `rate`. */
function worthToday(amounts: readonly number[], rate: number): number[] {
  const sums = [0];
  for (const [month, amount] of amounts.entries()) sums.push(sums[month] + amount * discount(rate, month / 12));
  return sums;
}
