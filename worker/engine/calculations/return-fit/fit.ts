import * as z from "zod/mini";
import { meanOf, quantiles, sumOfDeviations } from "../../actuarial/statistics.ts";
import { described } from "../../input/field.ts";
import type { Notes } from "../../values/notes.ts";
import { text } from "../../values/text.ts";
import { figure } from "../figures.ts";

export const returnFitFigures = z.object({
  mean: figure("Arithmetic mean."),
  sd: figure("Sample standard deviation."),
  variation: z.nullable(figure("`sd` over `mean`. Null when the mean is 0.")),
  median: figure("By linear interpolation."),
  q1: figure("First quartile."),
  q3: figure("Third quartile."),
  skewness: z.nullable(figure("Mean cubed z-score. Null when all returns are equal.")),
  outliers: described(z.array(z.number()), "Returns over 1.5 interquartile ranges outside the quartiles."),
  triangular: z.object({
    min: figure("Lowest of the other returns."),
    mode: figure("Their median."),
    max: figure("Their highest."),
  }),
});
type ReturnFit = z.infer<typeof returnFitFigures>;

// Differences under this are rounding noise, so a value on the outliers' boundary is inside it, and such a mean is 0.
const NOISE = 1e-14;
const FEW_YEARS = 10;

const MEAN = text("Mean return", "Rendimiento medio");
const DEVIATION = text("Sample deviation", "Desvío muestral");
const VARIATION = text("Coefficient of variation", "Coeficiente de variación");
const SKEWNESS = text("Skewness", "Asimetría");
const LOW_FENCE = text("Lowest ordinary return", "Límite inferior de lo ordinario");
const HIGH_FENCE = text("Highest ordinary return", "Límite superior de lo ordinario");
const SHORT_HISTORY = text(
  `Fewer than ${FEW_YEARS} years say little about the returns to come.`,
  `Menos de ${FEW_YEARS} años dicen poco sobre los rendimientos futuros.`,
);

/** Describes two or more yearly returns, and fits a triangle to those that are not outliers (Dieulefait). */
export function returnFit(returns: readonly number[], notes: Notes): ReturnFit {
  const n = returns.length;
  const mean = meanOf(returns);
  const squares = sumOfDeviations(returns, mean, 2);
  const cubes = sumOfDeviations(returns, mean, 3);
  const sd = Math.sqrt(squares / (n - 1));
  const variation = Math.abs(mean) > NOISE ? sd / mean : null;
  const skewness = sd > NOISE ? cubes / n / (squares / n) ** 1.5 : null;
  const [q1, median, q3] = quantiles(Float64Array.from(returns), [0.25, 0.5, 0.75]);
  const low = q1 - 1.5 * (q3 - q1);
  const high = q3 + 1.5 * (q3 - q1);
  const isOutlier = (value: number): boolean => value < low - NOISE || value > high + NOISE;
  const [min, mode, max] = quantiles(Float64Array.from(returns.filter((value) => !isOutlier(value))), [0, 0.5, 1]);

  if (n < FEW_YEARS) notes.warn("short_history", SHORT_HISTORY);
  notes.explain?.(MEAN, "mean = Σ r / n", { n }, mean);
  notes.explain?.(DEVIATION, "sd = sqrt(squares / (n - 1))", { squares, n }, sd);
  if (variation !== null) notes.explain?.(VARIATION, "variation = sd / mean", { sd, mean }, variation);
  if (skewness !== null)
    notes.explain?.(SKEWNESS, "skewness = (cubes / n) / (squares / n)^(3/2)", { cubes, squares, n }, skewness);
  notes.explain?.(LOW_FENCE, "low = q_1 - 1.5 * (q_3 - q_1)", { q_1: q1, q_3: q3 }, low);
  notes.explain?.(HIGH_FENCE, "high = q_3 + 1.5 * (q_3 - q_1)", { q_1: q1, q_3: q3 }, high);
  return {
    mean,
    sd,
    variation,
    median,
    q1,
    q3,
    skewness,
    outliers: returns.filter(isOutlier),
    triangular: { min, mode, max },
  };
}
