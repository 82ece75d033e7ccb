import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ask, faultsOf } from "../../support/api.ts";
import { Exact, expectWithin } from "../actuarial/reference.ts";
import { ageBetween, amountUpTo, monthsFrom, oneOf, resultOf, resultsOf, sample, whole } from "./cases.ts";
import { ledgerOf } from "./illustration-ledger.ts";

const fraction = (min, max) => whole(Math.round(1e4 * min), Math.round(1e4 * max)).map((points) => points / 1e4);
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const toTheCent = (got, wanted, context?) => expectWithin(got, wanted, 0.005001 + 1e-12 * Number(wanted), context);

const SCALE = [
  { fromYear: 0, charge: 0.09 },
  { fromYear: 2, charge: 0.03 },
  { fromYear: 10, charge: 0 },
];
const CHARGES = { adminCharge: 0.01, levy: 0.006, salesScale: SCALE, monthlyFee: 1500, fundCharge: 0.01 };
const HER = { table: "iam-1996", sex: "female", age: 42, retirementAge: 60 };

const anyCharges = {
  adminCharge: fraction(0, 0.02),
  levy: oneOf(0, 0.006),
  monthlyFee: fc.oneof(oneOf(0), amountUpTo(800)),
  fundCharge: fc.oneof(oneOf(0), fraction(0, 0.09)),
  salesScale: fc
    .array(fraction(0, 0.07), { minLength: 1, maxLength: 4 })
    .map((charges) => charges.map((charge, step) => ({ fromYear: step * step, charge }))),
};
const anySaver = {
  ...anyCharges,
  table: oneOf("iam-1996"),
  sex: oneOf("male", "female"),
  age: ageBetween(25, 63),
  inflation: fraction(0, 0.3),
  premiumGrowth: fraction(0, 0.3),
  realReturn: fraction(-0.05, 0.05),
  todaysMoney: fc.boolean(),
};
const paying = {
  ...anySaver,
  monthlyPremium: whole(1000, 5000),
  savings: oneOf(0, 20000),
  singlePremium: oneOf(0, 7000),
};

describe("the ledger", () => {
  test("every fund, yearly row and cost share equals a ledger kept month by month in 40 digits", async () => {
    const savers = await sample(paying, 60, 23);
    const results = await resultsOf("illustration", savers);
    savers.forEach((saver, row) => {
      const [result, wanted] = [results[row], ledgerOf(saver)];
      for (const scenario of ["guaranteed", "low", "projected", "high"]) {
        toTheCent(result.income[scenario], wanted.income[scenario], saver);
        wanted.saving.forEach(({ fund }, year) => {
          toTheCent(result.saving[year].fund[scenario], fund[scenario], saver);
        });
      }
      toTheCent(result.paidIn, wanted.paidIn, saver);
      toTheCent(result.deposit.fund, wanted.deposit.fund, saver);
      expectWithin(result.costShare, wanted.costShare, 1e-12, saver);
      expectWithin(result.netGuaranteedRate, 1.04 * (1 - saver.fundCharge) - 1, 1e-15, saver);
      expect(codes(result).includes("fee_takes_premium"), JSON.stringify(saver)).toBe(wanted.isFeeUncovered);
    });
    expect(results.filter((result) => codes(result).includes("fee_takes_premium")).length).toBeGreaterThan(5);
  });

  test.each(["illustration", "quote"])("in %s, the closed form equals the ledger", async (route) => {
    const { sex, age, fundCharge, levy, premiumGrowth } = anySaver;
    const own = route === "illustration" ? { premiumGrowth } : { indexation: oneOf(0, 0.1) };
    const savers = (
      await sample({ sex, age, fundCharge, levy, ...own, paid: oneOf("monthlyPremium", "income") }, 100, 5)
    ).map(({ paid, ...saver }) => ({ ...saver, [paid]: 54321.98 }));
    // Two steps of one size are a level charge that has to be followed month by month.
    const salesScale = [0, 1].map((fromYear) => ({ fromYear, charge: 0.04 }));
    const closed = await resultsOf(
      route,
      savers.map((saver) => ({ ...saver, salesCharge: 0.04 })),
    );
    const monthly = await resultsOf(
      route,
      savers.map((saver) => ({ ...saver, salesScale })),
    );
    const amounts = (result) => JSON.stringify(result).match(/(?<=")\d+\.\d\d(?=")/g);
    closed.forEach((result, row) => {
      const others = amounts(monthly[row]);
      amounts(result).forEach((amount, at) => {
        expectWithin(others[at], amount, 0.0101, savers[row]);
      });
    });
  });

  test.each([
    ["adminCharge", ({ adminCharge }) => adminCharge + 0.005],
    ["levy", ({ levy }) => levy + 0.01],
    ["monthlyFee", ({ monthlyFee }) => monthlyFee + 20],
    ["fundCharge", ({ fundCharge }) => fundCharge + 0.005],
    ["salesScale", ({ salesScale }) => salesScale.with(-1, { ...salesScale.at(-1), charge: 0.08 })],
  ])("a higher %s never raises an income", async (name, raised) => {
    const savers = await sample({ ...paying, yearByYear: oneOf(false) }, 100, 7);
    const before = await resultsOf("illustration", savers);
    const after = await resultsOf(
      "illustration",
      savers.map((saver) => ({ ...saver, [name]: raised(saver) })),
    );
    before.forEach(({ income, costShare }, row) => {
      for (const scenario in income)
        expect(Number(after[row].income[scenario])).toBeLessThanOrEqual(Number(income[scenario]));
      expect(after[row].costShare).toBeGreaterThanOrEqual(costShare - 1e-13);
    });
    expect(after.filter(({ fund }, row) => fund.projected !== before[row].fund.projected).length).toBeGreaterThan(70);
  });

  test("the premium for an income gives that income: a cent less falls short, and a cent more does not", async () => {
    const savers = await sample({ ...anySaver, income: amountUpTo(20000) }, 40, 11);
    const results = await resultsOf("illustration", savers);
    savers.forEach((saver, row) => {
      const incomeOf = (cents) =>
        ledgerOf({ ...saver, monthlyPremium: Exact.max(0, new Exact(results[row].monthlyPremium).plus(cents)) }).income
          .projected;
      toTheCent(results[row].income.projected, saver.income, saver);
      expect([incomeOf(-0.01).lt(saver.income), incomeOf(0.01).gt(saver.income)], JSON.stringify(saver)).toEqual([
        true,
        true,
      ]);
    });
  });

  test("all the routes agree on one case", async () => {
    const saver = { ...HER, ...CHARGES, monthlyPremium: 80000, inflation: 0 };
    const wanted = ledgerOf(saver).fund.guaranteed;
    const quote = await resultOf("quote", saver);
    toTheCent(quote.fundAtRetirement, wanted);
    toTheCent((await resultOf("illustration", saver)).fund.guaranteed, wanted);
    toTheCent((await resultOf("projection", { ...saver, distribution: "fixed", mean: 0.04 })).fundRange.p50, wanted);
    expect(
      (await resultOf("annuity-amount", { table: "iam-1996", sex: "female", age: 60, fund: quote.fundAtRetirement }))
        .income,
    ).toBe(quote.income);
    toTheCent(
      (await resultOf("quote", { ...saver, monthlyPremium: null, singlePremium: quote.singlePremium.gross })).income,
      quote.income,
    );
    // A premium paid on a month's last day earns all of the next month, as the ledger's premium of that month does.
    const months = monthsFrom(2030, 217);
    const lastDayOf = (month) =>
      new Date(Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5)), 0)).toISOString().slice(0, 10);
    const statement = await resultOf("policy-statement", {
      ...CHARGES,
      startDate: "2030-01-31",
      months: months.map((month) => ({ month, monthlyReferenceRate: 0, monthlyInvestmentReturn: 0 })),
      movements: months.slice(0, -1).map((month) => ({ date: lastDayOf(month), type: "premium", amount: 80000 })),
    });
    toTheCent(statement.months.at(-1).fund, wanted);
    expectWithin(statement.months[0].netGuaranteedRate, (1.04 * 0.99) ** (1 / 12) - 1, 1e-15);
  });

  test.each([
    ["illustration", { todaysMoney: false, premiumGrowth: 0.05 }],
    ["quote", {}],
  ])("the sum in the working of %s gives its value", async (route, more) => {
    const { working } = await resultOf(route, { ...HER, ...CHARGES, ...more, monthlyPremium: 8000, explain: true });
    const sums = working.filter(({ formula }) => formula.startsWith("funded = Σ"));
    expect(sums.length).toBe(route === "quote" ? 1 : 4);
    for (const { formula, values, value } of sums) {
      const operands = Object.entries(values).map(([name, operand]) => [name, Number(operand)]);
      const kept = (k) => Number(values[k < 24 ? "kept" : k < 120 ? "kept_2" : "kept_10"]);
      const scope = { ...Object.fromEntries(operands), max: Math.max, kept };
      const term = new Function("k", ...Object.keys(scope), `return ${formula.split("Σ")[1].replaceAll("^", "**")}`);
      const sum = Array.from({ length: values.n }, (_, k) => term(k, ...Object.values(scope))).reduce(
        (all, each) => all + each,
      );
      expectWithin(sum, value, 1e-11 * Number(value));
    }
  });
});

describe("the charges' fields", () => {
  test("only the sales charge in force is echoed, and the echo gives the same answer", async () => {
    const answer = await ask("illustration", { ...HER, ...CHARGES, monthlyPremium: 80000 });
    expect(answer.input).toMatchObject({ salesScale: SCALE, monthlyFee: "1500.00", fundCharge: 0.01 });
    expect(answer.input).not.toHaveProperty("salesCharge");
    expect(await ask("illustration", answer.input)).toEqual(answer);
    const { input } = await ask("illustration", { ...HER, monthlyPremium: 80000 });
    expect([input.salesCharge, input.salesScale]).toEqual([0.05, undefined]);
  });

  test.each([
    [{ salesScale: SCALE, adminCharge: 0, salesCharge: 0.02 }, ["salesScale conflict", "salesCharge conflict"]],
    [{ salesScale: SCALE }, ["salesScale out_of_range"]],
    [{ salesScale: [SCALE[2], SCALE[1]] }, ["salesScale invalid"]],
    [{ salesScale: [] }, ["salesScale out_of_range"]],
    [{ salesScale: [{ fromYear: 0, charge: 3 }] }, ["salesScale.0.charge ambiguous"]],
    [{ fundCharge: 0.11 }, ["fundCharge out_of_range"]],
    [{ monthlyFee: 900.01 }, ["monthlyPremium out_of_range"]],
    [{ monthlyFee: "1.500" }, ["monthlyFee ambiguous"]],
  ])("%j is refused", async (charges, faults) => {
    for (const route of ["quote", "illustration"])
      expect(await faultsOf(route, { ...HER, monthlyPremium: 1000, ...charges })).toEqual(faults);
  });

  test("a single premium bears no fee, and with nothing paid in there is no cost share", async () => {
    const single = await resultOf("illustration", { ...HER, singlePremium: 1000, monthlyFee: 5000 });
    expect([single.fund.projected, codes(single).includes("fee_takes_premium")]).toEqual(["900.00", false]);
    expect((await resultOf("illustration", { ...HER, monthlyPremium: 0, monthlyFee: 10 })).costShare).toBeNull();
  });

  test("a quote gives the first month's pure premium, and says when the rising fee overtakes it", async () => {
    const quote = await resultOf("quote", { ...HER, monthlyPremium: 1000, monthlyFee: 150 });
    expect([quote.monthlyPremium, codes(quote)]).toEqual([{ pure: "750.00", gross: "1000.00" }, ["fee_takes_premium"]]);
  });

  test("in a statement the fee comes off each month's first premium, and never off an extra one", async () => {
    const movements = [
      { date: "2025-03-20", type: "premium", amount: 1000 },
      { date: "2025-03-02", type: "extra-premium", amount: 1000 },
      { date: "2025-03-05", type: "premium", amount: 1000 },
      { date: "2025-04-05", type: "premium", amount: 100 },
    ];
    const months = monthsFrom(2025, 4).map((month) => ({ month, monthlyReferenceRate: 0, monthlyInvestmentReturn: 0 }));
    const statement = await resultOf("policy-statement", {
      startDate: "2023-03-10",
      ...CHARGES,
      levy: 0,
      monthlyFee: 150,
      months,
      movements,
    });
    expect(statement.movements.map(({ net }) => net)).toEqual(["960.00", "990.00", "750.00", "0.00"]);
    expect(codes(statement)).toEqual(["fee_takes_premium"]);
  });
});
