import { discount, monthlyAccumulation, realRate } from "../actuarial/interest.ts";
import { plan } from "./built.ts";
import { Money, ONE, reciprocalOf } from "./money.ts";
import type { Notes } from "./notes.ts";
import { text } from "./text.ts";

/** How money grows until retirement. There is no mortality before it: the fund is paid out on death. */
export interface SavingPeriod {
  readonly months: number;
  /** After indexation. */
  readonly interest: number;
  /** uⁿ: what 1 paid now grows to. */
  readonly growth: Money;
  /** u + u² + … + uⁿ: what 1 paid at the start of every month grows to. */
  readonly accumulation: Money;
  readonly reciprocals: { readonly growth: Money; readonly accumulation: Money };
}

const GROWTH = text("What 1 paid today grows to", "En cuánto se convierte 1 aportado hoy");
const ACCUMULATION = text("What 1 paid every month grows to", "En cuánto se convierte 1 aportado cada mes");

// By months, which ages bound. Raising a decimal to a power would otherwise be a quarter of a quote's arithmetic.
const atPlanRate = new Map<number, SavingPeriod>();

export function savingPeriod(months: number, nominalInterest: number, indexation: number): SavingPeriod {
  if (nominalInterest !== plan.interest || indexation !== 0) return compounded(months, nominalInterest, indexation);
  const period = atPlanRate.get(months) ?? compounded(months, nominalInterest, indexation);
  atPlanRate.set(months, period);
  return period;
}

function compounded(months: number, nominalInterest: number, indexation: number): SavingPeriod {
  const interest = realRate(nominalInterest, indexation);
  const nominalGrowth = ONE.plus(nominalInterest);
  const yearlyGrowth = indexation === 0 ? nominalGrowth : nominalGrowth.div(ONE.plus(indexation));
  // Whole years are raised in decimal, so that an exact half cent stays exact and rounds up.
  const wholeYears = yearlyGrowth.pow(Math.floor(months / 12));
  const growth = months % 12 === 0 ? wholeYears : wholeYears.times(discount(interest, -(months % 12) / 12));
  // One monthly premium is a single premium, and must round the same.
  const accumulation = months === 1 ? growth : new Money(monthlyAccumulation(interest, months));
  const reciprocals = { growth: reciprocalOf(growth), accumulation: reciprocalOf(accumulation) };
  return { months, interest, growth, accumulation, reciprocals };
}

export function explainSavingPeriod(
  { months: n, interest: i, growth, accumulation }: SavingPeriod,
  notes: Notes,
): void {
  notes.explain?.(GROWTH, "growth = (1 + i)^(n/12)", { i, n }, growth);
  if (i === 0) notes.explain?.(ACCUMULATION, "accumulation = n", { n }, accumulation);
  else
    notes.explain?.(ACCUMULATION, "accumulation = (growth - 1) / (1 - (1 + i)^(-1/12))", { growth, i }, accumulation);
}
