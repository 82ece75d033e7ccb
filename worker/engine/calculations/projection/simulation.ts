import * as z from "zod/mini";
import type { Annuity } from "../../actuarial/annuity.ts";
import { type ReturnDistribution, returnSampler } from "../../actuarial/distributions.ts";
import { fundsByYear } from "../../actuarial/fund-paths.ts";
import { UniformStream } from "../../actuarial/random.ts";
import { meanOf, quantiles } from "../../actuarial/statistics.ts";
import type { SavingCharges } from "../../input/charges.ts";
import { described } from "../../input/field.ts";
import { Money } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { numeral, type Text, text } from "../../values/text.ts";
import { amount, factorFigure, figure } from "../figures.ts";
import { type Ledger, ledgerOf } from "../fund/ledger.ts";
import type { MonthlyPremium } from "../fund/premium.ts";
import { explainTerms, pureFormula } from "../fund/terms.ts";
import { incomeFrom, payableFactor } from "../pricing.ts";

interface Scenario extends SavingCharges {
  readonly ageMonths: number;
  readonly months: number;
  readonly savings: Money;
  readonly monthlyPremium: Money;
  readonly distribution: ReturnDistribution;
  readonly inflation: number;
  readonly transferShare: number;
  /** The guaranteed yearly return, or null for none. */
  readonly floor: number | null;
  readonly paths: number;
  readonly seed: number;
}

const PERCENTILES = { p5: 0.05, p25: 0.25, p50: 0.5, p75: 0.75, p95: 0.95 } as const;
type Percentiles = Record<keyof typeof PERCENTILES, Money>;

/** The range of the simulated fund, which is the same under every table. */
interface SimulatedFund {
  readonly scenario: Scenario;
  readonly ledger: Ledger;
  readonly premium: MonthlyPremium;
  readonly byYear: readonly { readonly age: number; readonly percentiles: Percentiles }[];
  readonly atRetirement: Percentiles & { mean: Money };
  /** What the floor adds to the mean yearly return. */
  readonly lift: number;
}

const percentiles = {
  p5: amount("5th percentile."),
  p25: amount("25th percentile."),
  p50: amount("Median."),
  p75: amount("75th percentile."),
  p95: amount("95th percentile."),
};
const spread = z.object({ mean: amount("Mean."), ...percentiles });

export const projectionFigures = z.object({
  factor: factorFigure,
  fundRange: described(spread, "The fund at retirement."),
  incomeRange: described(spread, "The first payment."),
  fundByYear: described(
    z.array(z.object({ age: figure("In years."), ...percentiles })),
    "At the end of each year until retirement.",
  ),
});
type Projection = z.infer<typeof projectionFigures>;

const MEAN_FUND = text(
  "Mean fund over the simulated paths, in today's money",
  "Fondo medio de los caminos simulados, en dinero de hoy",
);
const NOT_A_PROMISE = text(
  "These figures are simulated from the returns assumed. They are not guaranteed.",
  "Estas cifras se simulan a partir de los rendimientos supuestos. No están garantizadas.",
);

const LIFT_WORTH_A_WARNING = 0.01;

function floorLifts(lift: number): Text {
  const points = numeral(Number((100 * lift).toFixed(1)));
  return text(
    `The guaranteed minimum adds ${points.en} points a year to the mean return, so much of this figure comes from it. An insurer that makes up for every bad year is unlikely to pass on good years like these. Look at the figure without the guarantee too.`,
    `El mínimo garantizado le suma ${points.es} puntos por año al rendimiento medio: buena parte de esta cifra sale de ahí. Es difícil que una aseguradora cubra todos los años malos y además traslade años buenos como estos. Mirá también la cifra sin la garantía.`,
  );
}

export function simulateFund(scenario: Scenario): SimulatedFund {
  const ledger = ledgerOf(scenario, scenario.months, { premium: 0, fee: 0 });
  const premium = ledger.monthlyPremium.paying(scenario.monthlyPremium);
  const plan = {
    savings: scenario.savings.toNumber(),
    premiums: premium.invested().byMonth(),
    fundCharge: scenario.fundCharge,
    months: scenario.months,
    inflation: scenario.inflation,
    transferShare: scenario.transferShare,
    floor: scenario.floor ?? -1,
  };
  const drawReturns = returnSampler(scenario.distribution, new UniformStream(scenario.seed));
  const paths = scenario.distribution.kind === "fixed" ? 1 : scenario.paths;
  const byYear: SimulatedFund["byYear"][number][] = [];
  let mean = 0;
  let lifts = 0;
  for (const { elapsedMonths, funds, lift } of fundsByYear(plan, drawReturns, paths)) {
    lifts += lift;
    if (elapsedMonths === scenario.months) mean = meanOf(funds);
    const [p5, p25, p50, p75, p95] = quantiles(funds, Object.values(PERCENTILES)).map((fund) => new Money(fund));
    byYear.push({ age: (scenario.ageMonths + elapsedMonths) / 12, percentiles: { p5, p25, p50, p75, p95 } });
  }
  const atRetirement = { mean: new Money(mean), ...byYear[byYear.length - 1].percentiles };
  return { scenario, ledger, premium, byYear, atRetirement, lift: lifts / byYear.length };
}

/** The lives of `annuity` have their ages at retirement. The income is the first payment, in today's money. */
export function projection(
  annuity: Annuity,
  { scenario, ledger, premium, byYear, atRetirement, lift }: SimulatedFund,
  notes: Notes,
): Projection {
  const factor = payableFactor(annuity, "retirementAge", notes);
  notes.warn("simulated", NOT_A_PROMISE);
  if (Number(lift.toFixed(12)) > LIFT_WORTH_A_WARNING) notes.warn("floor_lifts_returns", floorLifts(lift));
  premium.warn(notes);
  explainSimulation(scenario, ledger, atRetirement.mean, notes);
  const inCents = (amount: Money): string => notes.cents(amount);
  return {
    factor,
    fundRange: mapValues(atRetirement, inCents),
    incomeRange: mapValues(atRetirement, (fund) => inCents(incomeFrom(fund, factor, notes))),
    fundByYear: byYear.map(({ age, percentiles }) => ({ age, ...mapValues(percentiles, inCents) })),
  };
}

function explainSimulation(scenario: Scenario, ledger: Ledger, meanFund: Money, notes: Notes): void {
  if (!notes.explain) return;
  const {
    savings,
    monthlyPremium: gross,
    months,
    inflation,
    fundCharge,
    transferShare: J,
    floor,
    paths,
    seed,
  } = scenario;
  const { kind, ...parameters } = scenario.distribution;
  const pure = pureFormula(ledger.terms);
  explainTerms(ledger.terms, notes);
  notes.explain(
    MEAN_FUND,
    `Σ fund / paths, fund ← (fund + ${pure.formula}) * ((1 + ${floor === null ? "r" : "max(r, floor)"})${fundCharge ? " * (1 - fundCharge)" : ""} / (1 + inflation))^(1/12), ${J === 1 ? "r" : "r = (1 + J * ((1 + R)^(1/12) - 1))^12 - 1, R"} ~ ${kind}`,
    {
      savings,
      gross,
      ...pure.values,
      ...(fundCharge && { fundCharge }),
      months,
      inflation,
      ...(J !== 1 && { J }),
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
