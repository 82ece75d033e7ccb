import { describe, expect, test } from "vitest";
import { engine } from "../../../worker/cli/engine.ts";
import { allCalculations, attempt, clockIn, createEngine, daysAfter } from "../../../worker/engine/index.ts";
import { ask, faultsOf } from "../../support/api.ts";
import { Exact, expectRelative, expectWithin, lifeOn, referenceFactor } from "../actuarial/reference.ts";
import { ageBetween, amountUpTo, oneOf, resultOf, resultsOf, sample } from "./cases.ts";
import { ledgerOf } from "./illustration-ledger.ts";

const HIM = { sex: "male", age: 65, table: "iam-1996" };
const HER = { sex: "female", age: 42, retirementAge: 60, monthlyPremium: 80_000, table: "iam-1996" };
const hisFactor = (terms, rate, age = 65) => referenceFactor(terms, rate, lifeOn("iam-1996", "male", age));

/** The calculations under the first sample plan, with some of its terms changed. */
function underPlan(terms) {
  const plans = [{ ...engine.plans[0], ...terms }];
  const { routes } = createEngine({ plans, tables: [...engine.tables.values()] }, allCalculations);
  return (route, input) => attempt(() => routes.get(route).prepare(input).run());
}

describe("the method", () => {
  test.each([
    [{}, "woolhouse"],
    [{ interest: 0.06 }, "woolhouse"],
    [{ interest: 0.0601 }, "udd"],
    [{ interest: 0.272, indexation: 0.2 }, "woolhouse"],
    [{ indexation: -0.03 }, "udd"],
    [{ yieldCurve: [0.06, 0.04] }, "woolhouse"],
    [{ yieldCurve: [0.04, 0.07, 0.05] }, "udd"],
    [{ interest: "200%", method: "woolhouse" }, "woolhouse"],
  ])("with %j it is %s", async (sent, method) => {
    expect((await ask("annuity-price", { ...HIM, ...sent })).input.method).toBe(method);
  });

  test("every route that prices an annuity sums each payment at a high rate", async () => {
    const routes = [...engine.routes.values()].filter(({ fields }) => "method" in fields);
    expect(routes.map(({ name }) => name)).toContain("programmed-withdrawal");
    for (const { name, example } of routes) {
      const { input, results } = await ask(name, { ...example, interest: 0.4 });
      expect(input.method, name).toBe("udd");
      expect(results[0].warnings.map(({ code }) => code)).not.toContain("approximate_at_high_interest");
    }
  });

  test("at 200% the price is the sum of the payments, and a guarantee raises it", async () => {
    const [plain, guaranteed] = await resultsOf(
      "annuity-price",
      [0, 1].map((guaranteeYears) => ({ ...HIM, interest: "200%", guaranteeYears })),
    );
    expectRelative(plain.factor, hisFactor({ method: "udd" }, 2));
    expect(guaranteed.factor).toBeGreaterThan(plain.factor);
  });

  test.each([undefined, "woolhouse"])("a withdrawal is held against the annuity by the method %s", async (method) => {
    const { annuityIncome } = await resultOf("programmed-withdrawal", { ...HIM, fund: 30e6, interest: 0.3, method });
    expectWithin(annuityIncome, 30e6 / hisFactor({ method: method ?? "udd" }, 0.3), 0.005);
  });
});

describe("a plan's own conventions", () => {
  test("are its requests' defaults, at its own rate however high", () => {
    const price = (terms, sent?) => underPlan(terms)("annuity-price", { ...HIM, ...sent }).results[0].factor;
    const inAdvance = { timing: "advance", method: "udd" };
    expectRelative(price(inAdvance), hisFactor(inAdvance, 0.04));
    expectRelative(price({ interest: 0.09 }), hisFactor({}, 0.09));
    expectRelative(price({ interest: 0.09 }, { interest: 0.08 }), hisFactor({ method: "udd" }, 0.08));
  });

  test("reach every route that has them", () => {
    const answerOf = underPlan({ timing: "advance", method: "udd" });
    for (const { name, example, fields } of engine.routes.values())
      if ("timing" in fields)
        expect(answerOf(name, example).input, name).toMatchObject({ timing: "advance", method: "udd" });
  });

  test("are fixed by a fixed tariff", () => {
    const answerOf = underPlan({ timing: "advance", method: "udd", fixedTariff: true });
    expect(answerOf("quote", { ...HER, timing: "arrears", method: "woolhouse" }).errors).toMatchObject([
      { field: "timing", code: "conflict", message: expect.stringContaining("or send advance") },
      { field: "method", code: "conflict", message: expect.stringContaining("or send udd") },
    ]);
    expect(answerOf("quote", answerOf("quote", HER).input).results).toEqual(answerOf("quote", HER).results);
  });
});

describe("a quote's inflation", () => {
  test("raises the fee, as the illustration's guarantee has it, and gives the income in today's money", async () => {
    const fields = { age: ageBetween(25, 58), monthlyFee: amountUpTo(3000), inflation: oneOf(undefined, 0, 0.05, 0.6) };
    const savers = (await sample(fields, 30, 33)).map((saver) => ({ ...HER, ...saver }));
    for (const [row, quote] of (await resultsOf("quote", savers)).entries()) {
      const { inflation = 0.2, ...saver } = savers[row];
      const { income } = ledgerOf({ ...saver, inflation, premiumGrowth: 0, todaysMoney: false });
      expectWithin(quote.income, income.guaranteed, 0.0051, saver);
      const prices = new Exact(inflation).plus(1).pow(new Exact(quote.monthsToRetirement).div(12));
      expectWithin(quote.incomeToday, new Exact(quote.income).div(prices), 0.0051, saver);
    }
  });

  test("is the indexation, under which the income is already in today's money", async () => {
    const indexed = { ...HER, interest: 0.3, indexation: 0.25, monthlyFee: 1500 };
    const { input, results } = await ask("quote", indexed);
    expect([input.inflation, results[0].incomeToday]).toEqual([0.25, results[0].income]);
    const { income, incomeToday } = await resultOf("quote", { ...indexed, inflation: 0.3 });
    expectWithin(incomeToday, income / 1.04 ** 18, 0.005);
  });
});

describe("a reserve's date", () => {
  const today = clockIn(engine.plans[0].timeZone).today();
  const reserve = { sex: "female", birthDate: "1952-10-07", income: 1000 };

  test("is refused when it is the day of the valuation", async () => {
    expect(await faultsOf("annuity-reserve", { ...reserve, date: today, elapsedYears: 24 })).toEqual([
      "date out_of_range",
    ]);
  });

  test("may reach the next anniversary, and no further", async () => {
    await ask("annuity-reserve", { ...reserve, date: today, elapsedYears: 1 });
    expect(await faultsOf("annuity-reserve", { ...reserve, date: daysAfter(today, 1), elapsedYears: 1 })).toEqual([
      "date out_of_range",
    ]);
  });
});

describe("the retirement age", () => {
  const everyScenario = (age) => ({ guaranteed: age, low: age, projected: age, high: age });

  test.each([65, 65.5])("is today's, %d, exactly when the savings already buy the income", async (age) => {
    const income = Math.floor(30e6 / hisFactor({}, 0.04, age));
    const saver = { ...HIM, age, savings: 30e6, monthlyPremium: 1000 };
    const now = await resultOf("retirement-age", { ...saver, income });
    expect([now.retirementAge, now.byAge[0].age]).toEqual([everyScenario(age), 66]);
    expect((await resultOf("retirement-age", { ...saver, income: income + 1 })).retirementAge.projected).toBe(66);
  });

  test("is not today's under a plan that starts no annuity so early", () => {
    const answerOf = underPlan({ limits: { retirementAge: { min: 55 } } });
    const { results } = answerOf("retirement-age", { ...HIM, age: 50, savings: 1e9, income: 1000 });
    expect(results[0].retirementAge).toEqual(everyScenario(55));
  });
});

test.each([
  [1, false, 1],
  [5, true, 5],
  [6, true, 6.5],
  [11, true, 11.5],
  [12, true, 13],
  [13, false, 12],
])(
  "with %d months to go and the aguinaldo %s, an employer's year has %d salaries",
  async (months, thirteenthPremium, salaries) => {
    const members = [65 - months / 12, 30, 70].map((age, id) => ({ id, sex: "male", age, salary: 1e6 }));
    const { totals } = await resultOf("group-quote", { employerRate: 0.03, thirteenthPremium, members });
    expect(totals.employerYearly).toBe((30_000 * (salaries + (thirteenthPremium ? 13 : 12))).toFixed(2));
  },
);

test("term cover refuses an interest that it would not use, and names the rate that it does", async () => {
  const cover = { sex: "male", age: 40, sumInsured: 10_000, termYears: 10, interest: 0.3 };
  expect(underPlan({})("term-cover-value", cover).errors).toMatchObject([
    { field: "interest", code: "unknown_field", message: expect.stringContaining("riskFreeRate") },
  ]);
});
