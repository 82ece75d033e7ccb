import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Exact, expectRelative, expectWithin } from "../actuarial/reference.ts";
import { amountUpTo, monthsFrom, oneOf, resultOf, resultsOf, sample, whole } from "./cases.ts";

const statements = (inputs) => resultsOf("policy-statement", inputs);
const rateBetween = (min, max) => whole(min * 10_000, max * 10_000).map((points) => points / 10_000);
const daysIn = (month) => new Date(Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5, 7)), 0)).getUTCDate();

/** 2023 to February 2024, a leap year, with an exit in March and the fifth anniversary on the way. */
const MONTHS = monthsFrom(2023, 15);
const POLICIES = (
  await sample(
    {
      interest: oneOf(0.04, 0, -0.1, 0.3),
      transferShare: oneOf(0.5, 0.7, 1),
      openingFund: whole(1e6, 1e9),
      openingRecompositionFund: oneOf(0, 1234.56),
      normalPremium: amountUpTo(50_000),
      specialExit: fc.boolean(),
      rates: fc.array(
        fc.record({
          monthlyReferenceRate: rateBetween(-0.03, 0.02),
          monthlyInvestmentReturn: rateBetween(-0.03, 0.05),
          tariffIncrease: oneOf(0, 0, 0.02, -0.05),
        }),
        { minLength: 14, maxLength: 14 },
      ),
      moves: fc.array(
        fc.tuple(
          oneOf(...MONTHS),
          whole(1, 31),
          oneOf("premium", "extra-premium", "withdrawal"),
          amountUpTo(50_000),
          fc.boolean(),
        ),
      ),
    },
    40,
    1,
  )
).map(({ rates, moves, ...policy }) => ({
  ...policy,
  startDate: "2018-08-17",
  exitDate: "2024-03-29",
  months: rates.map((row, index) => ({ month: MONTHS[index], ...row })),
  movements: moves.map(([month, day, type, amount, special]) => ({
    date: `${month}-${String(Math.min(day, month === "2024-03" ? 29 : daysIn(month))).padStart(2, "0")}`,
    type,
    amount,
    special: special && type === "withdrawal",
  })),
}));

/** The rules as written, with every power taken in decimal. */
function referenceStatement(policy) {
  const technical = new Exact(policy.interest).plus(1).cbrt().sqrt().sqrt();
  const SHARE = { premium: 0.9, "extra-premium": 0.95, withdrawal: -1 };
  const moved = (month, growth, lastDay) =>
    policy.movements
      .filter(({ date }) => date.startsWith(month))
      .map(({ date, type, amount }) =>
        growth
          .pow(new Exact(lastDay - Number(date.slice(8))).div(daysIn(month)))
          .times(amount)
          .times(SHARE[type]),
      );
  let [fund, recomposition, premium] = [policy.openingFund, policy.openingRecompositionFund, policy.normalPremium].map(
    (amount) => new Exact(amount),
  );
  const months = policy.months.map((row) => {
    const guaranteed = Exact.max(technical, new Exact(row.monthlyReferenceRate).plus(1));
    const additional = Exact.max(
      1,
      new Exact(row.monthlyInvestmentReturn).times(policy.transferShare).plus(1).div(guaranteed),
    );
    const growth = guaranteed.times(additional);
    fund = Exact.sum(fund.times(growth), ...moved(row.month, growth, daysIn(row.month)));
    recomposition = recomposition.times(growth);
    recomposition = recomposition.plus(fund.plus(recomposition).times(Math.max(0, row.tariffIncrease)));
    premium = premium.times(additional);
    return {
      fund: cents(fund),
      recompositionFund: cents(recomposition),
      reserve: cents(fund.plus(recomposition)),
      nextNormalPremium: cents(premium),
    };
  });
  const benefit = Exact.sum(fund.times(technical.pow(new Exact(29).div(31))), ...moved("2024-03", technical, 29));
  return {
    months,
    exit: { deathBenefit: cents(benefit), surrenderValue: cents(benefit.times(policy.specialExit ? 1 : 0.95)) },
  };
}

function cents(amount) {
  return amount.toDecimalPlaces(20).toFixed(2);
}

test("every balance is, to the cent, what the rules give in 40-digit arithmetic", async () => {
  for (const [row, result] of (await statements(POLICIES)).entries())
    expect(result).toMatchObject(referenceStatement(POLICIES[row]));
});

test("the order of movements changes nothing but the order of their rows", async () => {
  const reversed = await statements(
    POLICIES.map((policy) => ({ ...policy, movements: policy.movements.toReversed() })),
  );
  expect(reversed.map((result) => ({ ...result, movements: result.movements.toReversed() }))).toEqual(
    await statements(POLICIES),
  );
});

test("a statement cut in two and resumed agrees with the whole, to the rounding of its balances", async () => {
  const cutOf = (row) => 1 + (row % 13);
  const firstParts = await statements(
    POLICIES.map(({ exitDate, specialExit, ...policy }, row) => ({
      ...policy,
      months: policy.months.slice(0, cutOf(row)),
      movements: policy.movements.filter(({ date }) => date < MONTHS[cutOf(row)]),
    })),
  );
  const secondParts = await statements(
    POLICIES.map((policy, row) => {
      const { fund, recompositionFund, nextNormalPremium } = firstParts[row].months.at(-1);
      return {
        ...policy,
        openingFund: fund,
        openingRecompositionFund: recompositionFund,
        normalPremium: nextNormalPremium,
        months: policy.months.slice(cutOf(row)),
        movements: policy.movements.filter(({ date }) => date > MONTHS[cutOf(row)]),
      };
    }),
  );
  for (const [row, entire] of (await statements(POLICIES)).entries()) {
    expect(firstParts[row].months).toEqual(entire.months.slice(0, cutOf(row)));
    // Two balances, each off by half a cent, grow by at most 5% and a 2% tariff rise a month; then a last rounding.
    const tolerance = 0.01 * 1.071 ** (14 - cutOf(row)) + 0.01;
    for (const name of ["fund", "recompositionFund", "reserve", "nextNormalPremium"])
      expectWithin(secondParts[row].months.at(-1)[name], entire.months.at(-1)[name], tolerance);
    expectWithin(secondParts[row].exit.surrenderValue, entire.exit.surrenderValue, tolerance);
  }
});

test("the quoted premium reaches the quoted fund, but for one day's interest", async () => {
  const { fundAtRetirement } = await resultOf("quote", { sex: "male", age: 35, monthlyPremium: 50_000 });
  const months = monthsFrom(2025, 360).map((month) => ({ month, monthlyReferenceRate: 0, monthlyInvestmentReturn: 0 }));
  const paying = (dates) => dates.map((date) => ({ date, type: "premium", amount: 50_000 }));
  const [onTheFirst, theNightBefore] = await statements([
    { startDate: "2025-01-01", months, movements: paying(months.map(({ month }) => `${month}-01`)) },
    {
      startDate: "2024-12-31",
      openingFund: 45_000,
      months,
      movements: paying(months.slice(0, -1).map(({ month }) => `${month}-${daysIn(month)}`)),
    },
  ]);
  expect(theNightBefore.months[359].fund).toBe(fundAtRetirement);
  // A premium earns from the end of its day, so one paid on the 1st misses a day at 4%: 0.0107%.
  expectRelative(1 - onTheFirst.months[359].fund / fundAtRetirement, 1 - 1.04 ** (-1 / 365.25), 0.002);
});

test("a recomposition leaves the income already earned unchanged", async () => {
  const rises = [0.1, 0, 0.035, 0.2];
  const policy = (tariffs) => ({
    startDate: "2020-01-01",
    openingFund: 5e6,
    months: monthsFrom(2025, 4).map((month, index) => ({
      month,
      monthlyReferenceRate: 0.01,
      monthlyInvestmentReturn: 0.03,
      tariffIncrease: tariffs[index],
    })),
  });
  const [steady, raised] = await statements([policy([]), policy(rises)]);
  let tariff = 156.33443;
  rises.forEach((rise, index) => {
    tariff *= 1 + rise;
    expectWithin(raised.months[index].reserve / tariff, steady.months[index].reserve / 156.33443, 1e-4);
  });
});
