import { expect, test } from "vitest";
import { faultsOf } from "../../support/api.ts";
import { resultOf } from "./cases.ts";

// Her 216 premiums leave 72,000 each in today's money, which makes a projected fund of 15,552,000.
const HER = { table: "iam-1996", sex: "female", age: 42, retirementAge: 60, monthlyPremium: 80000 };
const HER_FACTOR = 195.1843330141;

test("a quarter in cash bears the surrender charge, and the rest buys the income", async () => {
  const { fund, lumpSum, income } = await resultOf("illustration", { ...HER, lumpSumShare: "25%" });
  expect([fund.projected, lumpSum.projected]).toEqual(["15552000.00", "3693600.00"]);
  expect(income.projected).toBe(((0.75 * 15_552_000) / HER_FACTOR).toFixed(2));
  const wanted = await resultOf("illustration", { ...HER, monthlyPremium: null, income: 50000, lumpSumShare: 0.25 });
  expect(wanted.monthlyPremium).toBe(((50000 * HER_FACTOR) / 0.75 / 216 / 0.9).toFixed(2));
});

test("someone retiring now takes the cash whole, and the deposit pays it before any income", async () => {
  const now = { table: "iam-1996", sex: "female", age: 60, retirementAge: 60, savings: 1e6 };
  const [plain, withCash] = await Promise.all(
    [0, 0.3].map((lumpSumShare) => resultOf("illustration", { ...now, lumpSumShare })),
  );
  expect([plain.lumpSum.projected, withCash.lumpSum.projected, withCash.deposit.fund]).toEqual([
    "0.00",
    "300000.00",
    "1000000.00",
  ]);
  // Seven tenths of the fund pay seven tenths of the income for just as long.
  expect(withCash.deposit.runsOutAge).toBe(plain.deposit.runsOutAge);
});

test("the tax saved is on the first year's premiums in today's money, up to the cap", async () => {
  const savedWith = async (changes) =>
    (await resultOf("illustration", { ...HER, taxRate: 0.35, ...changes })).taxSaving;
  expect(await savedWith({})).toBe("263715.25");
  expect(await savedWith({ monthlyPremium: 40000, singlePremium: 20000, savings: 1e6 })).toBe("175000.00");
  expect(await savedWith({ monthlyPremium: 40000, age: 59.5 })).toBe("84000.00");
  const level = Array.from({ length: 12 }, (_, month) => 40000 / 1.2 ** (month / 12)).reduce((sum, each) => sum + each);
  expect(await savedWith({ monthlyPremium: 40000, premiumGrowth: 0, todaysMoney: false })).toBe(
    (0.35 * level).toFixed(2),
  );
  expect(await savedWith({ taxRate: null })).toBeNull();
});

test("the whole fund cannot be cash, and a plan without a deduction takes no tax rate", async () => {
  expect(await faultsOf("illustration", { ...HER, plan: "dollars", lumpSumShare: 1, taxRate: 0.35 })).toEqual([
    "lumpSumShare out_of_range",
    "taxRate conflict",
  ]);
});
