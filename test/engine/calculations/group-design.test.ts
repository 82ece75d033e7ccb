import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ask, faultsOf } from "../../support/api.ts";
import { Exact, expectWithin } from "../actuarial/reference.ts";
import { ageBetween, amountUpTo, oneOf, resultOf, resultsOf, sample, whole } from "./cases.ts";
import { ledgerOf } from "./illustration-ledger.ts";

const ANA = { id: "A", sex: "female", age: 30, salary: 1500000, serviceYears: 4 };
const GROUP = { table: "iam-1996", members: [ANA] };
const cents = (amount) => new Exact(amount).toDecimalPlaces(2, Exact.ROUND_HALF_UP);
const perhaps = (...values) => oneOf(undefined, ...values);
const salary = amountUpTo(9e6).map((amount) => Number((amount + 1e5).toFixed(2)));

const members = fc.array(
  fc.record({
    id: oneOf("1"),
    sex: oneOf("male", "female"),
    age: ageBetween(25, 62),
    salary,
    serviceYears: whole(0, 7),
    employerRate: perhaps(undefined, 0, 0.08),
    employeeRate: perhaps(undefined, 0.07),
    savings: perhaps(2e6),
  }),
  { minLength: 1, maxLength: 3 },
);
const design = fc.record({
  employeeRate: oneOf(0.01, 0.05),
  salaryCap: perhaps(1e6, 4e6),
  matchShare: oneOf(0.5, 1),
  matchUpTo: perhaps(0.04),
  pastServiceShare: oneOf(0, 0.35, 1),
  employerBands: oneOf(
    [{ fromSalary: 0, rate: 0.03 }],
    [0, 8e5, 3e6].map((fromSalary, band) => ({ fromSalary, rate: [0.02, 0, 0.065][band] })),
  ),
});
const terms = fc.record({
  premiumGrowth: oneOf(0.2, 0.25),
  thirteenthPremium: fc.boolean(),
  monthlyFee: oneOf(0, 100),
  fundCharge: oneOf(0, 0.01),
  realReturn: oneOf(0, 0.02),
});

/** Her three premiums, with each band taken as the part of the salary between its ends. */
function premiumsOf(member, { salaryCap = Infinity, employerBands, matchShare, matchUpTo = 1, ...group }) {
  const paidOn = Exact.min(member.salary, salaryCap);
  const own = member.employeeRate ?? group.employeeRate;
  const slices = employerBands.map(({ fromSalary, rate }, band) =>
    Exact.max(0, Exact.min(paidOn, employerBands[band + 1]?.fromSalary ?? Infinity).minus(fromSalary)).times(rate),
  );
  const base = member.employerRate === undefined ? Exact.sum(...slices) : paidOn.times(member.employerRate);
  const employer = cents(base.plus(paidOn.times(Math.min(own, matchUpTo)).times(matchShare)));
  const past = cents(employer.times(12 * member.serviceYears).times(group.pastServiceShare));
  return { employer, employee: cents(paidOn.times(own)), past };
}

describe("under any design", () => {
  test("a member equals her own illustration, and a leaver keeps her own part and the vested share of the rest", async () => {
    const vesting = [0, 3, 9].map((fromYear, step) => ({ fromYear, share: step / 2 }));
    for (const each of await sample({ members, design, terms }, 25, 39)) {
      const sent = { ...GROUP, members: each.members, ...each.design, ...each.terms, vesting, yearByYear: true };
      const result = await resultOf("group-quote", sent);
      const paid = each.members.map((member) => premiumsOf(member, each.design));
      const savers = each.members.map(({ sex, age, savings = 0 }, row) => ({
        ...{ sex, age, savings, table: "iam-1996", ...each.terms },
        monthlyPremium: paid[row].employer.plus(paid[row].employee).toFixed(2),
        singlePremium: paid[row].past.toFixed(2),
      }));
      expect(result.totals.pastService).toBe(Exact.sum(...paid.map(({ past }) => past)).toFixed(2));
      for (const [row, own] of (await resultsOf("illustration", savers)).entries()) {
        const member = result.members[row];
        const { employer, employee, past } = paid[row];
        expect(member).toMatchObject({
          employerPremium: employer.toFixed(2),
          employeePremium: employee.toFixed(2),
          pastServicePremium: past.toFixed(2),
          fund: own.fund,
          income: own.income,
        });
        const free = { ...savers[row], charges: 0, monthlyFee: 0, fundCharge: 0 };
        const all = ledgerOf(free).saving;
        const employers = ledgerOf({ ...free, savings: 0, monthlyPremium: employer }).saving;
        const funds = ledgerOf(savers[row]).saving;
        for (const [year, { share, fund, guaranteedFund }] of member.vested.entries()) {
          const part = all[year].fund.projected.isZero()
            ? 0
            : employers[year].fund.projected.div(all[year].fund.projected);
          const kept = new Exact(1).minus(new Exact(1 - share).times(part));
          expectWithin(fund, funds[year].fund.projected.times(kept), 0.011);
          expectWithin(guaranteedFund, funds[year].fund.guaranteed.times(kept), 0.011);
        }
      }
    }
  });

  test("one band equals the flat rate", async () => {
    for (const each of await sample({ members, design, rate: oneOf(0, 0.0375, 0.1) }, 20, 40)) {
      const group = { ...GROUP, members: each.members, ...each.design };
      expect(await resultOf("group-quote", { ...group, employerBands: [{ fromSalary: 0, rate: each.rate }] })).toEqual(
        await resultOf("group-quote", { ...group, employerBands: undefined, employerRate: each.rate }),
      );
    }
  });

  test("a cap never raises a cost", async () => {
    let lowered = 0;
    for (const each of await sample({ members, design, salaryCap: salary }, 30, 41)) {
      const group = { ...GROUP, members: each.members, ...each.design };
      const { totals: free } = await resultOf("group-quote", { ...group, salaryCap: undefined });
      const { totals: capped } = await resultOf("group-quote", { ...group, salaryCap: each.salaryCap });
      for (const total in free) expect(Number(capped[total]), total).toBeLessThanOrEqual(Number(free[total]));
      lowered += Number(capped.employerMonthly < free.employerMonthly);
    }
    expect(lowered).toBeGreaterThan(3);
  });
});

test("members with their own rates need none of the group's, and an answer's input gives it again", async () => {
  const own = await ask("group-quote", { ...GROUP, members: [{ ...ANA, employerRate: "4%" }] });
  expect(own.results[0].totals.employerMonthly).toBe("60000.00");
  const banded = await ask("group-quote", { ...GROUP, employerBands: [{ fromSalary: 0, rate: "4%" }] });
  expect(banded.results).toEqual(own.results);
  expect((await ask("group-quote", banded.input)).results).toEqual(own.results);
});

test("the replacement rate is on her whole salary, and savings alone are quoted", async () => {
  const sent = [ANA, { ...ANA, employerRate: 0, savings: 1e7 }, { ...ANA, employerRate: 0 }];
  const { members } = await resultOf("group-quote", { ...GROUP, members: sent, employerRate: 0.03, salaryCap: 1e6 });
  expect(members[0].replacementRate).toBeCloseTo(members[0].income.projected / 1500000, 12);
  expect(members.slice(1)).toMatchObject([{ fund: { projected: "10000000.00" } }, { reasonCode: "no_premium" }]);
});

test("fitRetirementAge quotes someone past it at her next birthday, and moves nobody else", async () => {
  const sent = [ANA, { ...ANA, age: 66.5 }, { ...ANA, age: 66, exitDate: "2020-01-01" }];
  const { members } = await resultOf("group-quote", {
    ...GROUP,
    members: sent,
    employerRate: 0.03,
    fitRetirementAge: true,
  });
  expect(members).toMatchObject([
    { retirementAge: 65, plannedRetirementAge: null },
    // Six premiums of 45,000, less a tenth.
    { retirementAge: 67, plannedRetirementAge: 65, fund: { projected: "243000.00" } },
    { reasonCode: "left" },
  ]);
});

const bands = (...salaries) => ({ employerBands: salaries.map((fromSalary) => ({ fromSalary, rate: 0.02 })) });
test.each([
  [{ ...bands(0), employerRate: 0.03 }, ["employerBands conflict", "employerRate conflict"]],
  [bands(100), ["employerBands invalid"]],
  [bands(0, 500, 500), ["employerBands invalid"]],
  [{ matchShare: 0.5 }, ["employerRate required"]],
  [{ employerRate: 0.03, matchUpTo: 0.04 }, ["matchUpTo conflict"]],
  [{ employerRate: 0.03, matchShare: 50 }, ["matchShare out_of_range"]],
  [{ employerRate: 0.03, salaryCap: 0 }, ["salaryCap out_of_range"]],
  [{ members: [{ ...ANA, employerRate: 3 }] }, ["members.0.employerRate ambiguous"]],
  [
    { employerRate: 0.03, pastServiceShare: 1, members: [{ ...ANA, serviceYears: undefined }] },
    ["members.0.serviceYears required"],
  ],
])("%j is refused", async (change, faults) => {
  expect(await faultsOf("group-quote", { ...GROUP, ...change })).toEqual(faults);
});
