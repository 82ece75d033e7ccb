import * as z from "zod/mini";
import {
  type Cohort,
  costsByYearOfDeath,
  expectedOutcome,
  varianceOfOutcome,
  yearsToSpend,
} from "../../actuarial/annuity-cost.ts";
import { normalTail } from "../../actuarial/distributions.ts";
import type { LifeTable } from "../../actuarial/life-table.ts";
import { findRoot } from "../../actuarial/roots.ts";
import { type Basis, lifeTableOn } from "../../mortality/basis.ts";
import { dependsOnAge } from "../../mortality/table.ts";
import { refuse } from "../../values/input-error.ts";
import { OLDEST_AGE } from "../../values/limits.ts";
import type { Notes } from "../../values/notes.ts";
import type { Sex } from "../../values/sex.ts";
import { text } from "../../values/text.ts";
import { figure } from "../figures.ts";

export interface Portfolio {
  readonly sex: Sex;
  readonly cohorts: readonly { readonly ageMonths: number; readonly lives: number }[];
  readonly sigmas: number;
}

export const safetyLoadingFigures = z.object({
  mean: figure("Mean cost of an annuitant, per 1 of monthly income."),
  sd: figure("Its standard deviation."),
  margin: figure("What the mean must rise by."),
  loading: figure("The cut R in q·(1 − R)."),
  mortalityScale: figure("Send this as `mortalityScale` to get the valuation table."),
  shortfallProbability: figure("Chance that the loaded reserve still falls short, the ages being known."),
  breakEvenYears: figure("Whole years of payments that the mean cost funds."),
});
type SafetyLoading = z.infer<typeof safetyLoadingFigures>;

const MEAN = text("Mean cost of 1 a month", "Costo medio de 1 por mes");
const DEVIATION = text("Deviation of that cost", "Desvío de ese costo");
const OWN_DEVIATION = text("Deviation within each age", "Desvío dentro de cada edad");
const MARGIN = text("Margin for each annuitant", "Margen por rentista");
const LOADING = text("Cut in mortality that covers the margin", "Reducción de la mortalidad que cubre el margen");
const SHORTFALL = text("Chance that the margin falls short", "Probabilidad de que el margen no alcance");
const BREAK_EVEN = text("Years of payments that the mean cost funds", "Años de pagos que financia el costo medio");
const CHANCE_ONLY = text(
  "The loading covers chance alone: not a wrong table, nor longer lives to come.",
  "El recargo cubre solo el azar: no una tabla equivocada ni vidas más largas en el futuro.",
);
const NO_LOADING = text(
  "No cut in mortality can cover that margin, not even one of 100%. Use more lives, or fewer sigmas.",
  "Ninguna reducción de la mortalidad cubre ese margen, ni siquiera una del 100 %. Usá más vidas o menos desvíos.",
);

/** Finds the cut in every death rate that raises the mean cost by `sigmas` standard errors (Camacho, 2016). */
export function safetyLoading(basis: Basis, portfolio: Portfolio, livesField: string, notes: Notes): SafetyLoading {
  const { interest: i } = basis;
  const { sigmas } = portfolio;
  const N = portfolio.cohorts.reduce((sum, { lives }) => sum + lives, 0);
  const costs = costsByYearOfDeath(i, OLDEST_AGE + 1);
  const unloaded = cohortsOn(basis, portfolio, 0);
  const mean = expectedOutcome(unloaded, costs);
  const sd = Math.sqrt(varianceOfOutcome(unloaded, costs));
  // Ages are known, so only each age's own variance is chance.
  const sd_w = Math.sqrt(
    unloaded.reduce((sum, cohort) => sum + (cohort.lives / N) * varianceOfOutcome([cohort], costs), 0),
  );
  const margin = (sigmas * sd) / Math.sqrt(N);
  const loading = findRoot((cut) => expectedOutcome(cohortsOn(basis, portfolio, cut), costs) - mean - margin, 0, 1);
  if (loading === null || loading >= 1) refuse(livesField, "no_solution", NO_LOADING);
  const shortfallProbability = normalTail(sigmas * sd > 0 ? sigmas * (sd / sd_w) : sigmas);
  // At very high rates every long life costs the same to the last digit, so the years come out infinite.
  const spent = yearsToSpend(mean, i);
  const breakEvenYears = Number.isFinite(spent) ? Math.floor(spent) : OLDEST_AGE;

  notes.warn("chance_only", CHANCE_ONLY);
  notes.explain?.(MEAN, "mean = Σ P(T) * Y(T), Y(T) = 12 * (1 - (1 + i)^(1/2 - T)) / i", { i }, mean);
  notes.explain?.(DEVIATION, "sd = sqrt(Σ P(T) * (Y(T) - mean)^2)", { mean }, sd);
  notes.explain?.(MARGIN, "margin = sigmas * sd / sqrt(N)", { sigmas, sd, N }, margin);
  notes.explain?.(LOADING, "mean(q * (1 - R)) = mean + margin → R", { mean, margin }, loading);
  notes.explain?.(OWN_DEVIATION, "sd_w = sqrt(Σ N_x * sd_x^2 / N)", { N }, sd_w);
  notes.explain?.(SHORTFALL, "shortfall = 1 - Φ(sigmas * sd / sd_w)", { sigmas, sd, sd_w }, shortfallProbability);
  notes.explain?.(BREAK_EVEN, "12 * (1 - (1 + i)^(-t)) / i = mean → floor(t)", { i, mean }, breakEvenYears);
  return {
    mean,
    sd,
    margin,
    loading,
    mortalityScale: basis.mortalityScale * (1 - loading),
    shortfallProbability,
    breakEvenYears,
  };
}

/** The cut is applied through `mortalityScale`, so that sending the result's scale gives this same table. */
function cohortsOn(basis: Basis, { sex, cohorts }: Portfolio, cut: number): Cohort[] {
  const loaded = { ...basis, mortalityScale: basis.mortalityScale * (1 - cut) };
  const tables = new Map<number, LifeTable>();
  return cohorts.map(({ ageMonths, lives }) => {
    const generation = dependsOnAge(basis.table) ? Math.floor(ageMonths / 12) : 0;
    const table = tables.get(generation) ?? lifeTableOn(loaded, { sex, ageMonths });
    tables.set(generation, table);
    return { table, ageMonths, lives };
  });
}
