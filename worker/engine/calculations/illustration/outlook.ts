import { discount, growthOver, monthlyAccumulation } from "../../actuarial/interest.ts";
import { Money, ONE } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { type Text, text } from "../../values/text.ts";

export type Scenario = "guaranteed" | "low" | "projected" | "high";

export function inEach<Value>(valueIn: (scenario: Scenario) => Value): Record<Scenario, Value> {
  return {
    guaranteed: valueIn("guaranteed"),
    low: valueIn("low"),
    projected: valueIn("projected"),
    high: valueIn("high"),
  };
}

export interface Assumptions {
  readonly interest: number;
  readonly inflation: number;
  readonly premiumGrowth: number;
  readonly realReturn: number;
  readonly spread: number;
  readonly depositReturn: number;
  readonly todaysMoney: boolean;
}

/** Money that is credited one yearly factor. Amounts are in the money that the answer is given in. */
export interface Account {
  /** G */
  readonly credited: Money;
  /** G over the yearly deflator, less 1. */
  readonly rate: number;
  /** What 1 paid today is worth at retirement. */
  readonly growth: Money;
  /** What a monthly premium that starts at 1 is worth after so many months. */
  accumulation(months: number): number;
}

/** The years until retirement, the same under every table. */
export interface Outlook extends Assumptions {
  readonly months: number;
  /** 1 + π in today's money, else 1. */
  readonly deflator: Money;
  readonly scenarios: Record<Scenario, Account>;
  /** Keeps the worth that each payment had on its own day, and so adds up what was paid in. */
  readonly paid: Account;
  readonly deposit: Account;
}

export function outlookOf(assumptions: Assumptions, months: number): Outlook {
  const { interest, inflation, premiumGrowth, realReturn, spread, depositReturn, todaysMoney } = assumptions;
  const [guarantee, prices, premiums] = [ONE.plus(interest), ONE.plus(inflation), ONE.plus(premiumGrowth)];
  const deflator = todaysMoney ? prices : ONE;
  const premiumRise = rateBetween(premiums, deflator);
  const account = (credited: Money): Account => {
    const overPremiums = rateBetween(credited, premiums);
    const yearlyGrowth = credited.div(deflator);
    const rate = yearlyGrowth.minus(ONE).toNumber();
    return {
      credited,
      rate,
      growth: growthOver(yearlyGrowth, rate, months),
      accumulation: (elapsed) => discount(premiumRise, -elapsed / 12) * monthlyAccumulation(overPremiums, elapsed),
    };
  };
  const floored = (shift: number): Account =>
    account(Money.max(guarantee, ONE.plus(realReturn).plus(shift).times(prices)));
  return {
    interest,
    inflation,
    premiumGrowth,
    realReturn,
    spread,
    depositReturn,
    todaysMoney,
    months,
    deflator,
    scenarios: { guaranteed: account(guarantee), low: floored(-spread), projected: floored(0), high: floored(spread) },
    paid: account(deflator),
    deposit: account(ONE.plus(depositReturn).times(prices)),
  };
}

/** How much faster one yearly factor grows than another. In decimal, so that equal factors give exactly 0. */
export function rateBetween(factor: Money, other: Money): number {
  return factor.div(other).minus(ONE).toNumber();
}

/** What is in an account today, and the first monthly premium. */
export interface Payments {
  readonly opening: Money;
  readonly monthly: Money;
}

export function atRetirement(account: Account, { opening, monthly }: Payments, { months }: Outlook): Money {
  return opening.times(account.growth).plus(monthly.times(account.accumulation(months)));
}

const NAMES: Record<Scenario | "deposit", Text> = {
  guaranteed: text("Guaranteed", "Garantizado"),
  low: text("Low", "Bajo"),
  projected: text("Projected", "Proyectado"),
  high: text("High", "Alto"),
  deposit: text("Deposit", "Plazo fijo"),
};

export function labelIn(name: keyof typeof NAMES, en: string, es: string): Text {
  return text(`${NAMES[name].en}: ${en}`, `${NAMES[name].es}: ${es}`);
}

export function explainAccount(name: keyof typeof NAMES, outlook: Outlook, { explain }: Notes): void {
  if (!explain) return;
  const { interest: i, inflation, premiumGrowth, realReturn, spread, depositReturn, months: n, deflator } = outlook;
  const account = name === "deposit" ? outlook.deposit : outlook.scenarios[name];
  const [G, d] = [account.credited.toNumber(), deflator.toNumber()];
  const floored = (shift: string): string => `max(1 + i, (1 + realReturn${shift}) * (1 + inflation))`;
  const [formula, values] = {
    guaranteed: ["1 + i", { i }] as const,
    low: [floored(" - spread"), { i, realReturn, spread, inflation }] as const,
    projected: [floored(""), { i, realReturn, inflation }] as const,
    high: [floored(" + spread"), { i, realReturn, spread, inflation }] as const,
    deposit: ["(1 + depositReturn) * (1 + inflation)", { depositReturn, inflation }] as const,
  }[name];
  explain(labelIn(name, "yearly factor credited", "factor anual acreditado"), `G = ${formula}`, values, G);
  if (n === 0) return;
  explain(
    labelIn(name, "what 1 paid today is worth at retirement", "cuánto vale al retirarse 1 aportado hoy"),
    "growth = (G / deflator)^(n/12)",
    { G, deflator: d, n },
    account.growth,
  );
  const isLevel = account.credited.eq(ONE.plus(premiumGrowth));
  explain(
    labelIn(
      name,
      "the same for a monthly premium that starts at 1",
      "lo mismo para un aporte mensual que empieza en 1",
    ),
    isLevel
      ? "accumulation = n * growth"
      : "accumulation = growth * (1 - ((1 + premiumGrowth) / G)^(n/12)) / (1 - ((1 + premiumGrowth) / G)^(1/12))",
    { growth: account.growth, n, ...(!isLevel && { premiumGrowth, G }) },
    account.accumulation(n),
  );
}
