import { expect, test } from "vitest";
import { faultsOf } from "../../support/api.ts";
import { expectRelative, expectWithin, publishedRates } from "../actuarial/reference.ts";
import { IMPROVING, resultOf, resultsOf } from "./cases.ts";

const BASIS = { table: "iam-1996", sex: "male", interest: 0.015 };
const loaded = (portfolio) => resultOf("safety-loading", { ...BASIS, ...portfolio });

/** Each year of death's chance and cost. */
function outcomes(age, scale = 1) {
  const { firstAge, q } = publishedRates("iam-1996", "male");
  let alive = 1;
  return q.slice(age - firstAge).map((rate, year, rates) => {
    const chance = alive * (year === rates.length - 1 ? 1 : rate * scale);
    alive -= chance;
    return { chance, cost: (12 * (1 - 1.015 ** -(year + 0.5))) / 0.015 };
  });
}

const moment = (rows, power) => rows.reduce((sum, { chance, cost }) => sum + chance * cost ** power, 0);

test("the cut raises the mean cost by two standard errors", async () => {
  const result = await loaded({ age: 60, lives: 50 });
  const mean = moment(outcomes(60), 1);
  const sd = Math.sqrt(moment(outcomes(60), 2) - mean ** 2);
  expectRelative(result.mean, mean);
  expectRelative(result.sd, sd);
  expectRelative(moment(outcomes(60, 1 - result.loading), 1), mean + (2 * sd) / Math.sqrt(50));
});

test("between birthdays the mean cost is interpolated, and funds only whole years", async () => {
  const { mean, breakEvenYears } = await loaded({ age: 60.75, lives: 50 });
  expectRelative(mean, 0.25 * moment(outcomes(60), 1) + 0.75 * moment(outcomes(61), 1));
  const costOf = (years) => (12 * (1 - 1.015 ** -years)) / 0.015;
  expect([costOf(breakEvenYears) <= mean, costOf(breakEvenYears + 1) <= mean]).toEqual([true, false]);
  for (const age of [62, 63, 64, 65]) {
    const result = await loaded({ age, lives: 50 });
    expect(costOf(result.breakEvenYears)).toBeLessThanOrEqual(result.mean);
  }
});

test("several ages are a mixture weighted by lives", async () => {
  const result = await loaded({
    cohorts: [
      { age: 60, lives: 750.75 },
      { age: 70, lives: 250.25 },
    ],
  });
  const mixed = (power) => 0.75 * moment(outcomes(60), power) + 0.25 * moment(outcomes(70), power);
  expectRelative(result.mean, mixed(1));
  expectRelative(result.margin, 2 * Math.sqrt((mixed(2) - mixed(1) ** 2) / 1001));
});

test.each([{}, { sex: "unisex" }, { mortalityScale: 1.3 }])(
  "fed back, its scale gives the valuation table, with %j",
  async (basis) => {
    const { mean, margin, mortalityScale } = await loaded({ ...basis, age: 65, lives: 400 });
    expectRelative((await loaded({ ...basis, age: 65, lives: 400, mortalityScale })).mean, mean + margin);
  },
);

test("the loading falls about as 1/√N, in step with Camacho's examples", async () => {
  const results = await resultsOf(
    "safety-loading",
    [10_000, 30_000, 50_000, 1e6].map((lives) => ({ ...BASIS, age: 60, lives })),
  );
  const [ten, thirty, fifty, million] = results.map(({ loading }) => loading);
  expectRelative(ten / million, 10, 0.015);
  // His table is not built in, but the ratios hardly depend on it.
  expectRelative(ten / fifty, 0.022823 / 0.010272, 0.002);
  expectRelative(thirty / fifty, 0.013242 / 0.010272, 0.002);
});

/** The share of simulated portfolios that cost more than their reserve under the loading. */
function simulatedShortfall(cohorts, loading, portfolios) {
  const reserve = cohorts.reduce((sum, { age, lives }) => sum + lives * moment(outcomes(age, 1 - loading), 1), 0);
  const costsByAge = cohorts.map(({ age }) => {
    let dead = 0;
    const years = outcomes(age).map(({ chance, cost }) => {
      dead += chance;
      return { dead, cost };
    });
    return Float64Array.from(
      { length: 2 ** 16 },
      (_, slot) => years.find(({ dead }) => dead > (slot + 0.5) / 2 ** 16).cost,
    );
  });
  let [state, shortfalls] = [1, 0];
  for (let portfolio = 0; portfolio < portfolios; portfolio++) {
    let total = 0;
    for (const [row, costs] of costsByAge.entries())
      for (let life = 0; life < cohorts[row].lives; life++) {
        state = (Math.imul(state, 1664525) + 1013904223) | 0;
        total += costs[state >>> 16];
      }
    if (total > reserve) shortfalls++;
  }
  return shortfalls / portfolios;
}

test("a simulated portfolio falls short of its loaded reserve about 2.275% of the time", async () => {
  const cohort = { age: 60, lives: 500 };
  const { loading, shortfallProbability } = await loaded(cohort);
  expectWithin(shortfallProbability, 0.02275, 5e-6);
  // Three standard errors of the simulation.
  expectWithin(simulatedShortfall([cohort], loading, 20_000), 0.02275, 0.0032);
});

test("the spread between known ages is not chance", async () => {
  const cohorts = [
    { age: 60, lives: 400 },
    { age: 80, lives: 200 },
  ];
  const { loading, shortfallProbability } = await loaded({ cohorts, sigmas: 1 });
  // One deviation of the mixture would leave 15.9%.
  expect(shortfallProbability).toBeLessThan(0.11);
  expectWithin(simulatedShortfall(cohorts, loading, 20_000), shortfallProbability, 0.0065);
  const apart = [55, 85].map((age) => ({ age, lives: 500 }));
  expectWithin((await loaded({ cohorts: apart, interest: 0.04 })).shortfallProbability, 0.000643543, 1e-9);
});

test("ages that leave almost nothing to chance give no shortfall", async () => {
  const table = { male: { firstAge: 60, q: [...Array(30).fill(0.00001), 0.99999, 0.99999, 1] } };
  const cohorts = [60, 89].map((age) => ({ age, lives: 1e4 }));
  expect((await loaded({ table, cohorts })).shortfallProbability).toBe(0);
});

test("on a generational table each age follows its own generation", async () => {
  const basis = { table: IMPROVING, year: 2030 };
  const cohorts = [55, 80].map((age) => ({ age, lives: 500 }));
  const [young, old] = await Promise.all(cohorts.map((cohort) => loaded({ ...basis, ...cohort })));
  expectRelative((await loaded({ ...basis, cohorts })).mean, (young.mean + old.mean) / 2);
});

test("says so when no loading can suffice", async () => {
  expect(await faultsOf("safety-loading", { ...BASIS, age: 60, lives: 1, sigmas: 4 })).toEqual(["lives no_solution"]);
});
