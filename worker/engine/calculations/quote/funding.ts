import * as z from "zod/mini";
import type { Annuity } from "../../actuarial/annuity.ts";
import { afterFundCharge, realRate } from "../../actuarial/interest.ts";
import { described } from "../../input/field.ts";
import type { SavingFields } from "../../input/saving.ts";
import { Money, ONE } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { text } from "../../values/text.ts";
import { amount, factorFigure, figure, netRateFigure, type Premium, premiumFigure } from "../figures.ts";
import { compounded, leftToFund, type SaverFund, saverFund } from "../fund/growth.ts";
import type { Ledger } from "../fund/ledger.ts";
import type { PaidPremium, WayToPay } from "../fund/premium.ts";
import { explainTerms } from "../fund/terms.ts";
import { incomeFrom, payableFactor, priceOf } from "../pricing.ts";

export const quoteFigures = z.object({
  factor: factorFigure,
  monthsToRetirement: figure("Also the number of monthly premiums."),
  income: amount("Each payment of the annuity."),
  incomeToday: amount("What that first payment would buy, in today's money."),
  fundAtRetirement: amount("The fund that buys the annuity."),
  singlePremium: described(premiumFigure, "One way to pay: once, today."),
  monthlyPremium: described(premiumFigure, "The other way: at the start of every month. `pure` is the first month's."),
  netGuaranteedRate: netRateFigure,
});
type Quote = z.infer<typeof quoteFigures>;

export const TARGETS = ["income", "monthlyPremium", "singlePremium"] as const;
export type Target = (typeof TARGETS)[number];

type FundTerms = Pick<SavingFields, "interest" | "indexation" | "fundCharge"> & { readonly inflation: number };

/** The parts of a request that are the same under every table. */
export interface SavingGoal {
  readonly fund: SaverFund;
  readonly ledger: Ledger;
  readonly terms: FundTerms;
  /** What costs 1 today costs this at retirement, in the money of the answer. */
  readonly prices: Money;
  readonly savings: Money;
  /** Says which figure `amount` is. A premium is given gross. */
  readonly target: Target;
  readonly amount: Money;
}

/** The contract's fund earns the technical rate alone. Premiums rise with indexation, so after it they are level. */
export function contractFund({ interest, indexation, fundCharge }: FundTerms, months: number): SaverFund {
  const rate = afterFundCharge(realRate(interest, indexation), fundCharge);
  const credited = fundCharge ? ONE.plus(interest).times(ONE.minus(fundCharge)) : ONE.plus(interest);
  const yearlyGrowth = indexation ? credited.div(ONE.plus(indexation)) : credited;
  const fund = saverFund(yearlyGrowth, { rate, premiumRise: 0, overPremiums: rate }, months);
  // One monthly premium is a single premium, and must round the same.
  return { ...fund, accumulation: months === 1 ? fund.growth : new Money(fund.accumulation) };
}

export function pricesAfter(months: number, { inflation, indexation }: FundTerms): Money {
  return compounded(ONE.plus(inflation).div(ONE.plus(indexation)), realRate(inflation, indexation), months);
}

const NET_RATE = text("Rate that the fund earns after its charge", "Tasa que gana el fondo, descontado su cargo");
const GROWTH = text("What 1 paid today grows to", "En cuánto se convierte 1 aportado hoy");
const ACCUMULATION = text("What 1 paid every month grows to", "En cuánto se convierte 1 aportado cada mes");
const SAVED = text("What today's savings grow to", "En cuánto se convierte lo ya ahorrado");
const TO_FUND = text("Part of the fund that premiums must build", "Parte del fondo que deben formar los aportes");
const FUNDED = text("What the premiums grow to", "En cuánto se convierten los aportes");
const TODAY = text("That income in today's money", "Esa renta en dinero de hoy");
const FUND = text("Fund at retirement", "Fondo al retirarse");

/** Prices the saving for `annuity`, whose lives have their ages at retirement (Silva Quintana, 3.10). */
export function fundedQuote(annuity: Annuity, goal: SavingGoal, notes: Notes): Quote {
  const { ledger, savings, target, terms } = goal;
  const { months: n, growth } = goal.fund;
  const factor = payableFactor(annuity, "retirementAge", notes);
  explainGrowth(goal, notes);
  explainTerms(ledger.terms, notes);
  const saved = savings.times(growth);
  if (!savings.isZero()) notes.explain?.(SAVED, "saved = savings * growth", { savings, growth }, saved);

  const { income, fund, funded, sent } =
    target === "income"
      ? fromIncome(goal.amount, factor, saved, notes)
      : fromPremium(goal, target, factor, saved, notes);
  const premium = (way: WayToPay): Premium =>
    sent && way === target ? sent : inCents(ledger[way].building(funded, goal.fund, notes.explain), notes);
  return {
    factor,
    monthsToRetirement: n,
    income: notes.cents(income),
    incomeToday: notes.cents(inTodaysMoney(income.toDecimalPlaces(2), goal, notes)),
    fundAtRetirement: notes.cents(fund),
    singlePremium: premium("singlePremium"),
    monthlyPremium: premium("monthlyPremium"),
    netGuaranteedRate: afterFundCharge(terms.interest, terms.fundCharge),
  };
}

function inTodaysMoney(income: Money, { prices, terms, fund }: SavingGoal, notes: Notes): Money {
  const { inflation, indexation } = terms;
  const today = income.div(prices);
  const formula = `today = income / ${indexation ? "((1 + inflation) / (1 + indexation))" : "(1 + inflation)"}^(n/12)`;
  notes.explain?.(TODAY, formula, { income, inflation, ...(indexation && { indexation }), n: fund.months }, today);
  return today;
}

function explainGrowth({ fund, terms: { interest, indexation, fundCharge } }: SavingGoal, { explain }: Notes): void {
  if (!explain) return;
  const { months: n, rate, growth, accumulation } = fund;
  if (fundCharge)
    explain(NET_RATE, "j = (1 + i) * (1 - fundCharge) - 1", { i: realRate(interest, indexation), fundCharge }, rate);
  const i = fundCharge ? "j" : "i";
  explain(GROWTH, `growth = (1 + ${i})^(n/12)`, { [i]: rate, n }, growth);
  if (rate === 0) explain(ACCUMULATION, "accumulation = n", { n }, accumulation);
  else
    explain(
      ACCUMULATION,
      `accumulation = (growth - 1) / (1 - (1 + ${i})^(-1/12))`,
      { growth, [i]: rate },
      accumulation,
    );
}

function inCents(premium: PaidPremium, notes: Notes): Premium {
  premium.warn(notes);
  return { pure: notes.cents(premium.pure(notes.explain)), gross: notes.cents(premium.gross) };
}

interface Outcome {
  income: Money;
  fund: Money;
  /** The part of the fund that comes from premiums. */
  funded: Money;
  /** The premium that was given, which comes back unchanged. */
  sent?: Premium;
}

function fromIncome(income: Money, factor: number, saved: Money, notes: Notes): Outcome {
  const fund = priceOf(income, factor, notes);
  const funded = leftToFund(fund, saved, notes);
  notes.explain?.(TO_FUND, "funded = max(0, fund - saved)", { fund, saved }, funded);
  return saved.lte(fund) ? { income, fund, funded } : { income: incomeFrom(saved, factor, notes), fund: saved, funded };
}

function fromPremium(goal: SavingGoal, way: WayToPay, factor: number, saved: Money, notes: Notes): Outcome {
  const premium = goal.ledger[way].paying(goal.amount, notes.explain);
  const sent = inCents(premium, notes);
  const funded = premium.funded(goal.fund, FUNDED, notes.explain);
  const fund = funded.plus(saved);
  notes.explain?.(FUND, "fund = saved + funded", { saved, funded }, fund);
  return { income: incomeFrom(fund, factor, notes), fund, funded, sent };
}
