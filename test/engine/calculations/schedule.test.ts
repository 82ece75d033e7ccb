import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ask, faultsOf } from "../../support/api.ts";
import { expectWithin } from "../actuarial/reference.ts";
import { ageBetween, oneOf, resultOf, resultsOf, sample, whole } from "./cases.ts";
import { ledgerOf } from "./illustration-ledger.ts";

const toTheCent = (got, wanted, context?) => expectWithin(got, wanted, 0.005001 + 1e-12 * Number(wanted), context);
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const SCENARIOS = ["guaranteed", "low", "projected", "high"];
const HER = { table: "iam-1996", sex: "female", age: 42, monthlyPremium: 80000 };

const anyPause = fc
  .tuple(ageBetween(40, 59), fc.option(whole(1, 90), { nil: undefined }))
  .map(([fromAge, months]) => ({ fromAge, toAge: months && fromAge + months / 12 }));
const unscheduled = {
  table: oneOf("iam-1996"),
  sex: oneOf("male", "female"),
  age: ageBetween(25, 39),
  monthlyPremium: whole(1000, 5000),
  singlePremium: oneOf(0, 7000),
  premiumGrowth: oneOf(0, 0.2, 0.25),
  adminCharge: oneOf(0.02),
  salesScale: oneOf(
    [{ fromYear: 0, charge: 0.05 }],
    [
      { fromYear: 0, charge: 0.08 },
      { fromYear: 3, charge: 0 },
    ],
  ),
  levy: oneOf(0, 0.006),
  monthlyFee: oneOf(0, 100),
  fundCharge: oneOf(0, 0.01),
};
const scheduled = {
  ...unscheduled,
  pauses: fc.array(anyPause, { maxLength: 3 }),
  topUps: fc.array(fc.record({ age: ageBetween(40, 59), amount: whole(1, 90000) }), { maxLength: 3 }),
  thirteenthPremium: fc.boolean(),
  lumpSumShare: oneOf(0, 0.25),
};

describe("a saver's schedule", () => {
  test("every fund, row, cash and tax figure equals a ledger kept month by month in 40 digits", async () => {
    const savers = await sample({ ...scheduled, todaysMoney: fc.boolean(), taxRate: oneOf(0.35) }, 40, 26);
    for (const [row, result] of (await resultsOf("illustration", savers)).entries()) {
      const [saver, ledger] = [savers[row], ledgerOf(savers[row])];
      for (const scenario of SCENARIOS) {
        toTheCent(result.income[scenario], ledger.income[scenario], saver);
        // The sample plan's surrender charge is 5% from the fifth year on.
        toTheCent(result.lumpSum[scenario], ledger.fund[scenario].times(saver.lumpSumShare).times(0.95), saver);
      }
      for (const [year, { fund, paidIn }] of ledger.saving.entries()) {
        toTheCent(result.saving[year].fund.low, fund.low, saver);
        toTheCent(result.saving[year].paidIn, paidIn, saver);
      }
      toTheCent(result.deposit.fund, ledger.deposit.fund, saver);
      toTheCent(result.taxSaving, ledger.firstYears.times(0.35), saver);
      expectWithin(result.costShare, ledger.costShare, 1e-11, saver);
      expect([result.lumpSumCharge, codes(result).includes("fee_takes_premium")]).toEqual([
        saver.lumpSumShare && 0.05,
        ledger.isFeeUncovered,
      ]);
    }
  });

  test("an empty one changes no cent, and a pause never raises the fund", async () => {
    const savers = await sample(unscheduled, 40, 27);
    const pauses = await fc.sample(anyPause, { numRuns: 40, seed: 28 });
    const withEach = (more) =>
      resultsOf(
        "illustration",
        savers.map((saver, row) => ({ ...saver, ...more(row) })),
      );
    const plain = await withEach(() => ({}));
    expect(await withEach(() => ({ pauses: [], topUps: [], thirteenthPremium: false, lumpSumShare: 0 }))).toEqual(
      plain,
    );
    for (const [row, { fund }] of (await withEach((at) => ({ pauses: [pauses[at]] }))).entries())
      for (const scenario of SCENARIOS)
        expect(Number(fund[scenario])).toBeLessThanOrEqual(Number(plain[row].fund[scenario]));
  });

  test("the premium for an income gives that income", async () => {
    const savers = (await sample(scheduled, 20, 29)).map((saver) => ({
      ...saver,
      monthlyPremium: undefined,
      income: 9000,
    }));
    for (const [row, { monthlyPremium }] of (await resultsOf("illustration", savers)).entries())
      expectWithin(ledgerOf({ ...savers[row], monthlyPremium }).income.projected, 9000, 0.1, savers[row]);
  });

  test("a top-up of the first year is deducted, and one that suffices needs no premium", async () => {
    const topUps = [{ age: 42.5, amount: 1e5 }];
    expect((await resultOf("illustration", { ...HER, monthlyPremium: null, topUps, taxRate: 0.3 })).taxSaving).toBe(
      "30000.00",
    );
    const sufficing = await resultOf("illustration", {
      ...HER,
      monthlyPremium: null,
      income: 10,
      topUps,
      pauses: [{ fromAge: 42 }],
    });
    expect([sufficing.monthlyPremium, codes(sufficing)[0]]).toEqual(["0.00", "savings_exceed_target"]);
  });

  test.each([
    [{ pauses: [{ fromAge: 41.9 }] }, "pauses.0.fromAge out_of_range"],
    [{ pauses: [{ fromAge: 45 }, { fromAge: 66 }] }, "pauses.1.fromAge out_of_range"],
    [{ pauses: [{ fromAge: 50, toAge: 50.01 }] }, "pauses.0.toAge out_of_range"],
    [{ pauses: [{ toAge: 50 }] }, "pauses.0.fromAge required"],
    [{ topUps: [{ age: 42, amount: 1 }] }, "topUps.0.age out_of_range"],
    [{ topUps: [{ age: 65, amount: 1 }] }, "topUps.0.age out_of_range"],
    [{ monthlyPremium: null, income: 1000, pauses: [{ fromAge: 42 }] }, "pauses no_solution"],
  ])("%j is refused", async (change, fault) => {
    expect(await faultsOf("illustration", { ...HER, ...change })).toEqual([fault]);
  });
});

describe("retirement-age", () => {
  test("each row equals its illustration, and the ages found are the first that suffice", async () => {
    const options = oneOf({}, { guaranteeYears: 10 }, { survivorSex: "female", survivorAge: 30, survivorShare: 0.7 });
    for (const { more, ...paying } of await sample({ ...scheduled, more: options }, 8, 30)) {
      const saver = { ...paying, ...more };
      const { byAge, retirementAge } = await resultOf("retirement-age", { ...saver, income: 4000 });
      expect([byAge[0].age, byAge.at(-1).age]).toEqual([Math.floor(saver.age) + 1, 85]);
      const upTo = ({ age }) => ({
        ...saver,
        retirementAge: age,
        yearByYear: false,
        pauses: saver.pauses.filter(({ fromAge }) => fromAge < age),
        topUps: saver.topUps.filter((topUp) => topUp.age < age),
      });
      const incomes = (await resultsOf("illustration", byAge.map(upTo))).map(({ income }) => income);
      expect(byAge.map(({ income }) => income)).toEqual(incomes);
      for (const scenario of SCENARIOS)
        expect(retirementAge[scenario]).toBe(
          byAge[incomes.findIndex((income) => income[scenario] >= 4000)]?.age ?? null,
        );
    }
  });

  test("a table's ends shorten the list", async () => {
    const table = { name: "short", female: { firstAge: 60, q: [0.1, 0.1, 0.1, 0.1, 1] } };
    const { byAge } = await resultOf("retirement-age", { ...HER, income: 1, table });
    expect(byAge.map(({ age }) => age)).toEqual([60, 61, 62, 63, 64]);
    expect(await faultsOf("retirement-age", { ...HER, age: 70, income: 1, table })).toEqual(["age out_of_range"]);
  });

  test.each([
    [{ income: null }, "income required"],
    [{ monthlyPremium: null }, "monthlyPremium required"],
    [{ age: 85 }, "age out_of_range"],
    [{ retirementAge: 60 }, "retirementAge unknown_field"],
    [{ topUps: [{ age: 85, amount: 1 }] }, "topUps.0.age out_of_range"],
  ])("%j is refused", async (change, fault) => {
    expect(await faultsOf("retirement-age", { ...HER, income: 1, ...change })).toEqual([fault]);
  });
});

describe("track-record", () => {
  const history = [
    { year: 2020, inflation: 0.5, referenceRate: 0.02, depositRate: 0.4, credited: 0.6 },
    { year: 2021, inflation: "150%", referenceRate: 0.9, depositRate: "150%", credited: "120%" },
  ];

  test("it equals a ledger kept in the money of each month", async () => {
    const salesScale = [0.08, 0].map((charge, fromYear) => ({ fromYear, charge }));
    const charges = { adminCharge: 0.01, salesScale, levy: 0.006, monthlyFee: 50, fundCharge: 0.01 };
    const { result, input } = await ask("track-record", { monthlyPremium: 1000, history, ...charges });
    const factors = { technical: [1.04, 1.04], reference: [1.04, 1.9], credited: [1.6, 2.2], deposit: [1.4, 2.5] };
    for (const [account, yearly] of Object.entries(factors)) {
      let [fund, prices] = [0, 1 / (1.5 * 2.5)];
      for (let month = 0; month < 24; month++) {
        const year = Math.floor(month / 12);
        const [pure, left] = account === "deposit" ? [1000, 1] : [(1000 * [0.91, 0.99][year]) / 1.006 - 50, 0.99];
        fund = (fund + pure * prices) * (yearly[year] * left) ** (1 / 12);
        prices *= [1.5, 2.5][year] ** (1 / 12);
      }
      toTheCent(result.fund[account], fund, account);
      expectWithin(result.realReturn[account], Math.sqrt((yearly[0] * yearly[1]) / 3.75) - 1, 1e-14);
    }
    expect(result).toMatchObject({
      paidIn: "24000.00",
      years: [{ year: 2020, paidIn: "12000.00" }, { fund: result.fund }],
    });
    expect([input.history, input.fromYear, codes(result)]).toEqual([history, 2020, ["past_is_no_forecast"]]);
  });

  test("a credited rate counts only if every year followed has one", async () => {
    const partly = { monthlyPremium: 1, history: [{ ...history[0], credited: null }, history[1]] };
    expect((await ask("track-record", partly)).result.fund.credited).toBeNull();
    expect((await ask("track-record", { ...partly, fromYear: 2021 })).result.realReturn.credited).toBeCloseTo(
      -0.12,
      12,
    );
  });

  test.each([
    [{ plan: "dollars" }, "history required"],
    [{ history: history.toReversed() }, "history invalid"],
    [{ history: [] }, "history out_of_range"],
    [{ history: [{ ...history[0], inflation: 2.114 }] }, "history.0.inflation ambiguous"],
    [{ fromYear: 2016 }, "fromYear out_of_range"],
  ])("%j is refused", async (change, fault) => {
    expect(await faultsOf("track-record", { monthlyPremium: 100, ...change })).toEqual([fault]);
  });
});
