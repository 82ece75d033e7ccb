import type { Annuity } from "../actuarial/annuity-terms.ts";
import { type ReturnDistribution, returnSampler } from "../actuarial/distributions.ts";
import { fundsByYear } from "../actuarial/fund-paths.ts";
import { UniformStream } from "../actuarial/random.ts";
import { meanOf, quantiles } from "../actuarial/statistics.ts";
import { incomeFrom, payableFactor } from "./annuity-value.ts";
import { Money } from "./money.ts";
import type { Notes } from "./notes.ts";
import { type Charges, explainShareKept, shareKept } from "./premium.ts";
import { text } from "./text.ts";

export interface Scenario extends Charges {
  readonly ageMonths: number;
  readonly months: number;
  readonly savings: Money;
  readonly monthlyPremium: Money;
  readonly distribution: ReturnDistribution;
  readonly inflation: number;
  /** The guaranteed yearly return, or null for none. */
  readonly floor: number | null;
  readonly paths: number;
  readonly seed: number;
}

const PERCENTILES = {
  p5: 0.05,
  p25: 0.25,
  p50: 0.5,
  p75: 0.75,
  p95: 0.95,
} as const;
type Percentiles<Value> = Record<keyof typeof PERCENTILES, Value>;
type Range<Value> = Percentiles<Value> & { mean: Value };

/** The fund's spread, which no mortality table affects. */
export interface SimulatedFund {
  readonly scenario: Scenario;
  readonly byYear: readonly {
    readonly age: number;
    readonly percentiles: Percentiles<Money>;
  }[];
  readonly atRetirement: Range<Money>;
}

export interface Projection {
  factor: number;
  fundRange: Range<string>;
  incomeRange: Range<string>;
  fundByYear: (Percentiles<string> & { age: number })[];
}

const MEAN_FUND = text(
  "Mean fund over the simulated paths, in today's money",
  "Fondo medio de los caminos simulados, en dinero de hoy",
);
const NOT_A_PROMISE = text(
  "These figures are simulated from the returns assumed. They are not guaranteed.",
  "Estas cifras se simulan a partir de los rendimientos supuestos. No están garantizadas.",
);

export function simulateFund(scenario: Scenario): SimulatedFund {
  const plan = {
    savings: scenario.savings.toNumber(),
    monthlyPremium: scenario.monthlyPremium.times(shareKept(scenario)).toNumber(),
    months: scenario.months,
    inflation: scenario.inflation,
    floor: scenario.floor ?? -1,
  };
  const drawReturns = returnSampler(scenario.distribution, new UniformStream(scenario.seed));
  const paths = scenario.distribution.kind === "fixed" ? 1 : scenario.paths;
  const byYear: SimulatedFund["byYear"][number][] = [];
  let mean = 0;
  for (const { elapsedMonths, funds } of fundsByYear(plan, drawReturns, paths)) {
    if (elapsedMonths === scenario.months) mean = meanOf(funds);
    const [p5, p25, p50, p75, p95] = quantiles(funds, Object.values(PERCENTILES)).map((fund) => new Money(fund));
    byYear.push({
      age: (scenario.ageMonths + elapsedMonths) / 12,
      percentiles: { p5, p25, p50, p75, p95 },
    });
  }
  return {
    scenario,
    byYear,
    atRetirement: {
      mean: new Money(mean),
      ...byYear[byYear.length - 1].percentiles,
    },
  };
}

/** `annuity` is as at retirement. The income is the first payment, in today's money. */
export function projection(
  annuity: Annuity,
  { scenario, byYear, atRetirement }: SimulatedFund,
  notes: Notes,
): Projection {
  const factor = payableFactor(annuity, "retirementAge", notes);
  notes.warn("simulated", NOT_A_PROMISE);
  explainSimulation(scenario, atRetirement.mean, notes);
  const inCents = (amount: Money): string => notes.cents(amount);
  return {
    factor,
    fundRange: mapValues(atRetirement, inCents),
    incomeRange: mapValues(atRetirement, (fund) => inCents(incomeFrom(fund, factor, notes))),
    fundByYear: byYear.map(({ age, percentiles }) => ({
      age,
      ...mapValues(percentiles, inCents),
    })),
  };
}

function explainSimulation(scenario: Scenario, meanFund: Money, notes: Notes): void {
  if (!notes.explain) return;
  const { savings, monthlyPremium: gross, months, inflation, floor, paths, seed } = scenario;
  const { kind, ...parameters } = scenario.distribution;
  const kept = shareKept(scenario);
  explainShareKept(scenario, kept, notes);
  notes.explain(
    MEAN_FUND,
    `Σ fund / paths, fund ← (fund + gross * kept) * ((1 + ${floor === null ? "r" : "max(r, floor)"}) / (1 + inflation))^(1/12), r ~ ${kind}`,
    {
      savings,
      gross,
      kept,
      months,
      inflation,
      ...(floor !== null && { floor }),
      ...parameters,
      paths,
      seed,
    },
    meanFund,
  );
}

function mapValues<Key extends string>(
  amounts: Record<Key, Money>,
  write: (amount: Money) => string,
): Record<Key, string> {
  const written = {} as Record<Key, string>;
  for (const key in amounts) written[key] = write(amounts[key]);
  return written;
}
