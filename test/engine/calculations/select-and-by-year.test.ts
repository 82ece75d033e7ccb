import { describe, expect, test } from "vitest";
import { allCalculations, createEngine } from "../../../worker/engine/index.ts";
import { compileTables } from "../../../worker/insurer/compile.ts";
import { ask, faultsOf, post } from "../../support/api.ts";
import { factorsOf, resultOf, sample, whole } from "./cases.ts";

const from = (first, count) => Array.from({ length: count }, (_, index) => first + index);
const YEARLY = { sex: "male", interest: 0.05, frequency: 1, timing: "advance" };

/** The chance of dying within a year under a force of mortality, by Simpson's rule. */
function rateUnder(force) {
  const sum = from(0, 101).reduce(
    (total, step) => total + (step % 100 ? 2 + 2 * (step % 2) : 1) * force(step / 100),
    0,
  );
  return 1 - Math.exp(-sum / 300);
}

// This is the textbooks' Standard Select Survival Model.
const makeham = (age) => 0.00022 + 2.7e-6 * 1.124 ** age;
const ULTIMATE = from(20, 111).map((age) => (age === 130 ? 1 : rateUnder((t) => makeham(age + t))));
const ROWS = from(20, 61).map((age) => [0, 1].map((s) => rateUnder((t) => 0.9 ** (2 - s - t) * makeham(age + s + t))));
const SELECT = { male: { firstAge: 20, q: ULTIMATE, select: { firstAge: 20, q: ROWS } } };

/** A yearly annuity in advance at 5%, over the rates that a life meets. */
const annuityOver = (rates) => rates.reduceRight((later, q) => 1 + ((1 - q) * later) / 1.05, 0);
const selectedAt = (age) => [...ROWS[age - 20], ...ULTIMATE.slice(age - 18)];

describe("a select table", () => {
  test("gives the textbook's annuity at 40", async () => {
    expect((await resultOf("annuity-price", { ...YEARLY, age: 40, table: SELECT })).factor).toBeCloseTo(18.45956, 5);
  });

  test("follows the row of each age, and then the column", async () => {
    const ages = from(20, 61);
    const factors = await factorsOf(ages.map((age) => ({ ...YEARLY, age, table: SELECT })));
    for (const [index, age] of ages.entries()) expect(factors[index]).toBeCloseTo(annuityOver(selectedAt(age)), 9);
  });

  test("selects a saver on retiring, and keeps an annuitant's age of selection", async () => {
    const saver = await resultOf("quote", { ...YEARLY, age: 40, retirementAge: 65, income: 100, table: SELECT });
    expect(saver.factor).toBeCloseTo(annuityOver(selectedAt(65)), 9);
    const held = await resultOf("annuity-reserve", { ...YEARLY, age: 65, elapsedYears: 1, income: 1, table: SELECT });
    expect(held.factor).toBeCloseTo(annuityOver(selectedAt(65).slice(1)), 9);
  });

  test("scales its select rates too", async () => {
    const { factor } = await resultOf("annuity-price", { ...YEARLY, age: 70, mortalityScale: 0.5, table: SELECT });
    expect(factor).toBeCloseTo(annuityOver(selectedAt(70).map((q) => q / 2)), 9);
  });

  test("names the rows of both lives in the working", async () => {
    const survivor = { survivorSex: "male", survivorAge: 61.5, survivorShare: 0.7 };
    const { results } = await ask("annuity-price", { ...YEARLY, ...survivor, age: 65, table: SELECT, explain: true });
    const named = results[0].working.filter(({ label }) => /row of age/.test(label));
    expect(named.map(({ label, value }) => [label.slice(-2), value])).toEqual([
      ["65", ROWS[45][0]],
      ["61", ROWS[41][0]],
    ]);
  });

  test("answers or refuses in every calculation, at ages on both sides of its rows", async () => {
    const column = { firstAge: 20, q: ULTIMATE, select: { firstAge: 55, q: ROWS.slice(35, 47) } };
    const table = { male: column, female: column };
    const forms = [
      {},
      { survivorSex: "female", survivorAge: 56, survivorShare: 0.5 },
      { sex: "unisex" },
      { deferYears: 5 },
    ];
    for (const { name, example } of Object.values(
      createEngine(compileTables("tables"), allCalculations).calculations,
    ).filter(({ fields }) => "table" in fields && "age" in fields)) {
      const statuses = [];
      for (const age of [30, 54.5, 55, 60, 66.5, 67])
        for (const form of forms) statuses.push((await post(name, { ...example, ...form, age, table })).status);
      expect(new Set(statuses), name).toEqual(new Set([200, 400]));
    }
  });

  test("refuses an age without a row, by the field that holds it", async () => {
    expect(await faultsOf("annuity-price", { sex: "male", age: 81, table: SELECT })).toEqual(["age out_of_range"]);
    expect(await faultsOf("quote", { sex: "male", age: 40, retirementAge: 81, income: 1, table: SELECT })).toEqual([
      "retirementAge out_of_range",
    ]);
  });
});

describe("improvement by calendar year", () => {
  const FALLS = [52, 27, 9, -3, -10, -16, -16, -10, 0, 15, 33, 52].map((points) => points / 10_000);
  const tableOf = (improvementByYear, more) => ({
    baseYear: 2012,
    male: { firstAge: 67, q: [0.01288, 1], improvementByYear, ...more },
  });
  /** The first rate, from the annuity of a life that has one more year at most. */
  const rateIn = async (year, firstYear = 2013) => {
    const table = tableOf({ firstYear, s: [FALLS, [0]] });
    return 2 - (await resultOf("annuity-price", { ...YEARLY, interest: 0, age: 67, year, table })).factor;
  };

  test("takes 0.01288 to 0.01271 over twelve years of falls and rises", async () => {
    expect(await rateIn(2024)).toBeCloseTo(0.01271, 5);
  });

  test("goes on with its last year, and divides before the base year as far as it reaches", async () => {
    expect((await rateIn(2027)) / (await rateIn(2024))).toBeCloseTo((1 - 0.0052) ** 3, 10);
    expect(await rateIn(2011, 2011)).toBeCloseTo(0.01288 / (1 - 0.0027), 12);
    expect(await rateIn(2000, 2011)).toBeCloseTo(0.01288 / (1 - 0.0027) / (1 - 0.0052), 12);
  });

  test("equals a scale by age alone when every year has the same rate", async () => {
    const cases = await sample({ age: whole(20, 100), year: whole(2012, 2060), years: whole(1, 20) }, 40, 28);
    const improvement = from(0, 70).map((index) => 0.02 - index / 5000);
    const on = (scaleOf) =>
      cases.map(({ age, year, years }) => {
        const table = { baseYear: 2012, male: { firstAge: 20, q: ULTIMATE, ...scaleOf(years) } };
        return { ...YEARLY, age, year, table };
      });
    const byYear = (years) => ({
      improvementByYear: { firstYear: 2013, s: improvement.map((s) => Array(years).fill(s)) },
    });
    const [flat, yearly] = [await factorsOf(on(() => ({ improvement }))), await factorsOf(on(byYear))];
    for (const [index, factor] of flat.entries()) expect(yearly[index]).toBeCloseTo(factor, 9);
  });

  test.each([
    [tableOf({ firstYear: 2014, s: [FALLS] }), "table.male.improvementByYear.s.0 out_of_range"],
    [tableOf({ firstYear: 2013, s: [[0.01], [0.01, 1.5]] }), "table.male.improvementByYear.s.1 out_of_range"],
    [tableOf({ firstYear: 2013, s: [FALLS] }, { improvement: [0.01] }), "table.male.improvementByYear.s.0 conflict"],
    [{ ...tableOf({ firstYear: 2013, s: [FALLS] }), baseYear: undefined }, "table.baseYear required"],
  ])("refuses a faulty scale: %#", async (table, fault) => {
    expect(await faultsOf("annuity-price", { sex: "male", age: 67, table })).toEqual([fault]);
  });
});
