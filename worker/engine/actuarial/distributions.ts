import type { UniformStream } from "./random.ts";

/** How one year's return is drawn. `mean` and `sd` are those of the return itself. */
export type ReturnDistribution =
  | { readonly kind: "fixed"; readonly mean: number }
  | { readonly kind: "normal" | "lognormal"; readonly mean: number; readonly sd: number }
  | { readonly kind: "triangular"; readonly min: number; readonly mode: number; readonly max: number };

/** Fills an array with independent yearly returns, one for each simulated path. */
export type Sampler = (returns: Float64Array) => void;

// A normal return can fall below −100%, and a fund cannot.
const WORST_RETURN = -0.999999;

// The samplers use only sqrt, log and exp, which JavaScript engines compute alike on every machine.
export function returnSampler(distribution: ReturnDistribution, uniform: UniformStream): Sampler {
  switch (distribution.kind) {
    case "fixed":
      return (returns) => returns.fill(distribution.mean);
    case "triangular":
      return (returns) => drawTriangular(returns, distribution, uniform);
    case "normal":
      return (returns) => drawNormal(returns, distribution, uniform);
    case "lognormal":
      return (returns) => drawLognormal(returns, distribution, uniform);
  }
}

type Moments = Record<"mean" | "sd", number>;

function drawTriangular(
  returns: Float64Array,
  { min, mode, max }: Record<"min" | "mode" | "max", number>,
  uniform: UniformStream,
): void {
  const width = max - min;
  for (let index = 0; index < returns.length; index++) {
    const u = uniform.next();
    returns[index] =
      u * width < mode - min
        ? min + Math.sqrt(u * width * (mode - min))
        : max - Math.sqrt((1 - u) * width * (max - mode));
  }
}

function drawNormal(returns: Float64Array, { mean, sd }: Moments, uniform: UniformStream): void {
  drawStandardNormal(returns, uniform);
  for (let index = 0; index < returns.length; index++)
    returns[index] = Math.max(WORST_RETURN, mean + sd * returns[index]);
}

function drawLognormal(returns: Float64Array, { mean, sd }: Moments, uniform: UniformStream): void {
  const variation = sd / (1 + mean);
  const logVariance = Math.log1p(variation * variation);
  const logMean = Math.log1p(mean) - logVariance / 2;
  const logDeviation = Math.sqrt(logVariance);
  drawStandardNormal(returns, uniform);
  for (let index = 0; index < returns.length; index++)
    returns[index] = Math.max(WORST_RETURN, Math.exp(logMean + logDeviation * returns[index]) - 1);
}

/** Draws by Marsaglia's polar method, which gives two values at a time. */
function drawStandardNormal(scores: Float64Array, uniform: UniformStream): void {
  for (let index = 0; index < scores.length; ) {
    const a = 2 * uniform.next() - 1;
    const b = 2 * uniform.next() - 1;
    const radiusSquared = a * a + b * b;
    if (radiusSquared >= 1) continue;
    const stretch = Math.sqrt((-2 * Math.log(radiusSquared)) / radiusSquared);
    scores[index++] = a * stretch;
    if (index < scores.length) scores[index++] = b * stretch;
  }
}

/** The chance that a standard normal value exceeds z ≥ 0, by Marsaglia's series. Its absolute error is near 1e-16. */
export function normalTail(z: number): number {
  // Above this the chance is smaller than the series' rounding error, and the terms soon overflow.
  if (z > 7.5) return 0;
  let sum = 0;
  for (let term = z, k = 3; sum + term !== sum; k += 2) {
    sum += term;
    term *= (z * z) / k;
  }
  return 0.5 - (sum * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}
