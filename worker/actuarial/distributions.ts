import type { UniformStream } from "./random.ts";

/** How one year's return is drawn. `mean` and `sd` are those of the return itself. */
export type ReturnDistribution =
  | { readonly kind: "fixed"; readonly mean: number }
  | {
      readonly kind: "normal" | "lognormal";
      readonly mean: number;
      readonly sd: number;
    }
  | {
      readonly kind: "triangular";
      readonly min: number;
      readonly mode: number;
      readonly max: number;
    };

export type Sampler = () => number;

// A normal return can fall below −100%, and a fund cannot.
const WORST_RETURN = -0.999999;

// The samplers use only sqrt, log and exp, which JavaScript engines compute in software, alike on every machine.
export function returnSampler(distribution: ReturnDistribution, uniform: UniformStream): Sampler {
  if (distribution.kind === "fixed") return () => distribution.mean;
  if (distribution.kind === "triangular") return triangularSampler(distribution, uniform);
  const { mean, sd } = distribution;
  const z = standardNormalSampler(uniform);
  if (distribution.kind === "normal") return () => Math.max(WORST_RETURN, mean + sd * z());
  const variation = sd / (1 + mean);
  const logVariance = Math.log1p(variation * variation);
  const logMean = Math.log1p(mean) - logVariance / 2;
  const logDeviation = Math.sqrt(logVariance);
  return () => Math.max(WORST_RETURN, Math.expm1(logMean + logDeviation * z()));
}

function triangularSampler(
  { min, mode, max }: Record<"min" | "mode" | "max", number>,
  uniform: UniformStream,
): Sampler {
  const width = max - min;
  return () => {
    const u = uniform.next();
    return u * width < mode - min
      ? min + Math.sqrt(u * width * (mode - min))
      : max - Math.sqrt((1 - u) * width * (max - mode));
  };
}

/** Marsaglia's polar method, which gives two draws at a time. */
function standardNormalSampler(uniform: UniformStream): Sampler {
  const spare = { value: 0.5, ready: false };
  return () => {
    spare.ready = !spare.ready;
    if (!spare.ready) return spare.value;
    for (;;) {
      const a = 2 * uniform.next() - 1;
      const b = 2 * uniform.next() - 1;
      const radiusSquared = a * a + b * b;
      if (radiusSquared >= 1) continue;
      const stretch = Math.sqrt((-2 * Math.log(radiusSquared)) / radiusSquared);
      spare.value = b * stretch;
      return a * stretch;
    }
  };
}

/** P(Z > z) for a standard normal Z and 0 ≤ z ≤ 6, by Marsaglia's series; absolute error near 1e-16. */
export function normalTail(z: number): number {
  let sum = 0;
  for (let term = z, k = 3; sum + term !== sum; k += 2) {
    sum += term;
    term *= (z * z) / k;
  }
  return 0.5 - (sum * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}
