import type { Sampler } from "./distributions.ts";

interface SavingPlan {
  readonly savings: number;
  /** Each month's pure premium, paid at its start. In today's money it changes only from one year to the next. */
  readonly premiums: readonly number[];
  readonly fundCharge: number;
  readonly months: number;
  readonly inflation: number;
  /** The share of each month's return that reaches the saver: J in docs/method.md. */
  readonly transferShare: number;
  /** The least a year's return can be, before inflation. */
  readonly floor: number;
}

interface Year {
  readonly premium: number;
  /** Takes inflation and the fund charge out of the year's growth. */
  readonly divisor: number;
}

interface YearEnd {
  readonly elapsedMonths: number;
  readonly funds: Float64Array;
  /** What the floor added to that year's mean return. */
  readonly lift: number;
}

/**
 * Grows every path a year at a time, in today's money, and yields the funds at each year's end.
 * It yields the same array each time, so memory grows with paths alone; the caller may reorder it,
 * since the next year's draws are independent of it.
 */
export function* fundsByYear(plan: SavingPlan, drawReturns: Sampler, paths: number): Generator<YearEnd> {
  const funds = new Float64Array(paths).fill(plan.savings);
  const returns = new Float64Array(paths);
  for (let elapsed = 0; elapsed < plan.months; elapsed += 12) {
    const months = Math.min(12, plan.months - elapsed);
    drawReturns(returns);
    const lift = credit(returns, plan);
    const year = { premium: plan.premiums[elapsed], divisor: (1 + plan.inflation) / (1 - plan.fundCharge) };
    if (months === 12) growOneYear(funds, returns, year);
    else growMonths(funds, returns, year, months);
    yield { elapsedMonths: elapsed + months, funds, lift };
  }
}

function twelfthRoot(growth: number): number {
  return Math.cbrt(Math.sqrt(Math.sqrt(growth)));
}

/** Multiplying is quicker than `** 12`, which would run for every path and year. */
function twelfthPower(growth: number): number {
  const cube = growth * growth * growth;
  return cube * cube * (cube * cube);
}

/** Replaces each drawn return by the one that the saver is credited, and returns how much the floor added on average. */
function credit(returns: Float64Array, { transferShare, floor }: SavingPlan): number {
  let added = 0;
  for (let path = 0; path < returns.length; path++) {
    const drawn = returns[path];
    const passedOn = transferShare === 1 ? drawn : twelfthPower(1 + transferShare * (twelfthRoot(1 + drawn) - 1)) - 1;
    returns[path] = Math.max(floor, passedOn);
    added += returns[path] - passedOn;
  }
  return added / returns.length;
}

function growOneYear(funds: Float64Array, returns: Float64Array, { premium, divisor }: Year): void {
  for (let path = 0; path < funds.length; path++) {
    const year = (1 + returns[path]) / divisor;
    const half = Math.sqrt(year);
    const quarter = Math.sqrt(half);
    const u = Math.cbrt(quarter);
    // u + u² + … + u¹², factored: it needs no logarithm, and loses no digits near u = 1.
    const accumulation = (u + u * u + quarter) * (1 + quarter) * (1 + half);
    funds[path] = funds[path] * year + premium * accumulation;
  }
}

function growMonths(funds: Float64Array, returns: Float64Array, { premium, divisor }: Year, months: number): void {
  for (let path = 0; path < funds.length; path++) {
    const u = twelfthRoot((1 + returns[path]) / divisor);
    for (let month = 0; month < months; month++) funds[path] = (funds[path] + premium) * u;
  }
}
