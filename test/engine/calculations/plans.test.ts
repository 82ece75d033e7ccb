import { describe, expect, test } from "vitest";
import { EVERY_CALCULATION, MAN } from "../../http/support.ts";
import { ask, faultsOf, get, post } from "../../support/api.ts";
import { amountUpTo, percentBetween, resultOf, resultsOf, sample, whole } from "./cases.ts";

const codesOf = async (route, input) => (await resultOf(route, input)).warnings.map(({ code }) => code);
const SAVER = { sex: "male", age: 30, plan: "dollars" };

test.each(EVERY_CALCULATION)("$name takes a plan, and names it and its currency", async ({ name, example }) => {
  expect(await ask(name, example)).toMatchObject({ currency: "ARS", input: { plan: "pesos" } });
  // The dollar plan states no history of its own.
  const history =
    name === "track-record" ? [{ year: 2025, inflation: 0, referenceRate: 0, depositRate: 0 }] : undefined;
  expect(await ask(name, { ...example, history, plan: " Dollars " })).toMatchObject({
    currency: "USD",
    input: { plan: "dollars" },
  });
  expect(await faultsOf(name, { ...example, plan: "constructor" })).toEqual(["plan invalid"]);
});

test("the dollar plan saves 95% of each premium at 2%", async () => {
  let fund = 0;
  for (let month = 0; month < 420; month++) fund = (fund + 95) * 1.02 ** (1 / 12);
  const { input, results } = await (await get("quote", { ...SAVER, monthlyPremium: 100 })).json();
  expect(input).toMatchObject({ interest: 0.02, adminCharge: 0.02, salesCharge: 0.03, levy: 0 });
  expect(results[0].fundAtRetirement).toBe(fund.toFixed(2));
});

test("precomputed columns give what columns built for the request give", async () => {
  const factors = async (input) =>
    (await ask("annuity-price", { ...MAN, ...input })).results.map(({ factor }) => factor);
  const { rows, currency } = await (await get("tables/iam-1996", { sex: "male", plan: "dollars" })).json();
  const table = { male: { firstAge: rows[0].age, q: rows.map(({ q }) => q) } };
  expect((await factors({ plan: "dollars" }))[0]).toBeCloseTo((await factors({ table, interest: 0.02 }))[0], 10);
  expect([currency, rows[0].D]).toEqual(["USD", expect.closeTo(100_000 / 1.02 ** 5, 8)]);
});

test("a batch's plan serves the requests that name none", async () => {
  const requests = [{}, { plan: "pesos" }].map((input) => ({ route: "annuity-price", input: { ...MAN, ...input } }));
  const { responses } = await ask("batch", { plan: "dollars", requests });
  expect(responses.map(({ body }) => body.currency)).toEqual(["USD", "ARS"]);
});

describe("an amount's currency", () => {
  test.each(["u$s 100", "U$S100", "US$ 100", "100 USD", "usd 100", "U$D 100", "$ 100", "USD $100"])(
    "%s is 100 dollars",
    async (fund) => {
      expect((await ask("annuity-amount", { ...MAN, plan: "dollars", fund })).input.fund).toBe("100.00");
    },
  );

  test("when it is another plan's, names that plan, in a list too", async () => {
    const movements = [{ date: "2025-03-01", type: "premium", amount: "ARS 500" }];
    const { errors } = await (
      await post("policy-statement", { plan: "dollars", startDate: "2025-03-01", exitDate: "2025-03-09", movements })
    ).json();
    expect(errors).toEqual([
      { field: "movements.0.amount", code: "conflict", message: expect.stringContaining("plan=pesos") },
    ]);
  });
});

describe("the levy", () => {
  test("comes on top of the capped charges, and an exact half cent rounds up", async () => {
    // 1,001.17 × 0.9 / 1.2 is 750.8775, and 1,000.06 × 0.9 / 1.2 is 750.045.
    const pure = async (monthlyPremium) =>
      (await resultOf("quote", { sex: "male", age: 35, monthlyPremium, levy: 0.2 })).monthlyPremium.pure;
    expect([await pure(1001.17), await pure(1000.06)]).toEqual(["750.88", "750.05"]);
    expect(await faultsOf("quote", { sex: "male", age: 35, income: 1, levy: 0.51 })).toEqual(["levy out_of_range"]);
  });

  test("raises every gross premium by its own share, and no pure one", async () => {
    const cases = await sample({ income: amountUpTo(1e6), age: whole(20, 64), levy: percentBetween(0, 50) }, 100, 11);
    const [levied, plain] = await Promise.all(
      [{}, { levy: 0 }].map((change) =>
        resultsOf(
          "quote",
          cases.map((input) => ({ sex: "female", ...input, ...change })),
        ),
      ),
    );
    cases.forEach(({ levy }, row) => {
      for (const way of ["monthlyPremium", "singlePremium"]) {
        expect(levied[row][way].pure).toBe(plain[row][way].pure);
        expect(
          Math.abs(levied[row][way].gross - plain[row][way].gross * (1 + Number.parseFloat(levy) / 100)),
        ).toBeLessThan(0.013);
      }
    });
  });

  test("is part of a premium's charge in a statement, and spares a withdrawal", async () => {
    const movements = ["premium", "extra-premium", "withdrawal"].map((type) => ({
      date: "2025-03-01",
      type,
      amount: 1000,
    }));
    const result = await resultOf("policy-statement", {
      startDate: "2025-03-01",
      exitDate: "2025-03-09",
      movements,
      levy: 0.25,
    });
    expect(result.movements).toEqual([
      { net: "720.00", charge: "280.00" },
      { net: "760.00", charge: "240.00" },
      { net: "920.00", charge: "80.00" },
    ]);
  });

  test("reaches projections and life insurance", async () => {
    const projection = {
      sex: "male",
      age: 64,
      monthlyPremium: 1000,
      distribution: "fixed",
      mean: 0,
      inflation: 0,
      floorReturns: false,
      levy: 0.25,
    };
    expect((await resultOf("projection", projection)).fundRange.mean).toBe("8640.00");
    const insurance = await resultOf("life-insurance", { ...MAN, sumInsured: 720, interest: 0, levy: 0.25 });
    expect(insurance.singlePremium).toEqual({ pure: "720.00", gross: "1000.00" });
  });
});

test.each([
  ["quote", { monthlyPremium: 14.99 }, true],
  ["quote", { monthlyPremium: 15 }, false],
  ["quote", { income: 10 }, true],
  ["quote", { income: 10, savings: 1e5 }, false],
  ["quote", { singlePremium: 1000 }, false],
  ["quote", { monthlyPremium: 1, plan: "pesos" }, false],
  ["projection", { monthlyPremium: 5, distribution: "fixed", mean: 0 }, true],
])("%s with %j is under the least premium: %s", async (route, input, isUnder) => {
  expect((await codesOf(route, { ...SAVER, ...input })).includes("below_minimum_premium")).toBe(isUnder);
});

describe("argentina-2025", () => {
  const table = "argentina-2025";

  test.each([
    ["male", 16.71],
    ["female", 20.06],
  ])("gives a %s of 65 the United Nations' %d years, within 0.06", async (sex, years) => {
    expect(Math.abs((await resultOf("life-expectancy", { table, sex, age: 65 })).complete - years)).toBeLessThan(0.06);
  });

  test("has the rates that its force of mortality adds up to, from 18 to 110", async () => {
    const { rows } = await (await get(`tables/${table}`, { sex: "male" })).json();
    expect([rows[0].age, rows.at(-1).age, rows.at(-1).q]).toEqual([18, 110, 1]);
    for (const { age, q } of rows.slice(0, -1)) {
      let force = 0;
      for (let step = 0.5; step < 1000; step++) force += (0.00022 + 0.0000424 * 1.0967 ** (age + step / 1000)) / 1000;
      expect(q).toBeCloseTo(1 - Math.exp(-force), 8);
    }
  });

  test("warns when it prices, and not when it only counts years", async () => {
    expect(await codesOf("annuity-price", { ...MAN, table })).toEqual(["population_table"]);
    expect(await codesOf("life-insurance", { ...MAN, table, sumInsured: 1 })).toEqual(["population_table"]);
    expect(await codesOf("life-expectancy", { ...MAN, table })).toEqual([]);
  });
});
