import { expect, test } from "vitest";
import { ask, faultsOf } from "../../support/api.ts";
import { DOLLARS, ledgerOf } from "./illustration-ledger.ts";

const SAVER = { sex: "female", age: 42, retirementAge: 60, savings: 20000, monthlyPremium: 300, table: "iam-1996" };
const SCALE = {
  adminCharge: 0.01,
  salesScale: [
    { fromYear: 0, charge: 0.09 },
    { fromYear: 5, charge: 0.04 },
    { fromYear: 15, charge: 0 },
  ],
};
const resultOf = async (route, input) => (await ask(route, input)).results[0];

test.each([0, 4.5, 5, 12, 20])("the sales scale goes on from a policy of %d years", async (policyYears) => {
  const saver = { ...SAVER, ...SCALE, singlePremium: 5000, policyYears };
  const { income } = await resultOf("illustration", { ...saver, plan: "dollars" });
  expect(income.projected).toBe(ledgerOf(saver, DOLLARS).income.projected.toFixed(2));
});

test("every route that takes savings takes the policy's years", async () => {
  const saver = { ...SAVER, ...SCALE, policyYears: 12, inflation: 0 };
  const expected = ledgerOf({ ...saver, spread: 0 }).income.guaranteed.toFixed(2);
  const { retirementAge, ...anyAge } = saver;
  const { byAge } = await resultOf("retirement-age", { ...anyAge, income: 1 });
  expect(byAge.find(({ age }) => age === 60).income.guaranteed).toBe(expected);
  expect((await resultOf("quote", saver)).income).toBe(expected);
  expect((await resultOf("projection", { ...saver, distribution: "fixed", mean: 0.04 })).incomeRange.p50).toBe(
    expected,
  );
});

test("the surrender scale goes on from there too", async () => {
  // The dollar plan charges 5%, then 3% from year 3, and nothing from year 10.
  const shares = async (policyYears) => {
    const { saving } = await resultOf("illustration", { ...SAVER, plan: "dollars", policyYears });
    return saving.slice(0, 4).map(({ fund, surrenderValue }) => (surrenderValue.projected / fund.projected).toFixed(2));
  };
  expect(await shares(undefined)).toEqual(["0.95", "0.95", "0.95", "0.97"]);
  expect(await shares(8)).toEqual(["0.97", "0.97", "1.00", "1.00"]);
});

test.each([
  [62, undefined, 0.08],
  [62, 12, 0.05],
  [60, undefined, 0],
  [60, 2, 0.08],
  [60, 12, 0.05],
])("cash at %d from a policy of %s years bears a charge of %d", async (retirementAge, policyYears, charge) => {
  const saver = { sex: "male", age: 60, savings: 1e6, lumpSumShare: 0.5, retirementAge, policyYears };
  expect((await resultOf("illustration", saver)).lumpSumCharge).toBe(charge);
});

test("a policy has savings, and is no older than its holder", async () => {
  expect(await faultsOf("illustration", { ...SAVER, savings: null, policyYears: 12 })).toEqual([
    "policyYears conflict",
  ]);
  expect(await faultsOf("illustration", { ...SAVER, policyYears: 43 })).toEqual(["policyYears out_of_range"]);
});

const STATEMENT = { startDate: "2013-01-01", openingFund: 1000, interest: 0, exitDate: "2025-06-10" };

test("a statement says which surrender charge it took, and takes the holder's own", async () => {
  const exitOf = async (change) => (await ask("policy-statement", { ...STATEMENT, ...change })).result.exit;
  expect(await exitOf({})).toMatchObject({ surrenderValue: "950.00", surrenderCharge: 0.05 });
  expect(await exitOf({ specialExit: true })).toMatchObject({ surrenderValue: "1000.00", surrenderCharge: 0 });
  const movements = [{ date: "2025-06-02", type: "withdrawal", amount: 100 }];
  const { result } = await ask("policy-statement", { ...STATEMENT, movements, surrenderCharge: "2%" });
  expect([result.movements[0].net, result.exit.surrenderValue]).toEqual(["98.00", "882.00"]);
});
