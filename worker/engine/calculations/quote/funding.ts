import * as z from "zod/mini";
import type { Annuity } from "../../actuarial/annuity.ts";
import { afterFundCharge, realRate } from "../../actuarial/interest.ts";
import { described } from "../../input/field.ts";
import type { SavingFields } from "../../input/saving.ts";
import { centsIfSure, Money, ONE } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { text } from "../../values/text.ts";
import { pureAndGross, purePremium } from "../charges.ts";
import { amount, factorFigure, figure, netRateFigure, type Premium, premiumFigure } from "../figures.ts";
import { explainLedger, firstPure, type Ledger, warnIfFeeTakesPremium } from "../ledger.ts";
import { incomeFrom, payableFactor, priceOf } from "../pricing.ts";
import {
  compounded,
  fundedThrough,
  isMonthly,
  leftToFund,
  premiumThrough,
  premiumToBuild,
  type SaverFund,
  saverFund,
  WAYS_TO_PAY,
  type WayToPay,
} from "../saver-fund.ts";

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
  readonly doubles: Readonly<Record<"growth" | "accumulation" | "grossPerPure", number>>;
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
  const fund = saverFund({ yearlyGrowth, rate, premiumRise: 0, overPremiums: rate }, months);
  // One monthly premium is a single premium, and must round the same.
  return { ...fund, accumulation: months === 1 ? fund.growth : new Money(fund.accumulation) };
}

export function pricesAfter(months: number, { inflation, indexation }: FundTerms): Money {
  return compounded(ONE.plus(inflation).div(ONE.plus(indexation)), realRate(inflation, indexation), months);
}

const NET_RATE = text("Rate that the fund earns after its charge", "Tasa que gana el fondo, descontado su cargo");
const FIRST_PURE = text(
  "First monthly premium, net of charges and fee",
  "Primer aporte mensual, sin gastos ni cargo fijo",
);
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
  explainLedger(ledger, notes);
  const saved = savings.times(growth);
  if (!savings.isZero()) notes.explain?.(SAVED, "saved = savings * growth", { savings, growth }, saved);

  const { income, fund, funded, sent } =
    target === "income"
      ? fromIncome(goal.amount, factor, saved, notes)
      : fromPremium(goal, target, factor, saved, notes);
  const premium = (way: WayToPay): Premium => (sent && way === target ? sent : premiumFor(funded, way, goal, notes));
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

function premiumFor(funded: Money, way: WayToPay, goal: SavingGoal, notes: Notes): Premium {
  const { fund, ledger } = goal;
  if (way === "monthlyPremium" && isMonthly(ledger))
    return monthlyThrough(ledger, premiumThrough(ledger, funded, fund, notes), notes);
  return (
    premiumIfSure(funded, way, goal, notes) ??
    pureAndGross(premiumToBuild(funded, way, fund, notes), ledger.charges, WAYS_TO_PAY[way].gross, notes)
  );
}

function monthlyThrough(ledger: Ledger, gross: Money, notes: Notes): Premium {
  const [{ netShare: kept, levy }, pure] = [ledger.charges, firstPure(gross, ledger)];
  const formula = "pure = max(0, gross * kept / (1 + levy) - fee)";
  notes.explain?.(FIRST_PURE, formula, { gross, kept, levy, fee: ledger.fee }, pure);
  warnIfFeeTakesPremium(gross, ledger, notes);
  return { pure: notes.cents(pure), gross: notes.cents(gross) };
}

/** Converting a decimal is slow, so it is done once for all the tables. */
export function inDoubles(fund: SaverFund, { charges }: Ledger): SavingGoal["doubles"] {
  const grossPerPure = (1 + charges.levy) / Number(charges.netShare);
  return { growth: Number(fund.growth), accumulation: Number(fund.accumulation), grossPerPure };
}

/** Works out a premium in doubles, which is quicker. It gives nothing if a cent is in doubt, or the working is wanted. */
function premiumIfSure(funded: Money, way: WayToPay, { doubles }: SavingGoal, notes: Notes): Premium | undefined {
  if (notes.explain) return undefined;
  const estimate = Number(funded) / doubles[WAYS_TO_PAY[way].growsBy];
  const [pure, gross] = [centsIfSure(estimate), centsIfSure(estimate * doubles.grossPerPure)];
  return pure && gross ? { pure, gross } : undefined;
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
  const { funded, sent } = grownPremium(goal, way, notes);
  const fund = funded.plus(saved);
  notes.explain?.(FUND, "fund = saved + funded", { saved, funded }, fund);
  return { income: incomeFrom(fund, factor, notes), fund, funded, sent };
}

function grownPremium(goal: SavingGoal, way: WayToPay, notes: Notes): Pick<Outcome, "funded" | "sent"> {
  const { amount: gross, ledger, fund } = goal;
  if (way === "monthlyPremium" && isMonthly(ledger))
    return { sent: monthlyThrough(ledger, gross, notes), funded: fundedThrough(ledger, gross, fund, FUNDED, notes) };
  const { growsBy, pure: label } = WAYS_TO_PAY[way];
  const pure = purePremium(gross, ledger.charges, label, notes);
  const funded = pure.times(fund[growsBy]);
  notes.explain?.(FUNDED, `funded = pure * ${growsBy}`, { pure, [growsBy]: fund[growsBy] }, funded);
  return { funded, sent: { pure: notes.cents(pure), gross: notes.cents(gross) } };
}
