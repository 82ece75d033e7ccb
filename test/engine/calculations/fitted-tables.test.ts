import * as fc from "fast-check";
import { expect, test } from "vitest";
import { allCalculations, createEngine, makehamRates } from "../../../worker/engine/index.ts";
import { compileTables } from "../../../worker/insurer/index.ts";

const engine = createEngine(compileTables("tables"), allCalculations);
const run = (name, input) => engine.calculations[name].prepare(input).run().results[0];

test("a law's rates are those of its force of mortality, integrated by Simpson's rule", () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const K = fc.oneof(fc.constant(0), between(1e-9, 10));
  const laws = fc.record({ A: between(0, 0.003), B: between(1e-7, 1e-4), c: between(1.05, 1.15), K });
  fc.assert(
    fc.property(laws, fc.integer({ min: 18, max: 114 }), (male, age) => {
      const force = (x) => male.A + (male.B * male.c ** x) / (1 + male.K * male.B * male.c ** x);
      const weights = Array.from({ length: 101 }, (_, step) => (step % 100 === 0 ? 1 : step % 2 ? 4 : 2));
      const integral = weights.reduce((sum, weight, step) => sum + weight * force(age + step / 100), 0) / 300;
      const { q } = makehamRates({ firstAge: 18, lastAge: 115, male }).male;
      expect(q[age - 18]).toBeCloseTo(1 - Math.exp(-integral), 11);
      expect(q.at(-1)).toBe(1);
    }),
    { seed: 37, numRuns: 300 },
  );
});

test("improvement is linear between its ages, and level outside them", () => {
  const improvement = [
    { age: 50, rate: 0.02 },
    { age: 60, rate: 0.01 },
    { age: 64, rate: 0 },
  ];
  const { male } = makehamRates({ firstAge: 18, lastAge: 115, male: { A: 0, B: 1e-5, c: 1.1, improvement } });
  const wanted = { 18: 0.02, 50: 0.02, 53: 0.017, 60: 0.01, 63: 0.0025, 64: 0, 115: 0 };
  for (const [age, rate] of Object.entries(wanted)) expect(male.improvement[age - 18]).toBeCloseTo(rate, 15);
});

// These were summed apart from the engine, from each curve's parameters.
test.each([
  ["gam-1971-fit", 127.5839239, 152.8318618],
  ["gam-1983-fit", 137.8327313, 163.866272],
  ["gam-1994-fit", 165.1395045, 174.601027],
  ["iam-2012-fit", 182.2045679, 189.1490644],
  ["sijp-2006-fit", 138.5930964, 164.7040289],
])("%s prices 1 a month at 65 in 2027, and each answer says that it is a curve", (table, male, female) => {
  for (const [sex, factor] of Object.entries({ male, female })) {
    const result = run("annuityPrice", { table, sex, age: 65, year: 2027 });
    expect(result.factor).toBeCloseTo(factor, 6);
    expect(result.warnings).toEqual([
      { code: "fitted_table", message: expect.stringMatching(/our own curve, fitted to the/) },
    ]);
  }
});

test("an illustration expects the life of her own generation, from retirement on", () => {
  const [A, B, c, K] = [0.00107, 9.805e-7, 1.13489, 0.43];
  const H = (x) => A * x + Math.log(1 + K * B * c ** x) / (K * Math.log(c));
  const improvement = (x) =>
    x <= 75
      ? 0.0128 + (0.0008 * (x - 60)) / 15
      : x <= 85
        ? 0.0136 - 0.00044 * (x - 75)
        : Math.max(0, 0.00046 * (105 - x));
  let alive = 1;
  let expected = 65.5;
  // She is 45 in 2027, and so 65 in 2047.
  for (let x = 65; x < 115; x++) {
    alive *= 1 - (1 - Math.exp(H(x) - H(x + 1))) * (1 - improvement(x)) ** (2047 + x - 65 - 2012);
    expected += alive;
  }
  const her = { table: "iam-2012-fit", sex: "female", age: 45, year: 2027, monthlyPremium: 80000 };
  expect(run("illustration", her).expectedAge).toBeCloseTo(expected, 9);
});
