import { describe, expect, test } from "vitest";
import { faultsOf } from "../../support/api.ts";
import {
  chanceOfLiving,
  Exact,
  expectRelative,
  expectWithin,
  lifeOn,
  referenceFactor,
} from "../actuarial/reference.ts";
import {
  anyLife,
  anyMethod,
  anySchedule,
  fractionOf,
  oneOf,
  percentBetween,
  resultOf,
  resultsOf,
  sample,
  whole,
} from "./cases.ts";

const MAN = { table: "iam-1996", sex: "male", age: 65 };
const manLives = chanceOfLiving(lifeOn("iam-1996", "male", 65));

describe("life expectancy", () => {
  const table = { unisex: { firstAge: 90, q: [0.2, 0.5, 1] } };

  test("on a table small enough to do by hand", async () => {
    const result = await resultOf("life-expectancy", { table, sex: "male", age: 90 });
    expectRelative(result.curtate, 0.8 + 0.4);
    expectRelative(result.complete, 1.7);
    expect(result.survival).toEqual([1, 0.8, 0.4, 0].map((probability, years) => ({ age: 90 + years, probability })));
  });

  test("between birthdays it is interpolated", async () => {
    expectRelative(
      (await resultOf("life-expectancy", { table, sex: "male", age: 90.25 })).curtate,
      0.75 * 1.2 + 0.25 * 0.5,
    );
  });

  test("is the price of 1 a year at no interest", async () => {
    expectRelative(
      (await resultOf("life-expectancy", MAN)).curtate,
      referenceFactor({ frequency: 1 }, 0, lifeOn("iam-1996", "male", 65)),
    );
  });
});

describe("programmed withdrawal", () => {
  test.each([
    ["arrears", 2180],
    ["advance", 2096],
  ])("Dieulefait: 26,519 over 17 years in %s pays %d", async (timing, income) => {
    // Any life with 17 whole years of expectancy gives his figures.
    const result = await resultOf("programmed-withdrawal", {
      table: "cso-2001",
      sex: "male",
      age: 64,
      fund: 26_519,
      frequency: 1,
      timing,
    });
    expect(result.payoutYears).toBe(17);
    expectWithin(result.income, income, 0.5);
  });

  test("the heirs' balance is that of an account paying the income, and ends at nothing", async () => {
    const result = await resultOf("programmed-withdrawal", { ...MAN, fund: 30e6 });
    const monthly = new Exact(1.04).cbrt().sqrt().sqrt();
    const income = new Exact(30e6).div(referenceFactor({ guaranteeYears: 20, termYears: 20 }, 0.04));
    let balance = new Exact(30e6);
    const balances = Array.from({ length: 21 }, (_, elapsedYears) => {
      const row = { elapsedYears, balance: balance.abs().toFixed(2) };
      for (let month = 0; month < 12; month++) balance = balance.times(monthly).minus(income);
      return row;
    });
    expect(result).toMatchObject({ payoutYears: 20, income: income.toFixed(2), balances });
    expectWithin(result.annuityIncome, 30e6 / 156.33443, 0.02);
    expectRelative(result.outliveProbability, manLives(240));
  });

  test("the annuity beside it is paid on the same days", async () => {
    const schedule = { frequency: 4, timing: "advance" };
    const factor = referenceFactor(schedule, 0.04, lifeOn("iam-1996", "male", 65));
    const { annuityIncome } = await resultOf("programmed-withdrawal", { ...MAN, ...schedule, fund: 1e6 });
    expect(annuityIncome).toBe(new Exact(1e6).div(factor).toFixed(2));
  });

  test("under a year of expectancy is refused", async () => {
    expect(await faultsOf("programmed-withdrawal", { ...MAN, age: 115, fund: 1 })).toEqual(["age out_of_range"]);
  });
});

describe("offer check", () => {
  test("an offer priced at some rate implies that rate", async () => {
    const inputs = await sample(
      {
        ...anyLife,
        ...anySchedule,
        age: whole(50, 85),
        method: anyMethod,
        guaranteeYears: oneOf(0, 20),
        indexation: oneOf(0, 0.03),
        rate: percentBetween(-6, 150),
      },
      60,
      1,
    );
    const offers = inputs.map(({ rate, ...input }) => {
      const real = new Exact(fractionOf(rate))
        .plus(1)
        .div(1 + input.indexation)
        .minus(1);
      return {
        ...input,
        interest: 0.04,
        income: 1e8,
        fund: referenceFactor(input, real, lifeOn(input.table, input.sex, input.age))
          .times(1e8)
          .toFixed(2),
      };
    });
    for (const [row, { impliedInterest }] of (await resultsOf("offer-check", offers)).entries())
      expectWithin(impliedInterest, fractionOf(inputs[row].rate), 1e-8, inputs[row]);
  });

  test("money's worth and the fair income follow from the paper's factor", async () => {
    const result = await resultOf("offer-check", { ...MAN, fund: 81_500, income: 500 });
    expect(result.fairIncome).toBe("521.32");
    expectWithin(result.moneysWorth, (500 * 156.33443) / 81_500, 1e-7);
  });

  test.each([
    [{ fund: 120_000 }, 120],
    [{ fund: 120_000.01 }, 121],
    [{ fund: 120_000, timing: "advance" }, 119],
    [{ fund: 120_000, termYears: 10 }, 120],
    [{ fund: 10_000, frequency: 4, deferYears: 5 }, 90],
  ])("1,000 a payment with %j breaks even after %d months", async (offer, months) => {
    const result = await resultOf("offer-check", { ...MAN, income: 1000, ...offer });
    expectRelative(result.breakEvenAge, 65 + months / 12);
    expectRelative(result.breakEvenProbability, manLives(months));
  });

  test.each([{ fund: 120_001, termYears: 10 }, { fund: 700_000 }])("with %j payments end first", async (offer) => {
    expect(await resultOf("offer-check", { ...MAN, income: 1000, ...offer })).toMatchObject({
      breakEvenAge: null,
      breakEvenProbability: 0,
    });
  });

  test("a survivor can still get the fund back after the annuitant's table has ended", async () => {
    const offer = { ...MAN, income: 1000, fund: 660_000, survivorSex: "female", survivorAge: 50 };
    const [shared, unshared] = await resultsOf(
      "offer-check",
      [0.7, 0].map((survivorShare) => ({ ...offer, survivorShare })),
    );
    expect(shared).toMatchObject({ breakEvenAge: 120, breakEvenProbability: 0 });
    expect(unshared.breakEvenAge).toBeNull();
  });

  test("guaranteed payments get the fund back after the table has ended", async () => {
    const offer = { ...MAN, age: 105, income: 1000, fund: 150_000, guaranteeYears: 15 };
    expect(await resultOf("offer-check", offer)).toMatchObject({ breakEvenAge: 117.5, breakEvenProbability: 0 });
  });

  test("an implied rate is one that could be sent as interest", async () => {
    const fund = referenceFactor({}, 0.88 / 0.95 - 1, lifeOn("iam-1996", "male", 65))
      .times(1000)
      .toFixed(2);
    expect(
      (await resultOf("offer-check", { ...MAN, income: 1000, fund, indexation: -0.05, interest: 0.04 }))
        .impliedInterest,
    ).toBeNull();
  });

  test.each([1, 1e9])("no rate in range makes a fund of %d fair", async (fund) => {
    expect((await resultOf("offer-check", { ...MAN, income: 1000, fund })).impliedInterest).toBeNull();
  });
});

describe("return fit", () => {
  const ORDINARY = [0.197, 0.198, 0.148, -0.015, 0.16, 0.032, -0.117, 0.152];

  test("Dieulefait's eight ordinary years", async () => {
    const { mean, sd, variation } = await resultOf("return-fit", { returns: ORDINARY });
    expectWithin(mean, 0.0944, 5e-5);
    expectWithin(sd, 0.1148, 5e-5);
    expectWithin(variation, 1.2168, 5e-5);
  });

  test("his devaluation year is left out of the triangle", async () => {
    const result = await resultOf("return-fit", { returns: [...ORDINARY, 0.844, 0.107] });
    expect(result).toMatchObject({ outliers: [0.844], triangular: { min: -0.117, mode: 0.148, max: 0.198 } });
    expectRelative(result.q1, 0.032 + 0.25 * (0.107 - 0.032));
    expectRelative(result.q3, 0.16 + 0.75 * (0.197 - 0.16));
  });

  test("so is a crash", async () => {
    expect(await resultOf("return-fit", { returns: [...ORDINARY, -0.6] })).toMatchObject({
      outliers: [-0.6],
      triangular: { min: -0.117 },
    });
  });

  test.each([
    [9, ["short_history"]],
    [10, []],
  ])("%d years warn of %j", async (years, codes) => {
    const { warnings } = await resultOf("return-fit", { returns: Array(years).fill(0.1) });
    expect(warnings.map(({ code }) => code)).toEqual(codes);
  });

  test("skewness is that of a coin that comes up one time in four: 2/√3", async () => {
    expectRelative((await resultOf("return-fit", { returns: [0, 0, 0, 0.1] })).skewness, 2 / Math.sqrt(3));
  });

  test("ratios that do not exist are null", async () => {
    expect(await resultOf("return-fit", { returns: [0.1, 0.1, 0.1] })).toMatchObject({
      sd: 0,
      skewness: null,
      outliers: [],
    });
    expect((await resultOf("return-fit", { returns: [0.1, 0.2, -0.3] })).variation).toBeNull();
  });
});
