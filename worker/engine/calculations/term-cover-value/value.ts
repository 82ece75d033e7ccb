import * as z from "zod/mini";
import { insuranceFactor } from "../../actuarial/insurance.ts";
import { annuityCertain } from "../../actuarial/interest.ts";
import { commutationColumns, type LifeTable } from "../../actuarial/life-table.ts";
import {
  bandsOf,
  countedDeathProbability,
  type DeathBand,
  simulatedDeaths,
  tableDeathProbability,
  uniformDeathProbability,
} from "../../actuarial/lifetime-models.ts";
import { UniformStream } from "../../actuarial/random.ts";
import { type Money, ONE } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { text } from "../../values/text.ts";
import { amount, askedBy, figure } from "../figures.ts";

export type LifetimeModel =
  | { readonly kind: "table"; readonly table: LifeTable; readonly ageMonths: number }
  | { readonly kind: "uniform"; readonly maxYears: number }
  | { readonly kind: "counts"; readonly deaths: readonly DeathBand[]; readonly ageMonths: number }
  | { readonly kind: "given"; readonly probability: number };

interface TermCover {
  readonly sumInsured: Money;
  readonly termYears: number;
  /** As in the options paper, this rate is taken as continuous in the value and as effective in the instalments. */
  readonly riskFreeRate: number;
  readonly markup: number;
  readonly marketPremium?: Money;
  readonly paths?: number;
  readonly seed?: number;
}

export const termCoverValueFigures = z.object({
  probability: figure("Exact chance of dying within the term."),
  value: amount("The option's value today."),
  annualInstalment: amount("In arrears."),
  monthlyInstalment: amount("In arrears."),
  loadedAnnualInstalment: askedBy("markup", amount("With the markup.")),
  marketRatio: askedBy("marketPremium", z.nullable(figure("`marketPremium` over the loaded instalment."))),
  actuarialValue: z.nullable(amount("With a table: the term insurance, discounted from the year of death.")),
  simulation: askedBy(
    "paths",
    z.nullable(
      z.object({
        probability: figure("Share of simulated lives that end within the term."),
        standardError: figure("Of that share."),
        value: amount("The option's value at that share."),
      }),
    ),
  ),
});
export type TermCoverValue = z.infer<typeof termCoverValueFigures>;

const VALUE = text("Value as a cash-or-nothing option", "Valor como opción digital");
const ANNUAL = text("Yearly instalment, in arrears", "Cuota anual vencida");
const MONTHLY = text("Monthly instalment, in arrears", "Cuota mensual vencida");
const LOADED = text("Yearly instalment with the markup", "Cuota anual con el recargo");
const RATIO = text("Market premium over the loaded instalment", "Prima de mercado sobre la cuota recargada");
const ACTUARIAL = text("Actuarial value", "Valor actuarial");
const SIMULATED = text(
  "Share of simulated lives that end within the term",
  "Proporción de vidas simuladas que terminan en el plazo",
);
const ERROR = text("Standard error of the simulation", "Error estándar de la simulación");
const DISCOUNTS_FROM_END = text(
  "The option discounts from the end of the term, not from the death, so at a positive rate it is below the actuarial value.",
  "La opción descuenta desde el final del plazo y no desde el fallecimiento: con tasa positiva queda por debajo del valor actuarial.",
);
const NOT_A_COHORT = text(
  "One year's death counts reflect the population's ages; they are not a cohort's survival.",
  "Las defunciones de un año reflejan las edades de la población; no son la supervivencia de una cohorte.",
);

/** Values term cover as a cash-or-nothing option: the sum insured times the chance of dying, discounted over the term. */
export function termCoverValue(cover: TermCover, model: LifetimeModel, notes: Notes): TermCoverValue {
  const { sumInsured, termYears: T, riskFreeRate: r, markup, marketPremium } = cover;
  notes.warn("discounted_from_term_end", DISCOUNTS_FROM_END);
  if (model.kind === "counts") notes.warn("death_counts_not_cohort", NOT_A_COHORT);
  const P = deathProbability(model, T, notes);
  const payoutToday = sumInsured.times(Math.exp(-r * T));
  const value = payoutToday.times(P);
  notes.explain?.(VALUE, "value = sumInsured * P * exp(-r * T)", { sumInsured, P, r, T }, value);

  const instalment = (frequency: 1 | 12): Money => {
    const certain = annuityCertain(r, T, { frequency, timing: "arrears" }, notes.explain);
    const amount = value.div(certain);
    notes.explain?.(frequency === 1 ? ANNUAL : MONTHLY, "instalment = value / certain", { value, certain }, amount);
    return amount;
  };
  const annual = instalment(1);
  const monthly = instalment(12);
  const loaded = annual.times(ONE.plus(markup));
  notes.explain?.(LOADED, "loaded = annual * (1 + markup)", { annual, markup }, loaded);
  const ratio = marketPremium?.div(loaded).toNumber();
  const marketRatio = ratio !== undefined && Number.isFinite(ratio) ? ratio : null;
  if (marketPremium && marketRatio !== null)
    notes.explain?.(RATIO, "ratio = market / loaded", { market: marketPremium, loaded }, marketRatio);

  return {
    probability: P,
    value: notes.cents(value),
    annualInstalment: notes.cents(annual),
    monthlyInstalment: notes.cents(monthly),
    loadedAnnualInstalment: notes.cents(loaded),
    marketRatio,
    actuarialValue: model.kind === "table" ? actuarialValue(cover, model.table, model.ageMonths, notes) : null,
    simulation: simulation(cover, model, payoutToday, notes),
  };
}

function deathProbability(model: LifetimeModel, years: number, notes: Notes): number {
  switch (model.kind) {
    case "table":
      return tableDeathProbability(model.table, model.ageMonths, years, notes.explain);
    case "uniform":
      return uniformDeathProbability(model.maxYears, years, notes.explain);
    case "counts":
      return countedDeathProbability(model.deaths, model.ageMonths / 12, years, notes.explain);
    case "given":
      return model.probability;
  }
}

function actuarialValue(
  { sumInsured, termYears, riskFreeRate }: TermCover,
  table: LifeTable,
  ageMonths: number,
  notes: Notes,
): string {
  const columns = commutationColumns(table, Math.expm1(riskFreeRate));
  const A = insuranceFactor({ columns, ageMonths }, { deferYears: 0, termYears, endowment: false }, notes.explain);
  const value = sumInsured.times(A);
  notes.explain?.(ACTUARIAL, "actuarial = sumInsured * A", { sumInsured, A }, value);
  return notes.cents(value);
}

/** Gives any model as deaths by age, with today's age. A given probability makes two bands: in the term, and after it. */
function lifetimesOf(model: LifetimeModel, years: number): [readonly DeathBand[], number] {
  switch (model.kind) {
    case "table":
      return [bandsOf(model.table), model.ageMonths / 12];
    case "uniform":
      return [[{ from: 0, to: model.maxYears, count: 1 }], 0];
    case "counts":
      return [model.deaths, model.ageMonths / 12];
    case "given": {
      const later = { from: years, to: years + 1, count: 1 - model.probability };
      return [[{ from: 0, to: years, count: model.probability }, later], 0];
    }
  }
}

function simulation(
  { paths, seed, termYears }: TermCover,
  model: LifetimeModel,
  payoutToday: Money,
  notes: Notes,
): TermCoverValue["simulation"] {
  if (paths === undefined || seed === undefined) return null;
  const [bands, age] = lifetimesOf(model, termYears);
  const deaths = simulatedDeaths(bands, age, termYears, paths, new UniformStream(seed));
  const p = deaths / paths;
  const standardError = Math.sqrt((p * (1 - p)) / paths);
  notes.explain?.(SIMULATED, "p = deaths / paths", { deaths, paths, seed }, p);
  notes.explain?.(ERROR, "error = sqrt(p * (1 - p) / paths)", { p, paths }, standardError);
  return { probability: p, standardError, value: notes.cents(payoutToday.times(p)) };
}
