import { describe, expect, test } from "vitest";
import { ask, faultsOf } from "../../support/api.ts";
import { Exact, expectWithin, lifeOn, referenceFactor } from "../actuarial/reference.ts";
import {
  ageBetween,
  amountUpTo,
  anyLife,
  fractionOf,
  oneOf,
  percentBetween,
  resultOf,
  resultsOf,
  sample,
  sometimes,
  whole,
} from "./cases.ts";

const SAVER = { sex: "male", age: 35, retirementAge: 65 };
const anySaver = {
  ...anyLife,
  age: ageBetween(20, 59),
  retirementAge: whole(60, 70),
  interest: percentBetween(-3, 12),
};

test("Silva Quintana, 4.2 and 4.3: 1,000 a month from 65 (CSO corrected)", async () => {
  const { results } = await ask("quote", { ...SAVER, income: 1000 });
  expect(results).toMatchObject([
    {
      table: "iam-1996",
      monthsToRetirement: 360,
      singlePremium: { pure: "48200.82", gross: "53556.47" },
      monthlyPremium: { pure: "227.39", gross: "252.66" },
    },
    {
      table: "cso-2001",
      singlePremium: { pure: "42762.30", gross: "47513.67" },
      monthlyPremium: { pure: "201.73", gross: "224.15" },
    },
  ]);
});

test("every amount is, to the cent, what a month-by-month account gives", async () => {
  const cases = await sample(
    {
      ...anySaver,
      indexation: oneOf(0, 0.02),
      target: oneOf("income", "monthlyPremium", "singlePremium"),
      amount: amountUpTo(1e6),
      savings: sometimes(amountUpTo(1e6)),
      adminCharge: oneOf(0, 0.013, 0.05),
    },
    120,
    1,
  );
  const results = await resultsOf(
    "quote",
    cases.map(({ target, amount, ...input }) => ({ ...input, [target]: amount })),
  );
  cases.forEach((input, row) => {
    const yearly = new Exact(fractionOf(input.interest)).plus(1).div(new Exact(input.indexation).plus(1));
    const monthly = yearly.cbrt().sqrt().sqrt();
    let [growth, accumulation] = [new Exact(1), new Exact(0)];
    for (let month = Math.round(12 * input.age); month < 12 * input.retirementAge; month++)
      [growth, accumulation] = [growth.times(monthly), accumulation.plus(1).times(monthly)];
    const method = yearly.gt(1.06) ? "udd" : "woolhouse";
    const factor = referenceFactor({ method }, yearly.minus(1), lifeOn(input.table, input.sex, input.retirementAge));
    const kept = new Exact(0.95).minus(input.adminCharge);
    const saved = growth.times(input.savings ?? 0);
    const funded = {
      income: Exact.max(0, factor.times(input.amount).minus(saved)),
      monthlyPremium: accumulation.times(kept).times(input.amount),
      singlePremium: growth.times(kept).times(input.amount),
    }[input.target];
    // The model's own last digits must not tip an exact half cent.
    const cents = (amount) => amount.toDecimalPlaces(20).toFixed(2);
    const premium = (grows) => ({ pure: cents(funded.div(grows)), gross: cents(funded.div(grows).div(kept)) });
    expect(results[row], JSON.stringify(input)).toMatchObject({
      fundAtRetirement: cents(saved.plus(funded)),
      income: cents(saved.plus(funded).div(factor)),
      singlePremium: premium(growth),
      monthlyPremium: premium(accumulation),
    });
  });
});

test.each(["monthlyPremium", "singlePremium"])("income → %s → income returns to the start", async (way) => {
  const inputs = await sample({ ...anySaver, income: amountUpTo(1e7) }, 150, 2);
  const premiums = (await resultsOf("quote", inputs)).map((result) => result[way].gross);
  const back = await resultsOf(
    "quote",
    inputs.map(({ income, ...input }, row) => ({ ...input, [way]: premiums[row] })),
  );
  // The premium was rounded by up to half a cent, and the income again.
  for (const [row, { income }] of inputs.entries())
    expectWithin(back[row].income, income, 0.00501 * (1 + income / Number(premiums[row])), inputs[row]);
});

describe("an exact half cent rounds up", () => {
  test("in a premium net of charges: 1,234.45 × 0.9 = 1,111.005", async () => {
    const { monthlyPremium } = await resultOf("quote", { ...SAVER, monthlyPremium: 1234.45 });
    expect(monthlyPremium).toEqual({ pure: "1111.01", gross: "1234.45" });
  });

  test("in savings grown for whole years: 50 × 1.03² = 53.045", async () => {
    expect((await resultOf("quote", { ...SAVER, age: 63, interest: 0.03, savings: 50 })).fundAtRetirement).toBe(
      "53.05",
    );
  });

  test("in both ways to pay when one month is left, since they are then the same", async () => {
    const inputs = Array.from({ length: 40 }, (_, index) => ({
      ...SAVER,
      age: 64 + 11 / 12,
      interest: index / 200,
      monthlyPremium: 1234.45,
    }));
    for (const { singlePremium } of await resultsOf("quote", inputs))
      expect(singlePremium).toEqual({ pure: "1111.01", gross: "1234.45" });
  });
});

test("savings above the target need no premium, and buy more", async () => {
  const result = await resultOf("quote", { ...SAVER, income: 10, savings: 6000 });
  // 6,000 × 1.04³⁰ = 19,460.39, over the paper's factor of 156.33443.
  expect(result).toMatchObject({ fundAtRetirement: "19460.39", income: "124.48", monthlyPremium: { gross: "0.00" } });
  expect(result.warnings.map(({ code }) => code)).toEqual(["savings_exceed_target"]);
});

test("the survivor ages until retirement, giving the paper's factor for 65 and 63", async () => {
  const { factor } = await resultOf("quote", {
    ...SAVER,
    income: 1,
    survivorSex: "female",
    survivorAge: 33,
    survivorShare: 0.7,
  });
  expectWithin(factor, 187.4266, 2e-5);
});

test("a birthday completes a month", async () => {
  const inputs = ["2026-03-19", "2026-03-20"].map((date) => ({
    sex: "female",
    birthDate: "1986-03-20",
    date,
    income: 1,
  }));
  expect((await resultsOf("quote", inputs)).map(({ monthsToRetirement }) => monthsToRetirement)).toEqual([301, 300]);
});

test("retirement must be at least a month away", async () => {
  expect(await faultsOf("quote", { ...SAVER, age: 65, income: 1 })).toEqual(["retirementAge out_of_range"]);
});

test("an amount too large for exact cents says so", async () => {
  const { warnings } = await resultOf("quote", { ...SAVER, income: 1e13 });
  expect(warnings.map(({ code }) => code)).toEqual(["beyond_precision"]);
});

test.each([
  [{ adminCharge: 0.01 }, 0.94, 1.04],
  [{ salesCharge: 0.01 }, 0.94, 1.04],
  [{ levy: 0.25 }, 0.9 / 1.25, 1.04],
  [{ interest: 0.03 }, 0.9, 1.03],
  [{ indexation: 0.02 }, 0.9, 1.04 / 1.02],
])("%j alone counts, after a quote on the plan's own terms", async (change, kept, growth) => {
  const asked = { ...SAVER, singlePremium: 1000 };
  const [, changed] = await resultsOf("quote", [asked, { ...asked, ...change }]);
  expectWithin(changed.fundAtRetirement, 1000 * kept * growth ** 30, 0.005);
});
