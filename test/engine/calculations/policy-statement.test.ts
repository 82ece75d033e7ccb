import { describe, expect, test } from "vitest";
import { faultsOf } from "../../support/api.ts";
import { expectWithin } from "../actuarial/reference.ts";
import { monthsFrom, resultOf } from "./cases.ts";

const RATES = { monthlyReferenceRate: 0.0203, monthlyInvestmentReturn: 0.0505 };
const MARCH = { month: "2025-03", ...RATES };
const POLICY = { startDate: "2023-01-01", openingFund: 6000, months: [MARCH] };
const FREE = { ...POLICY, adminCharge: 0, salesCharge: 0 };
const statement = (input) => resultOf("policy-statement", input);
const premium = (date, amount) => ({ date, type: "premium", amount });
const withdrawal = (date, amount) => ({ date, type: "withdrawal", amount });

describe("Silva Quintana's figures", () => {
  test("4.1: a premium net of charges", async () => {
    expect((await statement({ ...POLICY, movements: [premium("2025-03-01", 100)] })).movements).toEqual([
      { net: "90.00", charge: "10.00" },
    ]);
  });

  test("4.4 and 4.5: the additional return and the next premium", async () => {
    const [month] = (await statement({ ...POLICY, normalPremium: 252.66 })).months;
    expectWithin(month.additionalRate, 0.01475, 5e-6);
    expect(month.nextNormalPremium).toBe("256.39");
  });

  test.each([
    ["IAM 1996", 250.5, { fund: "5962.12", recompositionFund: "596.21", reserve: "6558.33" }],
    ["CSO 2001, corrected", 220, { recompositionFund: "593.06", reserve: "6523.63" }],
  ])("4.6: the reserve under %s", async (_, amount, balances) => {
    const movements = [premium("2025-03-01", amount), withdrawal("2025-03-15", 500)];
    expect(
      (await statement({ ...FREE, months: [{ ...MARCH, tariffIncrease: 0.1 }], movements })).months[0],
    ).toMatchObject(balances);
  });

  test("4.7: the surrender value", async () => {
    expect((await statement({ ...POLICY, months: [], exitDate: "2025-03-10" })).exit.surrenderValue).toBe("5525.82");
  });

  test("4.8: a withdrawal after five years", async () => {
    const { movements } = await statement({
      ...POLICY,
      startDate: "2015-01-01",
      movements: [withdrawal("2025-03-15", 1000)],
    });
    expect(movements[0].net).toBe("950.00");
  });
});

test.each([
  ["2020-03-15", "2025-03-14", "920.00"],
  ["2020-03-15", "2025-03-15", "950.00"],
  ["2020-02-29", "2025-02-27", "920.00"],
  ["2020-02-29", "2025-02-28", "950.00"],
])("started on %s, 1,000 withdrawn on %s pays %s", async (startDate, date, net) => {
  const { movements } = await statement({
    startDate,
    openingFund: 6000,
    exitDate: date,
    movements: [withdrawal(date, 1000)],
  });
  expect(movements[0].net).toBe(net);
});

test("a movement's net and charge add up to its amount, even at a half cent", async () => {
  const { movements } = await statement({ ...POLICY, movements: [premium("2025-03-01", 1234.45)] });
  expect(movements).toEqual([{ net: "1111.01", charge: "123.44" }]);
});

test("at a negative technical rate, the saver's share of a loss can beat the guarantee", async () => {
  const months = [{ month: "2025-03", monthlyReferenceRate: -0.02, monthlyInvestmentReturn: -0.01 }];
  // Half of −1% is above the guaranteed −0.874%.
  expect((await statement({ ...POLICY, interest: -0.1, transferShare: 0.5, months })).months[0].fund).toBe("5970.00");
});

test("the fund as shown can be withdrawn whole, and not a cent more", async () => {
  // 6,000.15 × 1.03535 = 6,212.2553…
  const emptied = (amount) => ({ ...POLICY, openingFund: 6000.15, movements: [withdrawal("2025-03-31", amount)] });
  expect((await statement(emptied(6212.26))).months[0].fund).toBe("0.00");
  expect(await faultsOf("policy-statement", emptied(6212.27))).toEqual(["movements.0.amount out_of_range"]);
});

test("a day's premium can be withdrawn that day, whichever is listed first", async () => {
  const movements = [withdrawal("2025-03-10", 100), premium("2025-03-10", 100)];
  expect((await statement({ ...FREE, openingFund: 0, movements })).months[0].fund).toBe("0.00");
});

test.each([
  [200, []],
  [200.01, ["payments_above_twice_normal"]],
])("paying %d against a normal premium of 100 warns of %j", async (amount, codes) => {
  const movements = [premium("2025-03-01", 100), { date: "2025-03-20", type: "extra-premium", amount: amount - 100 }];
  expect((await statement({ ...POLICY, normalPremium: 100, movements })).warnings.map(({ code }) => code)).toEqual(
    codes,
  );
});

describe("limits", () => {
  const months = (count) =>
    monthsFrom(2025, count).map((month) => ({ month, monthlyReferenceRate: 0, monthlyInvestmentReturn: 0 }));
  const movements = (count) => Array.from({ length: count }, (_, row) => premium(`${2025 + (row % 100)}-06-15`, 1));

  test("takes 1,200 months and 10,000 movements", async () => {
    const result = await statement({ ...FREE, interest: 0, months: months(1200), movements: movements(10_000) });
    expect(result.months[1199].fund).toBe("16000.00");
  });

  test("refuses one more of either", async () => {
    expect(await faultsOf("policy-statement", { ...POLICY, months: months(1201) })).toEqual(["months too_large"]);
    expect(
      await faultsOf("policy-statement", { ...POLICY, months: months(1200), movements: movements(10_001) }),
    ).toEqual(["movements too_large"]);
  });
});

test.each([
  [
    "a withdrawal that only a later premium would cover",
    { movements: [premium("2025-03-20", 9000), withdrawal("2025-03-15", 9000)] },
    "movements.1.amount out_of_range",
  ],
  [
    "a withdrawal that only the month's end would cover",
    { movements: [withdrawal("2025-03-02", 6100)] },
    "movements.0.amount out_of_range",
  ],
  [
    "a withdrawal from the recomposition fund",
    { openingRecompositionFund: 5000, movements: [withdrawal("2025-03-02", 7000)] },
    "movements.0.amount out_of_range",
  ],
  [
    "a movement before the policy starts",
    { startDate: "2025-03-10", openingFund: 0, movements: [premium("2025-03-09", 1)] },
    "movements.0.date out_of_range",
  ],
  [
    "a movement before the statement",
    { movements: [premium("2025-03-01", 1), premium("2025-02-28", 1)] },
    "movements.1.date out_of_range",
  ],
  ["a movement after the statement", { movements: [premium("2025-04-01", 1)] }, "movements.0.date out_of_range"],
  [
    "a movement after the exit",
    { exitDate: "2025-04-10", movements: [premium("2025-04-11", 1)] },
    "movements.0.date out_of_range",
  ],
  ["a missing month", { months: [MARCH, { ...MARCH, month: "2025-05" }] }, "months.1.month conflict"],
  ["months out of order", { months: [MARCH, { ...MARCH, month: "2025-02" }] }, "months.1.month conflict"],
  ["a month twice", { months: [MARCH, MARCH] }, "months.1.month conflict"],
  ["a month before the policy starts", { startDate: "2025-04-01", openingFund: 0 }, "months.0.month out_of_range"],
  ["an exit within a listed month", { exitDate: "2025-03-31" }, "exitDate conflict"],
  ["a transfer share under a half", { transferShare: 0.49 }, "transferShare out_of_range"],
  ["a transfer share over 1", { transferShare: "101%" }, "transferShare out_of_range"],
])("refuses %s", async (_, change, fault) => {
  expect(await faultsOf("policy-statement", { ...POLICY, ...change })).toEqual([fault]);
});

test("payments in the month of the exit count against the normal premium too", async () => {
  const leaving = { ...POLICY, normalPremium: 100, exitDate: "2025-04-10", movements: [premium("2025-04-02", 500)] };
  expect((await statement(leaving)).warnings).toMatchObject([{ code: "payments_above_twice_normal" }]);
});
