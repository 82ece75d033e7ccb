import * as z from "zod/mini";
import type { Annuity } from "../../actuarial/annuity.ts";
import { realRate } from "../../actuarial/interest.ts";
import { described } from "../../input/field.ts";
import { centsIfSure, Money, ONE } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { text } from "../../values/text.ts";
import { explainCharges, type PremiumCharges, pureAndGross, purePremium } from "../charges.ts";
import { amount, factorFigure, figure, type Premium, premiumFigure } from "../figures.ts";
import { incomeFrom, payableFactor, priceOf } from "../pricing.ts";
import { leftToFund, premiumToBuild, type SaverFund, saverFund, WAYS_TO_PAY, type WayToPay } from "../saver-fund.ts";

export const quoteFigures = z.object({
  factor: factorFigure,
  monthsToRetirement: figure("Also the number of monthly premiums."),
  income: amount("Each payment of the annuity."),
  fundAtRetirement: amount("The fund that buys the annuity."),
  singlePremium: described(premiumFigure, "One way to pay: once, today."),
  monthlyPremium: described(premiumFigure, "The other way: at the start of every month."),
});
type Quote = z.infer<typeof quoteFigures>;

export const TARGETS = ["income", "monthlyPremium", "singlePremium"] as const;
export type Target = (typeof TARGETS)[number];

/** The parts of a request that are the same under every table. */
export interface SavingGoal {
  readonly fund: SaverFund;
  readonly charges: PremiumCharges;
  readonly savings: Money;
  /** Says which figure `amount` is. A premium is given gross. */
  readonly target: Target;
  readonly amount: Money;
}

/** The contract's fund earns the technical rate alone. Premiums rise with indexation, so after it they are level. */
export function contractFund(interest: number, indexation: number, months: number): SaverFund {
  const rate = realRate(interest, indexation);
  const yearlyGrowth = ONE.plus(interest).div(ONE.plus(indexation));
  const fund = saverFund({ yearlyGrowth, rate, premiumRise: 0, overPremiums: rate }, months);
  // One monthly premium is a single premium, and must round the same.
  return { ...fund, accumulation: months === 1 ? fund.growth : new Money(fund.accumulation) };
}

const GROWTH = text("What 1 paid today grows to", "En cuánto se convierte 1 aportado hoy");
const ACCUMULATION = text("What 1 paid every month grows to", "En cuánto se convierte 1 aportado cada mes");
const SAVED = text("What today's savings grow to", "En cuánto se convierte lo ya ahorrado");
const TO_FUND = text("Part of the fund that premiums must build", "Parte del fondo que deben formar los aportes");
const FUNDED = text("What the premiums grow to", "En cuánto se convierten los aportes");
const FUND = text("Fund at retirement", "Fondo al retirarse");

/** Prices the saving for `annuity`, whose lives have their ages at retirement (Silva Quintana, 3.10). */
export function fundedQuote(annuity: Annuity, goal: SavingGoal, notes: Notes): Quote {
  const { charges, savings, target } = goal;
  const { months: n, rate: i, growth, accumulation } = goal.fund;
  const factor = payableFactor(annuity, "retirementAge", notes);
  notes.explain?.(GROWTH, "growth = (1 + i)^(n/12)", { i, n }, growth);
  if (i === 0) notes.explain?.(ACCUMULATION, "accumulation = n", { n }, accumulation);
  else
    notes.explain?.(ACCUMULATION, "accumulation = (growth - 1) / (1 - (1 + i)^(-1/12))", { growth, i }, accumulation);
  explainCharges(charges, notes);
  const saved = savings.times(growth);
  if (!savings.isZero()) notes.explain?.(SAVED, "saved = savings * growth", { savings, growth }, saved);

  const { income, fund, funded, sent } =
    target === "income"
      ? fromIncome(goal.amount, factor, saved, notes)
      : fromPremium(goal, target, factor, saved, notes);
  const premium = (way: WayToPay): Premium =>
    sent && way === target
      ? sent
      : (premiumIfSure(funded, way, goal, notes) ??
        pureAndGross(premiumToBuild(funded, way, goal.fund, notes), charges, WAYS_TO_PAY[way].gross, notes));
  return {
    factor,
    monthsToRetirement: n,
    income: notes.cents(income),
    fundAtRetirement: notes.cents(fund),
    singlePremium: premium("singlePremium"),
    monthlyPremium: premium("monthlyPremium"),
  };
}

/** Works out a premium in doubles, which is quicker. It gives nothing if a cent is in doubt, or the working is wanted. */
function premiumIfSure(funded: Money, way: WayToPay, { fund, charges }: SavingGoal, notes: Notes): Premium | undefined {
  if (notes.explain) return undefined;
  const estimate = Number(funded) / Number(fund[WAYS_TO_PAY[way].growsBy]);
  const [pure, gross] = [estimate, (estimate * (1 + charges.levy)) / Number(charges.netShare)].map(centsIfSure);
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
  const { growsBy, pure: label } = WAYS_TO_PAY[way];
  const pure = purePremium(goal.amount, goal.charges, label, notes);
  const funded = pure.times(goal.fund[growsBy]);
  notes.explain?.(FUNDED, `funded = pure * ${growsBy}`, { pure, [growsBy]: goal.fund[growsBy] }, funded);
  const fund = funded.plus(saved);
  notes.explain?.(FUND, "fund = saved + funded", { saved, funded }, fund);
  const sent = { pure: notes.cents(pure), gross: notes.cents(goal.amount) };
  return { income: incomeFrom(fund, factor, notes), fund, funded, sent };
}
