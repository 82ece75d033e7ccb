import { describe, expect, test } from "vitest";
import { normalTail, returnSampler } from "../../../worker/engine/actuarial/distributions.ts";
import { UniformStream } from "../../../worker/engine/actuarial/random.ts";
import { meanOf, quantiles } from "../../../worker/engine/actuarial/statistics.ts";
import { expectRelative, expectWithin } from "./reference.ts";

/** Blackman and Vigna's xoroshiro128+ 1.0 on 64-bit words, jumped once. */
function referenceStream(seed) {
  const word = (value) => BigInt.asUintN(64, value);
  const rotate = (value, bits) => word(value << bits) | (value >> (64n - bits));
  let [s0, s1] = [word(~BigInt(seed)), BigInt(seed) << 32n];
  const next = () => {
    const [result, mixed] = [word(s0 + s1), s0 ^ s1];
    [s0, s1] = [rotate(s0, 24n) ^ mixed ^ word(mixed << 16n), rotate(mixed, 37n)];
    return result;
  };
  let [jumped0, jumped1] = [0n, 0n];
  for (const polynomial of [0xdf900294d8f554a5n, 0x170865df4b3201fcn])
    for (let bit = 0n; bit < 64n; bit++) {
      if ((polynomial >> bit) & 1n) [jumped0, jumped1] = [jumped0 ^ s0, jumped1 ^ s1];
      next();
    }
  [s0, s1] = [jumped0, jumped1];
  return () => (Number(BigInt.asUintN(32, next())) + 0.5) / 2 ** 32;
}

const draws = (count, draw) => Array.from({ length: count }, () => draw());

function returnsFrom(distribution, count) {
  const returns = new Float64Array(count);
  returnSampler(distribution, new UniformStream(1))(returns);
  return returns;
}

test.each([0, 1, 2, 2 ** 31, 2 ** 32 - 1])("seed %d gives the published generator's stream", (seed) => {
  const stream = new UniformStream(seed);
  expect(draws(2000, () => stream.next())).toEqual(draws(2000, referenceStream(seed)));
});

describe("a sampler's mean and variance match its formula", () => {
  const triangle = (min, mode, max) => [
    { kind: "triangular", min, mode, max },
    (min + mode + max) / 3,
    (min ** 2 + mode ** 2 + max ** 2 - min * mode - min * max - mode * max) / 18,
  ];

  test.each([
    [{ kind: "fixed", mean: 0.0625 }, 0.0625, 0],
    [{ kind: "normal", mean: 0.08, sd: 0.15 }, 0.08, 0.0225],
    [{ kind: "lognormal", mean: 0.3, sd: 0.25 }, 0.3, 0.0625],
    triangle(-0.1053, 0.1171, 0.1782),
    triangle(0, 0, 0.2),
    triangle(-0.2, 0.1, 0.1),
    triangle(0.125, 0.125, 0.125),
  ])("%j", (distribution, mean, variance) => {
    const returns = returnsFrom(distribution, 400_001);
    const average = (of) => returns.reduce((sum, value, index) => sum + of(value, index), 0) / returns.length;
    // Four standard errors each.
    expectWithin(
      average((value) => value),
      mean,
      4 * Math.sqrt(variance / returns.length),
    );
    expectRelative(
      average((value) => (value - mean) ** 2),
      variance,
      0.011,
    );
    expectWithin(
      average((value, index) => (value - mean) * (returns.at(index - 1) - mean)),
      0,
      (4 * variance) / Math.sqrt(returns.length),
    );
  });
});

test("a normal return stays above −100%", () => {
  const worst = Math.min(...returnsFrom({ kind: "normal", mean: 0, sd: 2 }, 10_000));
  expect(worst).toBeGreaterThan(-1);
  expect(worst).toBeLessThan(-0.99);
});

test.each([0, 0.5, 1, 2, 3, 6])("the normal tail past %d is the area under the density", (z) => {
  let area = 0;
  for (let slice = 0.5; slice < 1e6; slice++) area += Math.exp(-((z + slice / 1e5) ** 2) / 2) / 1e5;
  expectWithin(normalTail(z), area / Math.sqrt(2 * Math.PI), 1e-11);
});

test("quantiles are those of the sorted values, with ties or without", () => {
  const uniform = referenceStream(3);
  const probabilities = [0, 0.05, 0.25, 0.5, 0.75, 0.95, 1];
  for (const length of [1, 2, 3, 4, 5, 10, 21, 100, 1000, 5001])
    for (const levels of [1, 3, 1e9]) {
      const values = Float64Array.from({ length }, () => Math.floor(uniform() * levels));
      const sorted = values.toSorted();
      const wanted = probabilities.map((probability) => {
        const position = probability * (length - 1);
        return (
          sorted[Math.floor(position)] + (position % 1) * (sorted[Math.ceil(position)] - sorted[Math.floor(position)])
        );
      });
      expect(quantiles(values, probabilities)).toEqual(wanted);
      expect(values.toSorted()).toEqual(sorted);
    }
});

test("equal values have exactly that mean", () => {
  expect(meanOf(Array(1000).fill(0.1))).toBe(0.1);
});
