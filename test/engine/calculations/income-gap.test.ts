import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ask, faultsOf } from "../../support/api.ts";
import { DOLLARS, ledgerOf, PESOS } from "./illustration-ledger.ts";

const HER = { sex: "female", age: 42, retirementAge: 60, monthlyPremium: 80000 };
const HIM = { sex: "male", age: 65, retirementAge: 65, savings: 30e6 };
const judged = async (saver) => (await ask("income-gap", { table: "iam-1996", ...saver })).results[0];

/** What the reference ledger leaves uncovered at each anniversary up to 100. */
function shortfalls(saver, scenario = "projected") {
  const { need, otherIncomes = [], retirementAge, termYears = Infinity, frequency = 12 } = saver;
  const { incomeAfter } = ledgerOf(saver, saver.plan === "dollars" ? DOLLARS : PESOS);
  return Array.from({ length: Math.floor(101 - retirementAge) }, (_, years) => {
    const age = retirementAge + years;
    const others = otherIncomes.reduce((sum, { amount, fromAge }) => sum + (fromAge <= age ? amount : 0), 0);
    const income = years < termYears ? (incomeAfter(years)[scenario].toNumber() * frequency) / 12 : 0;
    return { age, shortfall: Math.max(0, need - others - income) };
  });
}
const firstShort = (...asked) => shortfalls(...asked).find(({ shortfall }) => shortfall > 0.02)?.age ?? null;

function following(saver, { kind, enoughUntilAge, termYears, singlePremium, monthlyPremium, ...way }) {
  const premiums = { singlePremium: Number(singlePremium), monthlyPremium: Number(monthlyPremium) };
  return { ...saver, ...way, ...premiums, termYears: termYears ?? undefined };
}

describe("the verdict", () => {
  test("does not count a state pension before it starts", async () => {
    const saver = { ...HER, retirementAge: 50, need: 300000, otherIncomes: [{ amount: 350000, fromAge: 60 }] };
    const { shortFromAge, gaps } = await judged(saver);
    const expected = shortfalls(saver);
    expect(shortFromAge.projected).toBe(50);
    expect(gaps).toMatchObject([{ fromAge: 50, toAge: 59 }]);
    expect(Number(gaps[0].shortfall)).toBeCloseTo(expected[0].shortfall, 1);
    expect(Number(gaps[0].largestShortfall)).toBeCloseTo(expected[9].shortfall, 1);
  });

  test("sees an income stop, and offers only the way that pays for life", async () => {
    const { gaps, ways } = await judged({ ...HIM, termYears: 5, need: 300000 });
    expect(gaps).toEqual([{ fromAge: 70, toAge: 100, shortfall: "300000.00", largestShortfall: "300000.00" }]);
    expect(ways).toMatchObject([{ kind: "lifelong", termYears: null, escalation: 0.04, enoughUntilAge: 100 }]);
  });

  test("names the age at which a fading income falls short, in each scenario", async () => {
    const saver = { ...HER, need: 50000 };
    const { shortFromAge } = await judged(saver);
    // 79,678.53 / 1.04^12 is the first under 50,000.
    expect(shortFromAge.projected).toBe(72);
    for (const scenario of ["guaranteed", "low", "high"])
      expect(shortFromAge[scenario]).toBe(firstShort(saver, scenario));
  });

  test("has no gap and no way when every year is covered", async () => {
    const covered = await judged({ ...HER, need: 300000, otherIncomes: [{ amount: 300000, fromAge: 55 }] });
    expect([covered.shortFromAge.guaranteed, covered.gaps, covered.ways]).toEqual([null, [], []]);
  });

  test("takes no other income without its age", async () => {
    expect(await faultsOf("income-gap", { ...HER, need: 1, otherIncomes: [{ amount: 1 }] })).toEqual([
      "otherIncomes.0.fromAge required",
    ]);
  });
});

describe("a way to close the gap", () => {
  test("counts the charge on new money", async () => {
    const saver = { ...HIM, need: 400000 };
    const [way] = (await judged(saver)).ways;
    const years = way.enoughUntilAge - 65;
    const fundNeeded = (30e6 * 400000) / ledgerOf(HIM).incomeAfter(years).projected.toNumber();
    const gross = (fundNeeded - 30e6) / 0.9;
    expect(way.kind).toBe("pay-more");
    expect(Number(way.singlePremium)).toBe(Math.ceil(gross / 1e6) * 1e6);
  });

  const anySaver = fc
    .record({
      plan: fc.constantFrom("pesos", "dollars"),
      sex: fc.constantFrom("male", "female"),
      age: fc.integer({ min: 30, max: 66 }),
      wait: fc.constantFrom(0, 3, 20),
      paying: fc.constantFrom({ monthlyPremium: 900 }, { singlePremium: 90000 }, { savings: 70000 }),
      form: fc.constantFrom({}, { termYears: 10 }, { escalation: 0.02 }, { guaranteeYears: 10 }, { frequency: 4 }),
      charges: fc.constantFrom({}, { monthlyFee: 20, fundCharge: 0.01, levy: 0.01 }, { lumpSumShare: 0.2 }),
      need: fc.integer({ min: 100, max: 4000 }),
      otherIncomes: fc.array(
        fc.record({ amount: fc.integer({ min: 0, max: 1500 }), fromAge: fc.integer({ min: 50, max: 75 }) }),
        { maxLength: 3 },
      ),
    })
    .filter(({ wait, paying }) => wait > 0 || !paying.monthlyPremium)
    .map(({ wait, paying, form, charges, ...saver }) => ({
      ...saver,
      ...paying,
      ...form,
      ...charges,
      retirementAge: saver.age + wait,
    }));

  test("is enough for exactly as long as it says, by the reference ledger", async () => {
    const kinds = new Set();
    for (const saver of await fc.sample(anySaver, { seed: 38, numRuns: 30, unbiased: true })) {
      const { shortFromAge, ways } = await judged(saver);
      expect(shortFromAge.projected, JSON.stringify(saver)).toBe(firstShort(saver));
      expect(ways.length > 0, JSON.stringify(saver)).toBe(shortFromAge.projected !== null);
      for (const way of ways) {
        kinds.add(way.kind);
        expect(firstShort(following(saver, way)) ?? 101, JSON.stringify([saver, way])).toBe(way.enoughUntilAge + 1);
        expect(way.enoughUntilAge).toBeGreaterThanOrEqual(80);
      }
    }
    expect(kinds.size).toBe(3);
  });
});
