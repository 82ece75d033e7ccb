import type { Sampler } from "./distributions.ts";

export interface SavingPlan {
  readonly savings: number;
  /** Paid at the start of each month, constant in today's money. */
  readonly monthlyPremium: number;
  readonly months: number;
  readonly inflation: number;
  /** The least a year's return can be, before inflation. */
  readonly floor: number;
}

/**
 * Grows every path a year at a time, in today's money, and yields the funds at each year's end.
 * It yields the same array each time, so memory grows with paths alone; the caller may reorder it,
 * since the next year's draws are independent of it.
 */
export function* fundsByYear(
  plan: SavingPlan,
  drawReturn: Sampler,
  paths: number,
): Generator<{ elapsedMonths: number; funds: Float64Array }> {
  const funds = new Float64Array(paths).fill(plan.savings);
  for (let elapsed = 0; elapsed < plan.months; elapsed += 12) {
    const months = Math.min(12, plan.months - elapsed);
    growFunds(funds, months, plan, drawReturn);
    yield { elapsedMonths: elapsed + months, funds };
  }
}

function growFunds(funds: Float64Array, months: number, plan: SavingPlan, drawReturn: Sampler): void {
  const { floor, inflation, monthlyPremium } = plan;
  for (let path = 0; path < funds.length; path++) {
    const real = (Math.max(floor, drawReturn()) - inflation) / (1 + inflation);
    const force = Math.log1p(real);
    const monthlyRate = Math.expm1(force / 12);
    const periodRate = months === 12 ? real : Math.expm1((force * months) / 12);
    const accumulation = Math.abs(monthlyRate) < 1e-30 ? months : ((1 + monthlyRate) * periodRate) / monthlyRate;
    funds[path] += funds[path] * periodRate + monthlyPremium * accumulation;
  }
}
