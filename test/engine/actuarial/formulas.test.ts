import { describe, expect, test } from "vitest";
import { annuityFactor } from "../../../worker/engine/actuarial/annuity.ts";
import { yearsToSpend } from "../../../worker/engine/actuarial/annuity-cost.ts";
import { commutationColumns, lifeTable } from "../../../worker/engine/actuarial/life-table.ts";
import { findRoot } from "../../../worker/engine/actuarial/roots.ts";
import { MONTHLY_FOR_LIFE } from "../../../worker/engine/actuarial/terms.ts";
import { Exact, expectRelative, expectWithin, publishedRates, survivors } from "./reference.ts";

test.each([-0.1, 0, 0.04, 2])("commutation columns at %d follow their definitions", (interest) => {
  const rates = publishedRates("iam-1996", "male");
  const columns = commutationColumns(lifeTable(rates), interest);
  const [l, v] = [survivors(rates), new Exact(1).div(new Exact(interest).plus(1))];
  let [N, M] = [new Exact(0), new Exact(0)];
  for (let age = 115; age >= 5; age--) {
    const D = l(age).times(1e5).times(v.pow(age));
    const C = l(age)
      .minus(l(age + 1))
      .times(1e5)
      .times(v.pow(age + 1));
    [N, M] = [N.plus(D), M.plus(C)];
    for (const [name, wanted] of Object.entries({ D, N, C, M })) expectRelative(columns[name][age - 5], wanted, 1e-13);
  }
});

describe("the unified-formula paper, from the D and N it prints for men of 18 to 23", () => {
  const columns = {
    firstAge: 18,
    interest: 0.04,
    D: [47480.11, 45601.27, 43792.15, 42051.23, 40376.07, 38766.75],
    N: [1050751.93, 1003271.81, 957670.54, 913878.39, 871827.16, 831451.09],
  };

  test.each([
    ["table 1, yearly", 1, [22.13, 22.0, 21.87, 21.73, 21.59, 21.45]],
    ["table 3, monthly", 12, [21.67, 21.54, 21.41, 21.27, 21.13, 20.99]],
    ["table 3, whose half-yearly column is for six payments a year", 6, [21.71, 21.58, 21.45, 21.32, 21.18, 21.03]],
    ["table 3, half-yearly, corrected", 2, [21.88]],
  ])("%s", (_, frequency, printed) => {
    printed.forEach((perYear, index) => {
      const terms = { ...MONTHLY_FOR_LIFE, frequency, timing: "advance" };
      const annuitant = { columns, ageMonths: 12 * (18 + index) };
      expectWithin(annuityFactor({ terms, interest: 0.04, annuitant, survivor: null }) / frequency, perYear, 0.005);
    });
  });
});

test.each([
  ["men", 23_099_678 / 114_024, 19],
  ["women", 32_221_168 / 128_663, 25],
])("Camacho: the mean cost of %s of 60 funds his number of years", (_, meanCost, years) => {
  expect(Math.floor(yearsToSpend(meanCost, 0.015))).toBe(years);
});

test("a table ends at the first age that nobody outlives", () => {
  expect(lifeTable({ firstAge: 90, q: [0.5, 1, 0.2] })).toEqual({
    firstAge: 90,
    lastAge: 91,
    q: [0.5, 1],
    l: [100_000, 50_000],
  });
});

test("a root is found to full precision, at a bound too, or reported missing", () => {
  expectRelative(
    findRoot((x) => x ** 3 - 2, 0, 2),
    Math.cbrt(2),
    1e-14,
  );
  expectRelative(
    findRoot((x) => Math.exp(-40 * x) - 0.5, -0.1, 2),
    Math.LN2 / 40,
    1e-12,
  );
  expect(findRoot((x) => x - 2, 0, 2)).toBe(2);
  expect(findRoot((x) => x * x + 1, -1, 1)).toBeNull();
});
