import { describe, expect, test } from "vitest";
import { engine } from "../../worker/cli/engine.ts";
import { ask, get, origin } from "../support/api.ts";
import { EVERY_CALCULATION, HALVING, MAN, YEARLY_AT_100 } from "./support.ts";

const { version } = engine;

const GENERATIONAL = { baseYear: 2012, unisex: { ...HALVING, improvement: [0.01] } };
const REQUESTS = [
  ...EVERY_CALCULATION.map(({ name, example }) => [name, example]),
  ["quote", { sex: "unisex", birthDate: "1990-01-31", date: "2025-06-01", savings: "1.500.000", indexation: "2%" }],
  [
    "quote",
    { sex: "female", age: 40.3, monthlyPremium: "99,5", survivorSex: "male", survivorAge: 42.9, survivorShare: "70%" },
  ],
  [
    "annuity-amount",
    { ...MAN, fund: 81.5, interest: "150%", indexation: "140%", mortalityScale: "85%", deferYears: 2 },
  ],
  ["annuity-price", { sex: "male", age: 100, table: ["cso-2001", GENERATIONAL] }],
  ["life-expectancy", { sex: "male", birthDate: "1960-04-03", table: "iam-1996" }],
  ["policy-statement", { startDate: "2020-01-01", openingFund: 6000, exitDate: "2025-04-10" }],
  ["term-cover-value", { sumInsured: 10000, termYears: 10, maxYears: 80, paths: 500 }],
  ["term-cover-value", { sumInsured: 10000, termYears: 5, age: 40, deaths: [{ from: 40, to: 90, count: 10 }] }],
  [
    "safety-loading",
    {
      sex: "female",
      cohorts: [
        { age: 60.5, lives: 999.125 },
        { age: 70, lives: 4000 },
      ],
    },
  ],
];
const isFlat = (input) => Object.values(input).every((value) => typeof value !== "object");

test.each(REQUESTS)("%s: sending `input` back gives the same answer (%#)", async (route, input) => {
  const answer = await ask(route, input);
  expect(answer.version).toBe(version);
  expect(await ask(route, answer.input)).toEqual(answer);
});

test.each(REQUESTS.filter(([, input]) => isFlat(input)))("%s: GET equals POST (%#)", async (route, input) => {
  expect(await (await get(route, input)).json()).toEqual(await ask(route, input));
});

test.each(EVERY_CALCULATION)("$name: explain and lang change no figure", async ({ name, example }) => {
  const resultsOf = async (extra) => {
    const { results, result } = await ask(name, { ...example, ...extra });
    return results ?? [result];
  };
  const [plain, english, spanish] = await Promise.all(
    [{}, { explain: true }, { explain: true, lang: "es" }].map(resultsOf),
  );
  const figures = (results) =>
    results.map(({ working: _, note: __, warnings, ...rest }) => [rest, warnings.map(({ code }) => code)]);
  expect(figures(english)).toEqual(figures(plain));
  expect(figures(spanish)).toEqual(figures(plain));
  expect(plain[0]).not.toHaveProperty("working");
  const labels = ([{ working }]) => working.map(({ label }) => label);
  expect(labels(spanish)).not.toEqual(labels(english));
});

test("`input` has the defaults filled in", async () => {
  expect((await ask("quote", { sex: "male", age: 35, income: 1000 })).input).toEqual({
    plan: "pesos",
    levy: 0,
    monthlyFee: "0.00",
    fundCharge: 0,
    sex: "male",
    age: 35,
    income: "1000.00",
    savings: "0.00",
    table: "iam-1996,cso-2001",
    interest: 0.04,
    indexation: 0,
    inflation: 0.2,
    mortalityScale: 1,
    guaranteeYears: 0,
    escalation: 0,
    cashRefund: false,
    frequency: 12,
    timing: "arrears",
    method: "woolhouse",
    retirementAge: 65,
    adminCharge: 0.05,
    salesCharge: 0.05,
    lang: "en",
    explain: false,
  });
});

test("a figure that does not apply is null", async () => {
  const { results } = await ask("term-cover-value", { sumInsured: 100, termYears: 1, probability: 0.1 });
  expect(results).toMatchObject([{ table: null, marketRatio: null, actuarialValue: null, simulation: null }]);
});

test("a query may hold a bare percent sign", async () => {
  const { input } = await (await fetch(`${origin}/v1/annuity-price?sex=male&interest=4,5+%&age=65`)).json();
  expect(input.interest).toBe(0.045);
});

test("a table used against its purpose earns a warning", async () => {
  const codes = async (route, input) =>
    (await ask(route, { ...MAN, table: "iam-1996,cso-2001", ...input })).results.map(({ warnings }) =>
      warnings.map(({ code }) => code),
    );
  expect(await codes("annuity-price", {})).toEqual([[], ["life_insurance_table"]]);
  expect(await codes("life-insurance", { sumInsured: 1 })).toEqual([["annuity_table"], []]);
});

describe("inline tables", () => {
  const price = async (input) => (await ask("annuity-price", { ...YEARLY_AT_100, ...input })).results;
  const SHORT = { firstAge: 100, q: [0.8, 1] };

  test("are priced on their own rates", async () => {
    const [{ factor }] = await price({ sex: "male", table: { male: HALVING }, interest: 0.25 });
    expect(factor).toBeCloseTo(1 + 0.5 * 0.8 + 0.25 * 0.64, 12);
  });

  test("serve a sex without a column from unisex", async () => {
    const table = { male: HALVING, unisex: SHORT };
    expect((await price({ sex: "male", table }))[0].factor).toBeCloseTo(1.75, 12);
    expect((await price({ sex: "female", table }))[0].factor).toBeCloseTo(1.2, 12);
  });

  test("blend the sexes by their survivors", async () => {
    const [{ factor }] = await price({ sex: "unisex", maleShare: 0.25, table: { male: HALVING, female: SHORT } });
    expect(factor).toBeCloseTo(0.25 * 1.75 + 0.75 * 1.2, 12);
  });

  test("improve with the calendar year", async () => {
    const [{ factor }] = await price({ sex: "male", table: GENERATIONAL, year: 2014 });
    const [first, second] = [1 - 0.5 * 0.99 ** 2, 1 - 0.5 * 0.99 ** 3];
    expect(factor).toBeCloseTo(1 + first + first * second, 12);
  });

  test("keep their names as text, and their place in a list", async () => {
    const name = '=<b>"Mía"</b>';
    const results = await price({ sex: "male", table: [{ name, male: HALVING }, "iam-1996", { male: HALVING }] });
    expect(results.map(({ table }) => table)).toEqual([name, "iam-1996", "inline-3"]);
  });

  test("are never mistaken for the built-in table whose id they bear", async () => {
    const { input, results } = await ask("annuity-price", {
      ...YEARLY_AT_100,
      sex: "male",
      table: { name: "iam-1996", male: HALVING },
    });
    expect(results[0].factor).toBe(1.75);
    expect(input.table.male).toEqual(HALVING);
  });
});
