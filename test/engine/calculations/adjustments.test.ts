import { expect, test } from "vitest";
import { faultsOf } from "../../support/api.ts";
import { Exact, expectRelative, publishedRates, referenceFactor, survivors } from "../actuarial/reference.ts";
import { resultOf } from "./cases.ts";

// Made-up Gompertz rates. The sexes start and end at different ages, and the scales stop early.
const gompertz = (firstAge, lastAge, level, improvement) => ({
  firstAge,
  q: Array.from({ length: lastAge - firstAge + 1 }, (_, index) =>
    Number((level * 1.09 ** (firstAge + index)).toFixed(6)),
  ),
  improvement: Array.from({ length: 50 }, (_, index) => Number((improvement - index / 10_000).toFixed(4))),
});
const GENERATIONAL = { baseYear: 2010, male: gompertz(20, 105, 6e-5, 0.02), female: gompertz(25, 108, 4e-5, 0.012) };

function scaledBy({ firstAge, q }, scale) {
  return { firstAge, q: q.map((rate) => Exact.min(1, new Exact(rate).times(scale))) };
}

function cohortOf({ firstAge, q, improvement }, age, year) {
  const improve = (rate, index) =>
    new Exact(1)
      .minus(improvement[index] ?? improvement.at(-1))
      .pow(year + firstAge + index - age - 2010)
      .times(rate);
  return { firstAge, q: q.map(improve) };
}

function blendOf(male, female, share) {
  const [men, women, start] = [survivors(male), survivors(female), Math.max(male.firstAge, female.firstAge)];
  return (age) =>
    men(age)
      .div(men(start))
      .times(share)
      .plus(women(age).div(women(start)).times(new Exact(1).minus(share)));
}

async function expectFactor(input, l) {
  const { factor } = await resultOf("annuity-price", input);
  expectRelative(factor, referenceFactor(input, 0.04, { l, ageMonths: 12 * input.age }));
}

test.each([
  [0.74, 65],
  [0.74, 120],
  [3, 90],
  [10, 70.5],
])("a scale of %d at age %d keeps rates within 1 and the last age closed", (mortalityScale, age) =>
  expectFactor(
    { table: "cso-2001", sex: "male", age, mortalityScale },
    survivors(scaledBy(publishedRates("cso-2001", "male"), mortalityScale)),
  ),
);

test("an age that nobody reaches on the scaled table is refused", async () => {
  expect(await faultsOf("annuity-price", { table: "cso-2001", sex: "male", age: 100, mortalityScale: 10 })).toEqual([
    "age out_of_range",
  ]);
});

test.each([0, 0.3, 0.5, 1])("unisex blends survivors, with a male share of %d", (maleShare) =>
  expectFactor(
    { table: "iam-1996", sex: "unisex", age: 60, maleShare },
    blendOf(publishedRates("iam-1996", "male"), publishedRates("iam-1996", "female"), maleShare),
  ),
);

test.each([
  [2026, 65],
  [2026, 40.75],
  [1995, 70],
])("in %d a man of %d follows his own cohort", (year, age) =>
  expectFactor(
    { table: GENERATIONAL, sex: "male", age, year },
    survivors(cohortOf(GENERATIONAL.male, Math.floor(age), year)),
  ),
);

test("the year is that of the date unless given", () =>
  expectFactor(
    { table: GENERATIONAL, sex: "male", age: 65, date: "2040-12-31" },
    survivors(cohortOf(GENERATIONAL.male, 65, 2040)),
  ));

test("improvement comes first, then the scale, then the blend", () => {
  const [male, female] = [GENERATIONAL.male, GENERATIONAL.female].map((rates) =>
    scaledBy(cohortOf(rates, 62, 2030), 4),
  );
  return expectFactor(
    { table: GENERATIONAL, sex: "unisex", maleShare: 0.4, age: 62, year: 2030, mortalityScale: 4 },
    blendOf(male, female, 0.4),
  );
});

test("in a quote each life keeps its cohort until retirement", async () => {
  const couple = { sex: "male", age: 35, survivorSex: "female", survivorAge: 31, survivorShare: 0.5 };
  const { factor } = await resultOf("quote", { ...couple, table: GENERATIONAL, year: 2026, income: 1000 });
  const man = { l: survivors(cohortOf(GENERATIONAL.male, 35, 2026)), ageMonths: 12 * 65 };
  const woman = { l: survivors(cohortOf(GENERATIONAL.female, 31, 2026)), ageMonths: 12 * 61 };
  expectRelative(factor, referenceFactor(couple, 0.04, man, woman));
});

test.each(["unisex", "female"])("a table's own unisex column serves %s as it is", (sex) => {
  const unisex = { firstAge: 60, q: [0.1, 0.5, 0.9, 0.95] };
  return expectFactor({ table: { male: { firstAge: 60, q: [0.5, 1] }, unisex }, sex, age: 60 }, survivors(unisex));
});

test("a fault in the survivor's rates is warned of too", async () => {
  const table = { male: { firstAge: 90, q: [0.5, 0.9, 1] }, female: { firstAge: 90, q: [0.5, 0.9, 0.95] } };
  const codesWith = async (survivor) =>
    (await resultOf("annuity-price", { table, sex: "male", age: 90, method: "udd", ...survivor })).warnings.map(
      ({ code }) => code,
    );
  expect(await codesWith({})).not.toContain("last_rate_below_one");
  expect(await codesWith({ survivorSex: "female", survivorAge: 90, survivorShare: 1 })).toContain(
    "last_rate_below_one",
  );
});
