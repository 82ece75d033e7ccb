import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ask, faultsOf } from "../../support/api.ts";
import { Exact, expectWithin } from "../actuarial/reference.ts";
import { ageBetween, amountUpTo, IMPROVING, oneOf, resultOf, resultsOf, sample, whole } from "./cases.ts";
import { ledgerOf } from "./illustration-ledger.ts";

const SCENARIOS = ["guaranteed", "low", "projected", "high"];
const ANA = { id: "A", sex: "female", age: 30, salary: 1500000 };
const GROUP = { table: "iam-1996", employerRate: 0.03, employeeRate: 0.05, members: [ANA] };
const VESTING = [0, 3, 5].map((fromYear, step) => ({ fromYear, share: step / 2 }));
const membersOf = async (members, more = {}) => (await resultOf("group-quote", { ...GROUP, members, ...more })).members;
const toTheCent = (got, wanted, context?) => expectWithin(got, wanted, 0.005001 + 1e-12 * Number(wanted), context);

const anyMember = fc.record({
  id: fc.string({ minLength: 1 }).map((id) => `#${id}`),
  sex: oneOf("male", "female"),
  age: ageBetween(18, 59),
  salary: amountUpTo(9e6).map((amount) => Number((amount + 1e5).toFixed(2))),
  serviceYears: whole(0, 6),
  retirementAge: oneOf(60, 65, 70),
});
const anyGroup = {
  members: fc.array(anyMember, { minLength: 1, maxLength: 3 }),
  employerRate: oneOf(0.015, 0.03),
  employeeRate: oneOf(0, 0.0275),
  terms: fc.record({
    table: oneOf("iam-1996"),
    premiumGrowth: oneOf(0.1, 0.2, 0.25),
    thirteenthPremium: fc.boolean(),
    monthlyFee: oneOf(0, 100),
    fundCharge: oneOf(0, 0.01),
    levy: oneOf(0, 0.006),
    frequency: oneOf(4, 12),
    guaranteeYears: oneOf(0, 10),
  }),
};

describe("a member's figures", () => {
  test("equal her own illustration, and a ledger kept month by month in 40 digits", async () => {
    for (const { terms, ...group } of await sample(anyGroup, 15, 27)) {
      const { members, totals } = await resultOf("group-quote", {
        ...group,
        ...terms,
        vesting: VESTING,
        yearByYear: true,
      });
      const shares = group.members.map(({ salary }) =>
        [group.employerRate, group.employeeRate].map((rate) =>
          new Exact(salary).times(rate).toDecimalPlaces(2, Exact.ROUND_HALF_UP),
        ),
      );
      const savers = group.members.map(({ sex, age, retirementAge }, row) => ({
        ...terms,
        ...{ sex, age, retirementAge, monthlyPremium: Exact.sum(...shares[row]).toFixed(2) },
      }));
      for (const [row, own] of (await resultsOf("illustration", savers)).entries()) {
        const [member, sent, ledger, [employer, employee]] = [
          members[row],
          group.members[row],
          ledgerOf(savers[row]),
          shares[row],
        ];
        expect(member).toMatchObject({
          fund: own.fund,
          income: own.income,
          employerPremium: employer.toFixed(2),
          employeePremium: employee.toFixed(2),
        });
        for (const scenario of SCENARIOS) toTheCent(member.income[scenario], ledger.income[scenario], savers[row]);
        const lastSalary = sent.salary * ((1 + terms.premiumGrowth) / 1.2) ** (sent.retirementAge - sent.age);
        expect(member.replacementRate).toBeCloseTo(
          (Number(own.income.projected) * terms.frequency) / 12 / lastSalary,
          10,
        );
        expect(member.vested).toHaveLength(ledger.saving.length - 1);
        for (const [year, { share, fund }] of member.vested.entries()) {
          const service = sent.serviceYears + year;
          expect(share).toBe(service >= 5 ? 1 : service >= 3 ? 0.5 : 0);
          toTheCent(
            fund,
            ledger.saving[year].fund.projected.times(employer.times(share).plus(employee)).div(employer.plus(employee)),
          );
        }
      }
      const monthly = Exact.sum(...shares.map(([employer]) => employer));
      expect(totals).toEqual({
        quoted: members.length,
        employerMonthly: monthly.toFixed(2),
        employeeMonthly: Exact.sum(...shares.map(([, employee]) => employee)).toFixed(2),
        pastService: "0.00",
        employerYearly: monthly.times(terms.thirteenthPremium ? 13 : 12).toFixed(2),
      });
    }
  });

  test("follow her own year of birth under a generational table, and the blend for unisex", async () => {
    const basis = { table: IMPROVING, date: "2026-06-30" };
    const people = [
      { sex: "female", birthDate: "1996-07-01" },
      { sex: "male", age: 50 },
    ];
    const members = await membersOf(
      people.map((person) => ({ id: "1", salary: 1e6, ...person })),
      basis,
    );
    const own = await resultsOf(
      "illustration",
      people.map((person) => ({ ...basis, ...person, monthlyPremium: 80000 })),
    );
    expect(members.map(({ income }) => income)).toEqual(own.map(({ income }) => income));
    const [blended] = await membersOf([{ ...ANA, sex: "unisex" }, ANA], { maleShare: 0.8 });
    const alone = { table: "iam-1996", sex: "unisex", maleShare: 0.8, age: 30, monthlyPremium: 120000 };
    expect(blended.income).toEqual((await resultOf("illustration", alone)).income);
  });

  test("count service from a date of hire, in completed months", async () => {
    const hired = ["2023-06-30", "2023-07-01"].map((hireDate) => ({ ...ANA, hireDate }));
    const members = await membersOf(hired, { date: "2026-06-30", vesting: VESTING });
    expect(members.map(({ vestedShare }) => vestedShare)).toEqual([0.5, 0]);
  });

  test("take her own retirement age, or else the request's, or else the plan's", async () => {
    const people = [{ ...ANA, retirementAge: 60 }, ANA];
    const agesUnder = async (more) => (await membersOf(people, more)).map(({ retirementAge }) => retirementAge);
    expect([await agesUnder({}), await agesUnder({ retirementAge: 62 })]).toEqual([
      [60, 65],
      [60, 62],
    ]);
  });
});

test.each([
  [{ age: 65 }, {}, "retired"],
  [{ salary: 0 }, {}, "no_premium"],
  // 8% of 13,888 is 1,111.04, and 10% of charges leave under 1,000 of it.
  [{ salary: 13888 }, { monthlyFee: 1000 }, "under_fee"],
  [{ retirementAge: 140 }, {}, "outside_table"],
])("a member with %j, under %j, is not quoted and is in no total", async (change, terms, reasonCode) => {
  const { members, totals } = await resultOf("group-quote", {
    ...GROUP,
    ...terms,
    members: [{ ...ANA, id: 7, ...change }, ANA],
  });
  expect(members[0]).toMatchObject({
    id: "7",
    quoted: false,
    reasonCode,
    reason: expect.any(String),
    employerPremium: null,
    fund: null,
    income: null,
    replacementRate: null,
  });
  expect(totals).toEqual({
    quoted: 1,
    employerMonthly: "45000.00",
    employeeMonthly: "75000.00",
    pastService: "0.00",
    employerYearly: "540000.00",
  });
});

test("an id that comes twice is counted twice, and named", async () => {
  const { totals, warnings } = await resultOf("group-quote", { ...GROUP, members: [ANA, ANA] });
  expect(totals.employerMonthly).toBe("90000.00");
  expect(warnings).toContainEqual({ code: "repeated_id", message: expect.stringMatching(/: A\.$/) });
});

test("only a birth date or a date of hire makes the answer depend on the day", async () => {
  expect((await ask("group-quote", GROUP)).input.date).toBeUndefined();
  expect((await ask("group-quote", { ...GROUP, members: [{ ...ANA, hireDate: "2024-01-01" }] })).input.date).toMatch(
    /^20/,
  );
});

test.each([
  [{ employerRate: 0, employeeRate: null }, ["employerRate required"]],
  [{ employerRate: 3 }, ["employerRate ambiguous"]],
  [{ members: [] }, ["members out_of_range"]],
  [{ members: Array(1201).fill({}) }, ["members too_large"]],
  [{ members: Array(101).fill(ANA), explain: true }, ["explain too_large"]],
  [{ members: [ANA, { ...ANA, salary: null }] }, ["members.1.salary required"]],
  [
    {
      members: [
        { ...ANA, age: null },
        { ...ANA, birthDate: "1990-01-01" },
      ],
    },
    ["members.0.age required", "members.1.birthDate conflict"],
  ],
  [{ members: [{ ...ANA, serviceYears: 31 }] }, ["members.0.serviceYears out_of_range"]],
  [{ members: [{ ...ANA, hireDate: "2026-07-01" }], date: "2026-06-30" }, ["members.0.hireDate out_of_range"]],
  [{ vesting: [...VESTING, { fromYear: 9, share: 0.5 }], members: [{ ...ANA, serviceYears: 0 }] }, ["vesting invalid"]],
  [{ members: [{ ...ANA, hireDate: "2020-01-01", exitDate: "2019-01-01" }] }, ["members.0.exitDate out_of_range"]],
  [{ vesting: VESTING.slice(1), members: [{ ...ANA, serviceYears: 0 }] }, ["vesting invalid"]],
  [{ vesting: VESTING, members: [{ ...ANA, hireDate: "2020-01-01" }, ANA] }, ["members.1.serviceYears required"]],
  [{ maleShare: 0.7 }, ["maleShare conflict"]],
  [{ survivorShare: 0.7 }, ["survivorShare unknown_field"]],
  [{ cashRefund: true, guaranteeYears: 5 }, ["cashRefund conflict", "guaranteeYears conflict"]],
])("case %# is refused", async (change, faults) => {
  expect(await faultsOf("group-quote", { ...GROUP, ...change })).toEqual(faults);
});

test("a member is quoted until the day that she leaves", async () => {
  const members = ["2026-06-30", "2026-07-01"].map((exitDate) => ({ ...ANA, exitDate }));
  expect((await membersOf(members, { date: "2026-06-30" })).map(({ reasonCode }) => reasonCode)).toEqual([
    "left",
    null,
  ]);
  expect((await membersOf(members))[1].reasonCode).toBe("left");
});
