import { describe, expect, test } from "vitest";
import { ask, faultsOf } from "../../support/api.ts";
import { expectWithin } from "../actuarial/reference.ts";
import {
  ageBetween,
  amountUpTo,
  anyMethod,
  anySchedule,
  monthsFrom,
  oneOf,
  resultOf,
  resultsOf,
  sample,
  sometimes,
  whole,
} from "./cases.ts";
import { DOLLARS, ledgerOf, PESOS } from "./illustration-ledger.ts";

const HER = { sex: "female", age: 42, retirementAge: 60, monthlyPremium: 80000 };
const SCENARIOS = ["guaranteed", "low", "projected", "high"];
const NOTHING_ASSUMED = { inflation: 0, realReturn: 0, spread: 0 };
const rate = (min, max) => whole(10 * min, 10 * max).map((tenths) => tenths / 1000);
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const defined = (fields) => Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));

const anySaver = {
  plan: oneOf("pesos", "dollars"),
  table: oneOf("iam-1996", "cso-2001"),
  sex: oneOf("male", "female"),
  age: ageBetween(20, 54),
  retirementAge: ageBetween(55, 75),
  savings: sometimes(amountUpTo(1e7)),
  levy: oneOf(0, 0.012),
  termYears: sometimes(whole(10, 30)),
  guaranteeYears: oneOf(0, 10),
  method: anyMethod,
  ...anySchedule,
};

function expectCents(got, wanted, context) {
  expectWithin(got, wanted, 0.00501 + 1e-12 * Number(wanted), context);
}

test("every figure is that of a ledger kept month by month", async () => {
  const savers = (
    await sample(
      {
        ...anySaver,
        monthlyPremium: amountUpTo(1e6),
        singlePremium: sometimes(amountUpTo(1e7)),
        inflation: sometimes(rate(-10, 99)),
        premiumGrowth: sometimes(rate(-10, 60)),
        realReturn: sometimes(rate(-20, 10)),
        spread: sometimes(rate(0, 20)),
        depositReturn: sometimes(rate(-5, 8)),
        todaysMoney: oneOf(true, true, false),
        escalation: sometimes(rate(-10, 30)),
      },
      50,
      12,
    )
  ).map(defined);
  const results = await resultsOf("illustration", savers);
  savers.forEach((saver, row) => {
    const [result, ledger] = [results[row], ledgerOf(saver, saver.plan === "pesos" ? PESOS : DOLLARS)];
    const charge = (years) =>
      saver.plan === "pesos" ? (years < 5 ? 0.08 : 0.05) : years < 3 ? 0.05 : years < 10 ? 0.03 : 0;
    expect(result.saving).toHaveLength(ledger.saving.length);
    ledger.saving.forEach(({ month, paidIn, fund }, year) => {
      const got = result.saving[year];
      expectWithin(got.age, saver.age + month / 12, 1e-9);
      expectCents(got.paidIn, paidIn, saver);
      for (const scenario of SCENARIOS) {
        expectCents(got.fund[scenario], fund[scenario], saver);
        expectCents(got.surrenderValue[scenario], fund[scenario].times(1 - charge(month / 12)), saver);
      }
    });
    expect([result.paidIn, result.fund, result.income]).toEqual([
      result.saving.at(-1).paidIn,
      result.saving.at(-1).fund,
      result.payout[0].income,
    ]);
    expect(result.payout).toHaveLength(Math.min(saver.termYears ?? 99, Math.floor(100 - saver.retirementAge) + 1));
    result.payout.forEach(({ income, probabilityAlive }, years) => {
      const wanted = ledger.incomeAfter(years);
      for (const scenario of SCENARIOS) expectCents(income[scenario], wanted[scenario], saver);
      expectWithin(probabilityAlive, ledger.aliveAfter(years), 1e-12);
    });
    expectCents(result.deposit.fund, ledger.deposit.fund, saver);
    expect(result.deposit.runsOutAge, JSON.stringify(saver)).toBe(ledger.deposit.runsOutAge);
    expectWithin(result.deposit.outliveProbability, ledger.deposit.outliveProbability, 1e-12);
  });
  expect(new Set(results.map(({ deposit }) => deposit.runsOutAge === null)).size).toBe(2);
});

test("a wanted income finds the premium that buys it, monthly or, when retiring now, single", async () => {
  const saving = await resultOf("illustration", { ...HER, monthlyPremium: null, income: 500000, singlePremium: 1e6 });
  expect([saving.income.projected, saving.singlePremium]).toEqual(["500000.00", "1000000.00"]);
  const { income } = ledgerOf({ ...HER, monthlyPremium: saving.monthlyPremium, singlePremium: 1e6 });
  expectWithin(income.projected, 500000, 0.01);

  // Silva Quintana 4.2: 1,000 a month for a man of 65 needs 156,334.43. Less savings, and before charges of 10%.
  const now = await resultOf("illustration", { sex: "male", age: 65, income: 1000, savings: 56334.43 });
  expect(now).toMatchObject({ singlePremium: "111111.12", monthlyPremium: "0.00", monthsToRetirement: 0 });
  expect(now.saving).toHaveLength(1);
});

describe("no two of our answers disagree", () => {
  test("with nothing assumed it is the quote, to the cent", async () => {
    const savers = (
      await sample(
        { ...anySaver, target: oneOf("income", "monthlyPremium", "singlePremium"), amount: amountUpTo(1e6) },
        300,
        7,
      )
    ).map(({ target, amount, ...saver }) => ({ ...saver, [target]: amount }));
    const quotes = await resultsOf("quote", savers);
    const results = await resultsOf(
      "illustration",
      savers.map((saver) => ({ ...saver, ...NOTHING_ASSUMED })),
    );
    results.forEach((result, row) => {
      const { factor, income, fundAtRetirement, monthlyPremium } = quotes[row];
      expect(result.factor).toBe(factor);
      for (const scenario of SCENARIOS)
        expect([result.income[scenario], result.fund[scenario]]).toEqual([income, fundAtRetirement]);
      if (!savers[row].singlePremium) expect(result.monthlyPremium).toBe(monthlyPremium.gross);
      expect(codesOf(result)).toEqual([...codesOf(quotes[row]), "assumed"]);
    });
  });

  test("retiring now, it is annuity-amount", async () => {
    const man = { sex: "male", age: 65, survivorSex: "female", survivorAge: 61, survivorShare: 0.7 };
    const { income } = await resultOf("annuity-amount", { ...man, fund: 45e6 });
    expect(Object.values((await resultOf("illustration", { ...man, savings: 45e6 })).income)).toEqual(
      Array(4).fill(income),
    );
  });

  test.each([
    [0.25, 0.04],
    [0.3, 0],
    [0.02, -0.01],
  ])(
    "at inflation %s and a real return of %s it is the projection at that fixed return",
    async (inflation, realReturn) => {
      const saver = { ...HER, savings: 2e6, inflation };
      const mean = Number(((1 + realReturn) * (1 + inflation) - 1).toFixed(10));
      const projected = await resultOf("projection", { ...saver, distribution: "fixed", mean, paths: 1 });
      const { income } = await resultOf("illustration", { ...saver, realReturn });
      expectWithin(income.projected, projected.incomeRange.p50, 0.0101);
    },
  );

  test.each([
    ["guaranteed", 0],
    ["projected", 1.2 ** (1 / 12) - 1],
  ])("its %s fund and surrender value are those of the policy's statement", async (scenario, monthlyReferenceRate) => {
    const years = 6;
    const months = monthsFrom(2030, 12 * years + 1);
    const { saving } = await resultOf("illustration", { ...HER, premiumGrowth: 0, todaysMoney: false });
    // A statement's premium earns from the end of its day, so each is paid on the eve of its month.
    const eveOf = (month) => new Date(Date.parse(month) - 1).toISOString().slice(0, 10);
    const statement = await resultOf("policy-statement", {
      startDate: "2030-01-01",
      openingFund: 72000,
      months: months.slice(0, -1).map((month) => ({ month, monthlyReferenceRate, monthlyInvestmentReturn: 0 })),
      movements: months.slice(1, -1).map((month) => ({ date: eveOf(month), type: "premium", amount: 80000 })),
    });
    for (let year = 1; year <= years; year++) {
      const { fund, surrenderValue } = saving[year];
      const beforeTheNextPremium = statement.months[12 * year - 1].fund - (year < years ? 72000 : 0);
      expectWithin(fund[scenario], beforeTheNextPremium, 0.0101);
      expectWithin(surrenderValue[scenario], beforeTheNextPremium * (year < 5 ? 0.92 : 0.95), 0.0101);
    }
  });
});

test("an exact half cent in a year's row rounds up, as the quote's does", async () => {
  // 1,000.25 × 0.9 = 900.225
  const { saving } = await resultOf("illustration", { ...HER, monthlyPremium: 0, singlePremium: 1000.25 });
  expect(saving.map(({ fund }) => fund.projected)).toEqual(Array(19).fill("900.23"));
});

test.each([
  [{}, ["loses_purchasing_power", "assumed"]],
  [{ realReturn: 0.04 }, ["assumed"]],
  [{ realReturn: 0.0399 }, ["loses_purchasing_power", "assumed"]],
  [{ inflation: 0, realReturn: -0.2 }, ["assumed"]],
  [{ ...NOTHING_ASSUMED, plan: "dollars", monthlyPremium: 10 }, ["below_minimum_premium", "assumed"]],
  [{ ...NOTHING_ASSUMED, monthlyPremium: null, income: 1, savings: 1e6 }, ["savings_exceed_target", "assumed"]],
])("%j warns of %j", async (change, codes) => {
  expect(codesOf(await resultOf("illustration", { ...HER, ...change }))).toEqual(codes);
});

test("it takes its assumptions from the plan, and echoes them all", async () => {
  const { input } = await ask("illustration", { ...HER, plan: "dollars", realReturn: 0.03 });
  expect(input).toMatchObject({ inflation: 0.025, premiumGrowth: 0.025, spread: 0.015, depositReturn: 0.03 });
});

test("without yearByYear only the rows are left out", async () => {
  const full = await resultOf("illustration", HER);
  expect(await resultOf("illustration", { ...HER, yearByYear: false })).toEqual({ ...full, saving: [], payout: [] });
});

test("the far corner of its ranges is still an answer, with a warning", async () => {
  const corner = { age: 0, retirementAge: 105, inflation: "300%", realReturn: 0.5, spread: 0.2, todaysMoney: false };
  const result = await resultOf("illustration", { ...HER, ...corner });
  expect(result.income.high).toMatch(/^\d{80,}\.\d\d$/);
  expect(result.payout).toHaveLength(1);
  expect(codesOf(result)).toContain("beyond_precision");
});

test.each([
  [{ monthlyPremium: null }, ["monthlyPremium required"]],
  [{ income: 1 }, ["income conflict", "monthlyPremium conflict"]],
  [{ age: 60 }, ["monthlyPremium conflict"]],
  [{ age: 60, monthlyPremium: null, income: 1, singlePremium: 1 }, ["income conflict", "singlePremium conflict"]],
  [{ age: 61 }, ["retirementAge out_of_range"]],
  [{ indexation: 0.1 }, ["indexation unknown_field"]],
  [{ inflation: 30 }, ["inflation ambiguous"]],
  [{ inflation: "301%", spread: 0.21 }, ["inflation out_of_range", "spread out_of_range"]],
  [{ guaranteeYears: 16, adminCharge: 0.06 }, ["guaranteeYears out_of_range", "adminCharge out_of_range"]],
])("%j is refused as %j", async (change, faults) => {
  expect(await faultsOf("illustration", { ...HER, ...change })).toEqual(faults);
});

test("an income keeps its purchasing power once its step makes up for the technical rate", async () => {
  const results = await resultsOf(
    "illustration",
    [0.0399, 0.04].map((escalation) => ({ ...HER, escalation })),
  );
  expect(results.map((result) => codesOf(result).includes("loses_purchasing_power"))).toEqual([true, false]);
  expect(new Set(results[1].payout.map(({ income }) => income.projected)).size).toBe(1);
});
