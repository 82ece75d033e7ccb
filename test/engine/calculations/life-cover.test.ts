import { describe, expect, test } from "vitest";
import {
  chanceOfLiving,
  Exact,
  expectRelative,
  expectWithin,
  lifeOn,
  referenceFactor,
} from "../actuarial/reference.ts";
import { anyInterest, anyLife, fractionOf, oneOf, resultOf, resultsOf, sample, whole } from "./cases.ts";

function referenceInsurance(life, yearlyDiscount, { deferYears = 0, termYears, endowment = false }) {
  const p = chanceOfLiving(life);
  const end = deferYears + termYears;
  let sum = endowment ? p(12 * end).times(yearlyDiscount.pow(end)) : new Exact(0);
  for (let year = deferYears; year < end; year++)
    sum = sum.plus(
      p(12 * year)
        .minus(p(12 * year + 12))
        .times(yearlyDiscount.pow(year + 1)),
    );
  return sum;
}

const LIVES = await sample({ ...anyLife, interest: anyInterest }, 150, 1);

describe("life insurance", () => {
  const factorsOf = async (change) =>
    (
      await resultsOf(
        "life-insurance",
        LIVES.map((life, row) => ({ ...life, sumInsured: 1, ...change(row) })),
      )
    ).map(({ factor }) => factor);

  test("A = 1 − d·ä", async () => {
    const annuities = await resultsOf(
      "annuity-price",
      LIVES.map((life) => ({ ...life, frequency: 1, timing: "advance", method: "woolhouse" })),
    );
    for (const [row, A] of (await factorsOf(() => ({}))).entries()) {
      const i = fractionOf(LIVES[row].interest);
      expectRelative(A + (i / (1 + i)) * annuities[row].factor, 1, 1e-12 * Math.max(1, A));
    }
  });

  test("term plus deferred is whole life", async () => {
    const term = await factorsOf((row) => ({ termYears: 1 + (row % 20) }));
    const deferred = await factorsOf((row) => ({ deferYears: 1 + (row % 20) }));
    for (const [row, A] of (await factorsOf(() => ({}))).entries()) expectRelative(term[row] + deferred[row], A);
  });

  test("factors and premiums match a sum over each year of death", async () => {
    const inputs = await sample(
      {
        ...anyLife,
        age: whole(20, 95),
        interest: anyInterest,
        deferYears: oneOf(0, 0, 7),
        termYears: whole(1, 40),
        endowment: oneOf(true, false),
        sumInsured: oneOf(10_000, 250_000),
      },
      80,
      2,
    );
    for (const [row, result] of (await resultsOf("life-insurance", inputs)).entries()) {
      const input = inputs[row];
      const [life, interest] = [lifeOn(input.table, input.sex, input.age), fractionOf(input.interest)];
      const A = referenceInsurance(life, new Exact(1).div(new Exact(interest).plus(1)), input);
      const premiums = referenceFactor(
        { frequency: 1, timing: "advance", termYears: input.deferYears + input.termYears },
        interest,
        life,
      );
      const single = A.times(input.sumInsured);
      expectRelative(result.factor, A, 1e-12, input);
      expect(result.singlePremium).toEqual({ pure: single.toFixed(2), gross: single.div(0.9).toFixed(2) });
      expect(result.annualPremium).toEqual({
        pure: single.div(premiums).toFixed(2),
        gross: single.div(premiums).div(0.9).toFixed(2),
      });
    }
  });
});

describe("term cover as an option", () => {
  const COVER = { sumInsured: 10_000, termYears: 10 };
  const valued = (model) => resultOf("term-cover-value", { ...COVER, ...model });

  test("the options paper, 5.1: a uniform lifetime, with the monthly instalment corrected", async () => {
    const exact = await valued({ maxYears: 75 });
    expectRelative(exact.probability, 10 / 75);
    expectWithin(exact.value, 1091, 1);
    expect(await valued({ probability: 0.133256 })).toMatchObject({
      annualInstalment: "121.46",
      monthlyInstalment: "10.03",
    });
  });

  test("the options paper, 5.4: men of 40, from Argentina's deaths of 2017 (DEIS)", async () => {
    const counts = [3474, 4605, 6669, 9918, 14474, 18977, 21656, 22355, 53891];
    const deaths = counts.map((count, band) => ({ from: 40 + 5 * band, to: band === 8 ? 100 : 45 + 5 * band, count }));
    const { probability, value, warnings } = await valued({ age: 40, deaths });
    // The paper's figures are simulated.
    expectWithin(probability, 0.051701, 0.0005);
    expectWithin(value, 423, 4);
    expect(warnings.map(({ code }) => code)).toEqual(["discounted_from_term_end", "death_counts_not_cohort"]);
  });

  test("the options paper, 5.5: against a market premium", async () => {
    const result = await valued({ probability: 0.051701, markup: 0.1331, marketPremium: 114.75 });
    expectWithin(result.annualInstalment, 47.09, 0.05);
    expectWithin(result.loadedAnnualInstalment, 53.36, 0.05);
    expectWithin(result.marketRatio, 2.15, 0.005);
  });

  test("deaths are even within a band, given alive today", async () => {
    const deaths = [
      { from: 40, to: 50, count: 100 },
      { from: 50, to: 70, count: 400 },
    ];
    expectRelative((await valued({ age: 45, deaths })).probability, (50 + 100) / (50 + 400));
  });

  test("on a table, it is below the insurance discounted from each year of death", async () => {
    const life = lifeOn("cso-2001", "male", 40);
    const result = await valued({ sex: "male", age: 40 });
    const dies = new Exact(1).minus(chanceOfLiving(life)(120));
    expect(result.value).toBe(dies.times(Exact.exp(-0.2)).times(10_000).toFixed(2));
    expect(result.actuarialValue).toBe(referenceInsurance(life, Exact.exp(-0.02), COVER).times(10_000).toFixed(2));
    expect(Number(result.value)).toBeLessThan(Number(result.actuarialValue));
  });

  test("a million draws land near the exact chance, and the seed decides where", async () => {
    const [one, again, other] = await Promise.all([1, 1, 2].map((seed) => valued({ maxYears: 75, paths: 1e6, seed })));
    const error = Math.sqrt(((10 / 75) * (65 / 75)) / 1e6);
    expectWithin(one.simulation.probability, 10 / 75, 4 * error);
    expectRelative(one.simulation.standardError, error, 0.01);
    expect(again).toEqual(one);
    expect(other.simulation.probability).not.toBe(one.simulation.probability);
  });

  const BANDS = [
    { from: 50, to: 70, count: 400 },
    { from: 40, to: 47, count: 100 },
    { from: 47, to: 50, count: 0 },
  ];
  test.each([
    ["a table", { sex: "male", age: 72.5 }, 1 - Number(chanceOfLiving(lifeOn("cso-2001", "male", 72.5))(120))],
    ["death counts", { age: 43.5, deaths: BANDS }, (50 + 70) / (50 + 400)],
    ["a short life", { maxYears: 8 }, 1],
    ["a given chance", { probability: 0.3 }, 0.3],
    ["no chance", { probability: 0 }, 0],
  ])("lifetimes drawn from %s end within the term as often as they should", async (_, model, chance) => {
    const { probability, simulation } = await valued({ ...model, paths: 200_000 });
    expectRelative(probability, chance);
    expectWithin(simulation.value, 10_000 * simulation.probability * Math.exp(-0.2), 0.005);
    expectWithin(simulation.probability, chance, 4 * Math.sqrt((chance * (1 - chance)) / 200_000));
  });
});
