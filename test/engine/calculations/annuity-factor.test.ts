import { describe, expect, test } from "vitest";
import { ask, faultsOf } from "../../support/api.ts";
import { expectRelative, expectWithin, lifeOn, referenceFactor } from "../actuarial/reference.ts";
import {
  ageBetween,
  anyInterest,
  anyLife,
  anyMethod,
  anySchedule,
  anySurvivor,
  factorsOf,
  fractionOf,
  resultOf,
  resultsOf,
  sample,
  sometimes,
  whole,
} from "./cases.ts";

const MAN = { sex: "male", age: 65 };
const WIFE = { survivorSex: "female", survivorAge: 63, survivorShare: 0.7 };

describe("Silva Quintana's figures, under IAM 1996 and CSO 2001", () => {
  test.each([
    ["4.9, for life", MAN, 156.33443, 138.69514],
    ["4.9, 70% to a survivor", { ...MAN, ...WIFE }, 187.4266, 170.72725],
    ["4.9, ten years guaranteed (CSO corrected)", { ...MAN, guaranteeYears: 10 }, 162.81246, 148.24265],
    ["4.9, ten-year term", { ...MAN, termYears: 10 }, 92.62449, 89.555],
    ["annex A.9, a woman of 63", { sex: "female", age: 63 }, 183.78403, 164.91985],
  ])("%s", async (_, input, iam, cso) => {
    const { results } = await ask("annuity-price", input);
    expectWithin(results[0].factor, iam, 2e-5);
    expectWithin(results[1].factor, cso, 2e-5);
  });

  test("4.10, the income from a fund", async () => {
    const { results } = await ask("annuity-amount", { ...MAN, fund: 81500 });
    expect(results.map(({ income }) => income)).toEqual(["521.32", "587.62"]);
  });
});

describe.each(["woolhouse", "udd"])("%s agrees to 1e-12 with a sum of every payment", (method) => {
  const form = {
    ...anySchedule,
    interest: anyInterest,
    guaranteeYears: sometimes(whole(0, 30)),
    more: sometimes(whole(0, 40)),
  };

  async function compare(cases) {
    const inputs = cases.map(({ more, ...input }) => ({
      ...input,
      method,
      termYears: more === undefined ? undefined : Math.max(1, (input.guaranteeYears ?? 0) + more),
    }));
    const factors = await factorsOf(inputs);
    inputs.forEach((input, row) => {
      const survivor = input.survivorSex && lifeOn(input.table, input.survivorSex, input.survivorAge);
      const wanted = referenceFactor(
        input,
        fractionOf(input.interest),
        lifeOn(input.table, input.sex, input.age),
        survivor,
      );
      expectRelative(factors[row], wanted, 1e-12, input);
    });
  }

  test("for one life", async () =>
    compare(await sample({ ...anyLife, ...form, deferYears: sometimes(whole(0, 20)) }, 120, 1)));
  test("for two lives", async () => compare(await sample({ ...anyLife, ...anySurvivor, ...form }, 80, 2)));
  test("at the end of the table", async () =>
    compare(
      await sample(
        { ...anyLife, ...anySurvivor, ...form, age: ageBetween(108, 115), survivorAge: ageBetween(100, 115) },
        60,
        3,
      ),
    ));
});

describe("relations between prices", () => {
  const plain = { ...anyLife, ...anySchedule, method: anyMethod, interest: anyInterest };

  test("a survivor never lowers the price", async () => {
    const couples = await sample({ ...plain, ...anySurvivor }, 200, 4);
    const alone = await factorsOf(couples.map(({ survivorSex, survivorAge, survivorShare, ...input }) => input));
    for (const [row, factor] of (await factorsOf(couples)).entries())
      expect(factor).toBeGreaterThanOrEqual(alone[row] * (1 - 1e-13));
  });

  test("a guarantee never lowers the price, when every payment is added up or the rate is the plan's", async () => {
    const inputs = (await sample({ ...plain, guaranteeYears: whole(1, 30) }, 300, 5)).map((input) =>
      input.method === "udd" ? input : { ...input, interest: undefined },
    );
    const without = await factorsOf(inputs.map((input) => ({ ...input, guaranteeYears: 0 })));
    for (const [row, factor] of (await factorsOf(inputs)).entries())
      expect(factor, JSON.stringify(inputs[row])).toBeGreaterThanOrEqual(without[row] * (1 - 1e-13));
  });

  test("temporary plus deferred is whole life", async () => {
    const inputs = await sample(plain, 200, 6);
    const years = (row) => 1 + (row % 20);
    const temporary = await factorsOf(inputs.map((input, row) => ({ ...input, termYears: years(row) })));
    const deferred = await factorsOf(inputs.map((input, row) => ({ ...input, deferYears: years(row) })));
    for (const [row, factor] of (await factorsOf(inputs)).entries())
      expectRelative(temporary[row] + deferred[row], factor);
  });

  test("for life, paying in advance adds exactly one payment", async () => {
    const inputs = await sample(plain, 100, 7);
    const inArrears = await factorsOf(inputs.map((input) => ({ ...input, timing: "arrears" })));
    const inAdvance = await factorsOf(inputs.map((input) => ({ ...input, timing: "advance" })));
    for (const [row, factor] of inAdvance.entries()) expectRelative(factor, inArrears[row] + 1);
  });

  test("indexation prices at the real rate", async () => {
    const [indexed, real] = await factorsOf([
      { ...MAN, interest: 0.326, indexation: 0.3 },
      { ...MAN, interest: 0.02 },
    ]);
    expectRelative(indexed, real);
  });
});

test("Woolhouse's method warns once it overstates the price by 0.1%", async () => {
  const inputs = [0.04, 0.13, 0.4].flatMap((interest) =>
    ["woolhouse", "udd"].map((method) => ({ ...MAN, interest, method })),
  );
  const results = await resultsOf("annuity-price", inputs);
  const warned = ["approximate_at_high_interest"];
  expect(results.map(({ warnings }) => warnings.map(({ code }) => code))).toEqual([[], [], warned, [], warned, []]);
  expect(results[0].factor / results[1].factor).toBeLessThan(1.001);
  expect(results[2].factor / results[3].factor).toBeGreaterThan(1.001);
  expectWithin(results[4].factor / results[5].factor, 1.01, 0.001);
});

describe("the end of the table", () => {
  const OLDEST = { sex: "male", age: 115, table: "iam-1996" };

  test("in the last year, payments fall off by twelfths: 11/12 + 10/12 + … = 5.5", async () => {
    expectRelative((await resultOf("annuity-price", OLDEST)).factor, 5.5);
  });

  test.each([
    [{ age: 115.1 }, "age out_of_range"],
    [{ age: 4 }, "age out_of_range"],
    [{ age: 100, deferYears: 16 }, "deferYears out_of_range"],
    [{ frequency: 1 }, "age no_solution"],
    [{ age: 65, guaranteeYears: 11, termYears: 10 }, "guaranteeYears conflict"],
  ])("refuses %j", async (change, fault) => {
    expect(await faultsOf("annuity-amount", { ...OLDEST, fund: 1000, ...change })).toEqual([fault]);
  });
});
