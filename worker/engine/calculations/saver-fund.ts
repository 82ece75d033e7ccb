import { discount, monthlyAccumulation } from "../actuarial/interest.ts";
import { Money, ONE, ZERO } from "../values/money.ts";
import type { Notes } from "../values/notes.ts";
import { chargeAt, type Plan } from "../values/plan.ts";
import { type Text, text } from "../values/text.ts";
import { type Ledger, leastPremium, pureByMonth, pureFormula, worthToday } from "./ledger.ts";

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
  /** Each month's payments, where the ledger's charges or a schedule keep them from rising evenly. */
  readonly byMonth?: readonly number[];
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
  const growth = compounded(yearlyGrowth, rate, months);
  return { yearlyGrowth, rate, premiumRise, overPremiums, months, growth, accumulation: accumulated(rates, months) };
}

/** `rate` is the yearly factor less 1. Whole years are raised in decimal, so that an exact half cent stays exact. */
export function compounded(yearlyFactor: Money, rate: number, months: number): Money {
  const wholeYears = yearlyFactor.pow(Math.floor(months / 12));
  return months % 12 === 0 ? wholeYears : wholeYears.times(discount(rate, -(months % 12) / 12));
}

function accumulated({ premiumRise, overPremiums }: FundRates, months: number): number {
  return discount(premiumRise, -months / 12) * monthlyAccumulation(overPremiums, months);
}

/** The closed form, for a premium that rises evenly. `fundedThrough` serves any other. */
export function atRetirement({ growth, accumulation }: SaverFund, { opening, monthly }: Payments): Money {
  return opening.times(growth).plus(monthly.times(accumulation));
}

/** What a payment in each month grows to by retirement. */
export function grownByMonth({ growth, rate, months }: SaverFund, byMonth: readonly number[]): Money {
  return growth.times(worthToday(byMonth, rate)[months]);
}

/** Gives the balance after any number of months, as a double, before that month's premium is paid. */
export function balanceByMonth(fund: SaverFund, payments: Payments): (months: number) => number {
  const [opening, monthly] = [payments.opening.toNumber(), payments.monthly.toNumber()];
  const paid = payments.byMonth && worthToday(payments.byMonth, fund.rate);
  if (paid) return (months) => (opening + paid[months]) * discount(fund.rate, -months / 12);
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

/** A ledger that has to be followed month by month. */
export type MonthlyLedger = Ledger & Required<Pick<Ledger, "months">>;

export function isMonthly(ledger: Ledger): ledger is MonthlyLedger {
  return ledger.months !== undefined;
}

/** What a gross monthly premium grows to by retirement, through the ledger. */
export function fundedThrough(ledger: MonthlyLedger, gross: Money, fund: SaverFund, label: Text, notes: Notes): Money {
  const funded = grownByMonth(fund, pureByMonth(ledger.months, gross));
  if (notes.explain) {
    const { formula, values } = sumOverMonths(ledger, fund);
    notes.explain(label, `funded = ${formula}`, { gross, ...values }, funded);
  }
  return funded;
}

/** The least gross monthly premium that grows to `funded` by retirement, through the ledger. */
export function premiumThrough(ledger: MonthlyLedger, funded: Money, fund: SaverFund, notes: Notes): Money {
  const gross = new Money(leastPremium(funded.div(fund.growth).toNumber(), ledger.months, fund.rate));
  if (notes.explain) {
    const { formula, values } = sumOverMonths(ledger, fund);
    notes.explain(WAYS_TO_PAY.monthlyPremium.gross, `${formula} = funded → gross`, { ...values, funded }, gross);
  }
  return gross;
}

function sumOverMonths(ledger: Ledger, { growth, months: n }: SaverFund): ReturnType<typeof pureFormula> {
  const { formula, values } = pureFormula(ledger);
  return { formula: `Σ ${formula} * growth^((n - k)/n)`, values: { ...values, growth, n } };
}

/** The share of the fund that a saver gets on cashing it in, when the policy is so many months old. */
export function surrenderShare({ surrenderScale }: Plan, policyMonths: number): Money {
  return ONE.minus(chargeAt(surrenderScale, policyMonths));
}
