import * as z from "zod/mini";
import type { Annuity } from "../../actuarial/annuity.ts";
import { growthOver, monthlyAccumulation, realRate } from "../../actuarial/interest.ts";
import { described } from "../../input/field.ts";
import type { Charges } from "../../input/saving.ts";
import { centsIfSure, Money, ONE, ZERO } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import type { Plan } from "../../values/plan.ts";
import { text } from "../../values/text.ts";
import {
  explainKept,
  grossedUp,
  type Kept,
  keptUnder,
  nettedDown,
  pureOf,
  WAYS_TO_PAY,
  warnThatSavingsSuffice,
} from "../charges.ts";
import { amount, factorFigure, figure, type Premium, premiumFigure } from "../figures.ts";
import { incomeFrom, payableFactor, priceOf } from "../pricing.ts";

/** How premiums grow until retirement. There is no mortality before it: the fund is paid out on death. */
interface SavingPeriod {
  readonly months: number;
  /** After indexation. */
  readonly interest: number;
  readonly kept: Kept;
  /** uⁿ: what 1 paid now grows to. */
  readonly growth: Money;
  /** u + u² + … + uⁿ: what 1 paid at the start of every month grows to. */
  readonly accumulation: Money;
  /** The same three, as doubles. */
  readonly estimates: Readonly<Record<"kept" | "growth" | "accumulation", number>>;
}

const GROWTH = text("What 1 paid today grows to", "En cuánto se convierte 1 aportado hoy");
const ACCUMULATION = text("What 1 paid every month grows to", "En cuánto se convierte 1 aportado cada mes");

type Terms = Charges & { readonly interest: number; readonly indexation: number };

// By months, which ages bound. Working one out takes as long as the rest of a quote's arithmetic.
const onPlanTerms = new WeakMap<Plan, SavingPeriod[]>();

export function savingPeriod(months: number, terms: Terms, plan: Plan): SavingPeriod {
  const { interest, indexation, adminCharge, salesCharge, levy } = terms;
  const { admin, sales } = plan.charges;
  if (
    interest !== plan.interest ||
    indexation !== 0 ||
    adminCharge !== admin ||
    salesCharge !== sales ||
    levy !== plan.charges.levy
  )
    return compounded(months, terms);
  if (!onPlanTerms.has(plan)) onPlanTerms.set(plan, []);
  const periods = onPlanTerms.get(plan) ?? [];
  periods[months] ??= compounded(months, terms);
  return periods[months];
}

function compounded(months: number, terms: Terms): SavingPeriod {
  const { interest: nominalInterest, indexation } = terms;
  const interest = realRate(nominalInterest, indexation);
  const nominalGrowth = ONE.plus(nominalInterest);
  const yearlyGrowth = indexation === 0 ? nominalGrowth : nominalGrowth.div(ONE.plus(indexation));
  const growth = growthOver(yearlyGrowth, interest, months);
  // One monthly premium is a single premium, and must round the same.
  const accumulation = months === 1 ? growth : new Money(monthlyAccumulation(interest, months));
  const kept = keptUnder(terms);
  const estimates = {
    kept: pureOf(ONE, kept).toNumber(),
    growth: growth.toNumber(),
    accumulation: accumulation.toNumber(),
  };
  return { months, interest, kept, growth, accumulation, estimates };
}

function explainSavingPeriod({ months: n, interest: i, growth, accumulation }: SavingPeriod, notes: Notes): void {
  notes.explain?.(GROWTH, "growth = (1 + i)^(n/12)", { i, n }, growth);
  if (i === 0) notes.explain?.(ACCUMULATION, "accumulation = n", { n }, accumulation);
  else
    notes.explain?.(ACCUMULATION, "accumulation = (growth - 1) / (1 - (1 + i)^(-1/12))", { growth, i }, accumulation);
}

export const TARGETS = ["income", "monthlyPremium", "singlePremium"] as const;
export type Target = (typeof TARGETS)[number];
type WayToPay = Exclude<Target, "income">;

/** What a saver asks, the same under every table. */
export interface SavingGoal {
  readonly period: SavingPeriod;
  readonly savings: Money;
  /** Which figure was given; premiums are gross. */
  readonly target: Target;
  readonly amount: Money;
}

export const quoteFigures = z.object({
  factor: factorFigure,
  monthsToRetirement: figure("Also the number of monthly premiums."),
  income: amount("Each payment of the annuity."),
  fundAtRetirement: amount("The fund that buys the annuity."),
  singlePremium: described(premiumFigure, "One way to pay: once, today."),
  monthlyPremium: described(premiumFigure, "The other way: at the start of every month."),
});
export type Quote = z.infer<typeof quoteFigures>;

const SAVED = text("What today's savings grow to", "En cuánto se convierte lo ya ahorrado");
const TO_FUND = text("Part of the fund that premiums must build", "Parte del fondo que deben formar los aportes");
const FUNDED = text("What the premiums grow to", "En cuánto se convierten los aportes");
const FUND = text("Fund at retirement", "Fondo al retirarse");

/** `annuity` is as at retirement (Silva Quintana, 3.10). */
export function fundedQuote(annuity: Annuity, goal: SavingGoal, notes: Notes): Quote {
  const factor = payableFactor(annuity, "retirementAge", notes);
  explainSavingPeriod(goal.period, notes);
  explainKept(goal.period.kept, notes);
  const saved = savingsAtRetirement(goal, notes);
  const { income, fund, funded, sent } =
    goal.target === "income"
      ? fromIncome(goal.amount, factor, saved, notes)
      : fromPremium(goal, goal.target, factor, saved, notes);
  const estimate = funded.toNumber();
  return {
    factor,
    monthsToRetirement: goal.period.months,
    income: notes.cents(income),
    fundAtRetirement: notes.cents(fund),
    singlePremium: sent?.singlePremium ?? premiumBuilding(funded, estimate, "singlePremium", goal, notes),
    monthlyPremium: sent?.monthlyPremium ?? premiumBuilding(funded, estimate, "monthlyPremium", goal, notes),
  };
}

interface Outcome {
  income: Money;
  fund: Money;
  /** The part of the fund that comes from premiums. */
  funded: Money;
  /** The premium that was given, which comes back unchanged. */
  sent?: Partial<Record<WayToPay, Premium>>;
}

function savingsAtRetirement({ savings, period: { growth } }: SavingGoal, notes: Notes): Money {
  if (savings.isZero()) return ZERO;
  const saved = savings.times(growth);
  notes.explain?.(SAVED, "saved = savings * growth", { savings, growth }, saved);
  return saved;
}

function fromIncome(income: Money, factor: number, saved: Money, notes: Notes): Outcome {
  const fund = priceOf(income, factor, notes);
  const shortfall = saved.isZero() ? fund : fund.minus(saved);
  const funded = shortfall.isNegative() ? ZERO : shortfall;
  notes.explain?.(TO_FUND, "funded = max(0, fund - saved)", { fund, saved }, funded);
  if (!shortfall.isNegative()) return { income, fund, funded };
  warnThatSavingsSuffice(notes);
  return { income: incomeFrom(saved, factor, notes), fund: saved, funded };
}

function fromPremium(goal: SavingGoal, way: WayToPay, factor: number, saved: Money, notes: Notes): Outcome {
  const gross = goal.amount;
  const { growsBy, pure: label } = WAYS_TO_PAY[way];
  const pure = nettedDown(gross, goal.period.kept, label, notes);
  const funded = pure.times(goal.period[growsBy]);
  notes.explain?.(FUNDED, `funded = pure * ${growsBy}`, { pure, [growsBy]: goal.period[growsBy] }, funded);
  const fund = saved.isZero() ? funded : funded.plus(saved);
  notes.explain?.(FUND, "fund = saved + funded", { saved, funded }, fund);
  const sent = { [way]: { pure: notes.cents(pure), gross: notes.cents(gross) } };
  return { income: incomeFrom(fund, factor, notes), fund, funded, sent };
}

function premiumBuilding(
  funded: Money,
  estimate: number,
  way: WayToPay,
  { period }: SavingGoal,
  notes: Notes,
): Premium {
  const { growsBy, pure: pureLabel, gross: grossLabel } = WAYS_TO_PAY[way];
  // Doubles settle nearly every cent, and save a quarter of a quote's own time.
  const quickPure = centsIfSure(estimate / period.estimates[growsBy]);
  const quickGross = centsIfSure(estimate / period.estimates[growsBy] / period.estimates.kept);
  if (quickPure && quickGross && !notes.explain) return { pure: quickPure, gross: quickGross };
  const pure = funded.div(period[growsBy]);
  notes.explain?.(pureLabel, `pure = funded / ${growsBy}`, { funded, [growsBy]: period[growsBy] }, pure);
  return grossedUp(pure, period.kept, grossLabel, notes);
}
