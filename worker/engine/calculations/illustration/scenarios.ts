import { isUnderGuarantee, nominalRate, realRate } from "../../actuarial/interest.ts";
import { type Money, ONE } from "../../values/money.ts";
import type { Label, Notes } from "../../values/notes.ts";
import { type Text, text } from "../../values/text.ts";
import { type SaverFund, saverFund } from "../fund/growth.ts";
import type { Rises } from "../fund/premium.ts";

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
  readonly fundCharge: number;
  readonly todaysMoney: boolean;
}

export interface Account extends SaverFund {
  /** The yearly factor that is credited, before inflation and the fund charge are taken out: G in docs/method.md. */
  readonly credited: Money;
}

/** How money grows until retirement in each scenario. It is the same under every table. */
export interface Outlook {
  readonly assumptions: Assumptions;
  readonly months: number;
  /** Each year divides amounts by this: 1 + inflation for today's money, or else 1. */
  readonly deflator: Money;
  readonly rises: Rises;
  readonly scenarios: Record<Scenario, Account>;
  /** The projected scenario without the fund charge, against which the costs are measured. */
  readonly uncharged: Account;
  /** This account earns nothing above the deflator, so its balance is the total paid in. */
  readonly paid: Account;
  readonly deposit: Account;
}

export function outlookOf(assumptions: Assumptions, months: number): Outlook {
  const { interest, inflation, premiumGrowth, realReturn, spread, depositReturn, fundCharge, todaysMoney } =
    assumptions;
  const guarantee = ONE.plus(interest);
  const prices = ONE.plus(inflation);
  const premiums = ONE.plus(premiumGrowth);
  const deflator = todaysMoney ? prices : ONE;
  const premiumRise = rateBetween(premiums, deflator);
  const account = (credited: Money, charge = 0): Account => {
    const kept = charge ? credited.times(ONE.minus(charge)) : credited;
    const yearlyGrowth = kept.div(deflator);
    const rates = { rate: yearlyGrowth.minus(ONE).toNumber(), premiumRise, overPremiums: rateBetween(kept, premiums) };
    return Object.assign(saverFund(yearlyGrowth, rates, months), { credited });
  };
  const guaranteed = account(guarantee, fundCharge);
  const earning = (shift: number): Account =>
    isUnderGuarantee(realReturn + shift, inflation, interest)
      ? guaranteed
      : account(ONE.plus(realReturn).plus(shift).times(prices), fundCharge);
  const projected = earning(0);
  return {
    assumptions,
    months,
    deflator,
    rises: { premium: premiumRise, fee: todaysMoney ? 0 : inflation },
    scenarios: { guaranteed, low: earning(-spread), projected, high: earning(spread) },
    uncharged: fundCharge ? account(projected.credited) : projected,
    paid: account(deflator),
    deposit: account(ONE.plus(depositReturn).times(prices)),
  };
}

/** No fund or premium grows faster than this in a year, in the money that the answer is given in. */
export function fastestGrowth({
  interest,
  inflation,
  premiumGrowth,
  realReturn,
  spread,
  todaysMoney,
}: Assumptions): number {
  const nominal = Math.max(interest, premiumGrowth, nominalRate(realReturn + spread, inflation));
  return Math.max(0, todaysMoney ? realRate(nominal, inflation) : nominal);
}

/** How much faster one yearly factor grows than another. It divides in decimal, so that equal factors give exactly 0. */
export function rateBetween(factor: Money, other: Money): number {
  return factor.div(other).minus(ONE).toNumber();
}

const NAMES: Record<Scenario | "deposit" | "uncharged", Text> = {
  guaranteed: text("Guaranteed", "Garantizado"),
  low: text("Low", "Bajo"),
  projected: text("Projected", "Proyectado"),
  high: text("High", "Alto"),
  deposit: text("Deposit", "Plazo fijo"),
  uncharged: text("Without charges", "Sin gastos"),
};

export type AccountName = keyof typeof NAMES;

export function labelIn(name: AccountName, en: string, es: string): Label {
  return { en: `${NAMES[name].en}: ${en}`, es: `${NAMES[name].es}: ${es}`, account: name };
}

const DEFLATOR = text("Yearly divisor that gives today's money", "Divisor anual que lleva a dinero de hoy");
const NO_DEFLATOR = text("Each amount stays in the money of its day", "Cada importe queda en dinero de su día");

export function explainOutlook(outlook: Outlook, notes: Notes): void {
  if (!notes.explain) return;
  const { inflation, todaysMoney } = outlook.assumptions;
  if (todaysMoney) notes.explain(DEFLATOR, "deflator = 1 + inflation", { inflation }, outlook.deflator.toNumber());
  else notes.explain(NO_DEFLATOR, "deflator = 1", {}, 1);
  inEach((scenario) => explainAccount(scenario, outlook, notes));
}

export function explainAccount(name: AccountName, outlook: Outlook, { explain }: Notes): void {
  if (!explain) return;
  const { assumptions, months: n, deflator } = outlook;
  const { interest: i, inflation, premiumGrowth, realReturn, spread, depositReturn } = assumptions;
  const isScenario = name !== "deposit" && name !== "uncharged";
  const account = isScenario ? outlook.scenarios[name] : outlook[name];
  const fundCharge = isScenario ? assumptions.fundCharge : 0;
  const G = account.credited.toNumber();
  const d = deflator.toNumber();
  const floored = (shift: string): string => `max(1 + i, (1 + realReturn${shift}) * (1 + inflation))`;
  const [formula, values] = {
    guaranteed: ["1 + i", { i }] as const,
    low: [floored(" - spread"), { i, realReturn, spread, inflation }] as const,
    projected: [floored(""), { i, realReturn, inflation }] as const,
    uncharged: [floored(""), { i, realReturn, inflation }] as const,
    high: [floored(" + spread"), { i, realReturn, spread, inflation }] as const,
    deposit: ["(1 + depositReturn) * (1 + inflation)", { depositReturn, inflation }] as const,
  }[name];
  explain(labelIn(name, "yearly factor credited", "factor anual acreditado"), `G = ${formula}`, values, G);
  if (n === 0) return;
  const kept = account.credited.times(ONE.minus(fundCharge));
  const [g, factor]: [string, Record<string, number>] = fundCharge ? ["H", { H: kept.toNumber() }] : ["G", { G }];
  if (fundCharge)
    explain(
      labelIn(name, "the same after the fund charge", "lo mismo tras el cargo sobre el fondo"),
      "H = G * (1 - fundCharge)",
      { G, fundCharge },
      kept.toNumber(),
    );
  explain(
    labelIn(name, "what 1 paid today is worth at retirement", "cuánto vale al retirarse 1 aportado hoy"),
    `growth = (${g} / deflator)^(n/12)`,
    { ...factor, deflator: d, n },
    account.growth,
  );
  const isLevel = kept.eq(ONE.plus(premiumGrowth));
  explain(
    labelIn(
      name,
      "the same for a monthly premium that starts at 1",
      "lo mismo para un aporte mensual que empieza en 1",
    ),
    isLevel
      ? "accumulation = n * growth"
      : `accumulation = growth * (1 - ((1 + premiumGrowth) / ${g})^(n/12)) / (1 - ((1 + premiumGrowth) / ${g})^(1/12))`,
    { growth: account.growth, n, ...(!isLevel && { premiumGrowth, ...factor }) },
    account.accumulation,
  );
}
