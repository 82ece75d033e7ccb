import { expect, test } from "vitest";
import { faultsOf } from "../../support/api.ts";
import { expectRelative, expectWithin, lifeOn, referenceFactor } from "../actuarial/reference.ts";
import { ageBetween, amountUpTo, monthsFrom, percentBetween, resultOf, resultsOf, sample } from "./cases.ts";

const SAVER = { sex: "male", age: 35, monthlyPremium: 50_000 };
const TRIANGLE = { distribution: "triangular", min: -0.1, mode: 0.12, max: 0.18 };
const projected = (input) => resultOf("projection", { inflation: 0, ...input });

test("a fixed return reproduces the quote", async () => {
  const savers = (
    await sample(
      {
        age: ageBetween(20, 64),
        interest: percentBetween(-5, 12),
        savings: amountUpTo(1e6),
        monthlyPremium: amountUpTo(1e5),
      },
      25,
      1,
    )
  ).map((saver) => ({ sex: "female", ...saver }));
  for (const [row, quote] of (await resultsOf("quote", savers)).entries()) {
    const { fundRange, incomeRange } = await projected({
      ...savers[row],
      distribution: "fixed",
      mean: savers[row].interest,
    });
    expect(new Set(Object.values(fundRange))).toEqual(new Set([quote.fundAtRetirement]));
    expect(new Set(Object.values(incomeRange))).toEqual(new Set([quote.income]));
  }
});

test("returns that only match inflation leave the premiums as paid", async () => {
  const { fundRange } = await projected({ ...SAVER, distribution: "fixed", mean: "150%", inflation: "150%" });
  expect(fundRange.mean).toBe((360 * 45_000).toFixed(2));
});

test("inflation counts in a last year that is in part", async () => {
  const saver = { sex: "male", age: 63.5, savings: 1000, distribution: "fixed", mean: 0.1, inflation: 0.3 };
  expectWithin((await projected(saver)).fundRange.mean, 1000 * (1.1 / 1.3) ** 1.5, 0.005);
});

test("the floor applies before inflation", async () => {
  const bad = { sex: "male", age: 64, savings: 1000, distribution: "fixed", mean: -0.35, inflation: 0.3 };
  expect((await projected(bad)).fundRange.mean).toBe("800.00");
  expect((await projected({ ...bad, floorReturns: false })).fundRange.mean).toBe("500.00");
});

test("the saver's share is taken of each month's return, before the floor", async () => {
  const saver = { sex: "male", age: 55, savings: 1e6, distribution: "fixed", transferShare: 0.7 };
  const months = monthsFrom(2020, 120).map((month) => ({
    month,
    monthlyReferenceRate: 0,
    monthlyInvestmentReturn: 1.1 ** (1 / 12) - 1,
  }));
  const statement = await resultOf("policy-statement", { startDate: "2020-01-01", openingFund: 1e6, months });
  const { fundRange } = await projected({ ...saver, mean: 0.1 });
  expectWithin(fundRange.mean, 1e6 * (0.3 + 0.7 * 1.1 ** (1 / 12)) ** 120, 0.005);
  expect(fundRange.mean).toBe(statement.months.at(-1).fund);
  // 70% of 5% is under the guarantee.
  expectWithin((await projected({ ...saver, mean: 0.05 })).fundRange.mean, 1e6 * 1.04 ** 10, 0.005);
});

test("warns when the floor adds over a point a year", async () => {
  const lift = async (returns) =>
    (await projected({ ...SAVER, ...returns })).warnings.find(({ code }) => code === "floor_lifts_returns")?.message;
  const wide = { distribution: "lognormal", mean: 0.05, sd: 0.15 };
  // Black's formula prices a put at 1.04 on it at 0.0543.
  expect(await lift({ ...wide, paths: 20_000 })).toContain("adds 5.4 points");
  expect(await lift({ ...wide, floorReturns: false })).toBeUndefined();
  expect(await lift({ distribution: "fixed", mean: 0.029 })).toContain("adds 1.1 points");
  expect(await lift({ distribution: "fixed", mean: 0.03 })).toBeUndefined();
  expect(await lift({ distribution: "fixed", mean: 0.04, transferShare: 0.5 })).toContain("adds 2 points");
});

test("with the floor no percentile is below the quote", async () => {
  const { fundAtRetirement } = await resultOf("quote", SAVER);
  const { fundRange } = await projected({ ...SAVER, distribution: "normal", mean: -0.2, sd: 0.1 });
  expect(fundRange.p5).toBe(fundAtRetirement);
  expect(Number(fundRange.p95)).toBeGreaterThan(Number(fundAtRetirement));
});

test("thirty independent lognormal years have the percentiles of their product", async () => {
  const { fundRange } = await projected({
    sex: "male",
    age: 35,
    savings: 1e6,
    distribution: "lognormal",
    mean: 0.06,
    sd: 0.1,
    floorReturns: false,
    paths: 40_000,
  });
  const variance = Math.log(1 + (0.1 / 1.06) ** 2);
  const at = (z) => 1e6 * Math.exp(30 * (Math.log(1.06) - variance / 2) + z * Math.sqrt(30 * variance));
  const scores = { p5: -1.644854, p25: -0.67449, p50: 0, p75: 0.67449, p95: 1.644854 };
  // Four standard errors of the 5th percentile, and of the mean.
  for (const [name, z] of Object.entries(scores)) expectRelative(fundRange[name], at(z), 0.022);
  expectRelative(fundRange.mean, 1e6 * 1.06 ** 30, 0.011);
});

test("the income is the fund over the paper's factor", async () => {
  const { fundRange, incomeRange } = await projected({ ...SAVER, ...TRIANGLE });
  for (const name of Object.keys(fundRange)) expectWithin(fundRange[name] / incomeRange[name], 156.33443, 2e-5);
});

test("the last year may be in part", async () => {
  const { fundByYear, fundRange } = await projected({ ...SAVER, ...TRIANGLE, age: 62.5 });
  expect(fundByYear.map(({ age }) => age)).toEqual([63.5, 64.5, 65]);
  expect(fundByYear[2].p50).toBe(fundRange.p50);
});

test("the seed decides the answer", async () => {
  const [one, again, other] = await Promise.all([7, 7, 8].map((seed) => projected({ ...SAVER, ...TRIANGLE, seed })));
  expect(again).toEqual(one);
  expect(other.fundRange.mean).not.toBe(one.fundRange.mean);
});

test("work past the limits is refused", async () => {
  expect(await faultsOf("projection", { ...SAVER, ...TRIANGLE, paths: 100_001 })).toEqual(["paths out_of_range"]);
  expect(
    await faultsOf("term-cover-value", { sumInsured: 1, termYears: 1, probability: 0.1, paths: 1_000_001 }),
  ).toEqual(["paths out_of_range"]);
});

// 216 premiums of 72,000 after charges keep their worth, and buy an income at the paper's factor for a woman of 60.
test("it is in today's money, by the plan's inflation", async () => {
  const her = { sex: "female", age: 42, retirementAge: 60, monthlyPremium: 80_000, distribution: "fixed", mean: 0.2 };
  const { fundRange, incomeRange } = await resultOf("projection", her);
  expect(fundRange.mean).toBe("15552000.00");
  expectWithin(incomeRange.mean, 15_552_000 / referenceFactor({}, 0.04, lifeOn("iam-1996", "female", 60)), 0.005);
  const inDollars = await resultOf("projection", { ...her, plan: "dollars", mean: 0.025 });
  expect(inDollars.fundRange.mean).toBe((216 * 76_000).toFixed(2));
});
