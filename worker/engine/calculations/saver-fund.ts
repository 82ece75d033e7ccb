import { discount, monthlyAccumulation } from "../actuarial/interest.ts";
import { type Money, ONE, ZERO } from "../values/money.ts";
import type { Notes } from "../values/notes.ts";
import type { Plan } from "../values/plan.ts";
import { text } from "../values/text.ts";

/** How a fund and its premiums grow each year, in the money that the answer is given in. */
export interface FundRates {
  /** What 1 in the fund becomes in a year. It is a decimal, so that an exact half cent stays exact. */
  readonly yearlyGrowth: Money;
  /** `yearlyGrowth` less 1. */
  readonly rate: number;
  /** The yearly rise of the monthly premium. */
  readonly premiumRise: number;
  /** How much faster the fund grows than the premium does. */
  readonly overPremiums: number;
}

/** What is in the fund today, and the first monthly premium. */
export interface Payments {
  readonly opening: Money;
  readonly monthly: Money;
}

/** A saver's fund until retirement. No death is priced before then, because the heirs would be paid the fund. */
export interface SaverFund extends FundRates {
  readonly months: number;
  /** What 1 paid today is worth at retirement. */
  readonly growth: Money;
  /** What a monthly premium that starts at 1 is worth at retirement. */
  readonly accumulation: Money | number;
}

export function saverFund(rates: FundRates, months: number): SaverFund {
  const { yearlyGrowth, rate, premiumRise, overPremiums } = rates;
  const wholeYears = yearlyGrowth.pow(Math.floor(months / 12));
  const growth = months % 12 === 0 ? wholeYears : wholeYears.times(discount(rate, -(months % 12) / 12));
  return { yearlyGrowth, rate, premiumRise, overPremiums, months, growth, accumulation: accumulated(rates, months) };
}

function accumulated({ premiumRise, overPremiums }: FundRates, months: number): number {
  return discount(premiumRise, -months / 12) * monthlyAccumulation(overPremiums, months);
}

export function atRetirement({ growth, accumulation }: SaverFund, { opening, monthly }: Payments): Money {
  return opening.times(growth).plus(monthly.times(accumulation));
}

/** Gives the balance after any number of months, as a double, before that month's premium is paid. */
export function balanceByMonth(fund: SaverFund, payments: Payments): (months: number) => number {
  const [opening, monthly] = [payments.opening.toNumber(), payments.monthly.toNumber()];
  return (months) => opening * discount(fund.rate, -months / 12) + monthly * accumulated(fund, months);
}

/** For each way to pay: the property of `SaverFund` that multiplies the premium, and its labels in the working. */
export const WAYS_TO_PAY = {
  singlePremium: {
    growsBy: "growth",
    pure: text("Single premium, net of charges", "Aporte único, sin gastos"),
    gross: text("Single premium, charges included", "Aporte único, con gastos"),
  },
  monthlyPremium: {
    growsBy: "accumulation",
    pure: text("Monthly premium, net of charges", "Aporte mensual, sin gastos"),
    gross: text("Monthly premium, charges included", "Aporte mensual, con gastos"),
  },
} as const;
export type WayToPay = keyof typeof WAYS_TO_PAY;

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

/** The pure premium that grows to `funded` by retirement. */
export function premiumToBuild(funded: Money, way: WayToPay, fund: SaverFund, notes: Notes): Money {
  if (fund.months === 0) return funded;
  const { growsBy, pure: label } = WAYS_TO_PAY[way];
  const pure = funded.div(fund[growsBy]);
  notes.explain?.(label, `pure = funded / ${growsBy}`, { funded, [growsBy]: fund[growsBy] }, pure);
  return pure;
}

/** The share of the fund that a saver gets on cashing it in, when the policy is so many months old. */
export function surrenderShare({ surrenderScale }: Plan, policyMonths: number): Money {
  return ONE.minus(surrenderScale.filter(({ fromYear }) => policyMonths >= 12 * fromYear).at(-1)?.charge ?? 0);
}
