import { expect, test } from "vitest";
import { faultsOf } from "../../support/api.ts";
import { expectRelative, expectWithin, publishedRates } from "../actuarial/reference.ts";
import { resultOf, resultsOf } from "./cases.ts";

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

test("a simulated portfolio falls short of its loaded reserve about 2.275% of the time", async () => {
  const [lives, portfolios] = [500, 20_000];
  const { loading, shortfallProbability } = await loaded({ age: 60, lives });
  const reserve = lives * moment(outcomes(60, 1 - loading), 1);
  let dead = 0;
  const years = outcomes(60).map(({ chance, cost }) => {
    dead += chance;
    return { dead, cost };
  });
  const costs = Float64Array.from(
    { length: 2 ** 16 },
    (_, slot) => years.find(({ dead }) => dead > (slot + 0.5) / 2 ** 16).cost,
  );
  let [state, shortfalls] = [1, 0];
  for (let portfolio = 0; portfolio < portfolios; portfolio++) {
    let total = 0;
    for (let life = 0; life < lives; life++) {
      state = (Math.imul(state, 1664525) + 1013904223) | 0;
      total += costs[state >>> 16];
    }
    if (total > reserve) shortfalls++;
  }
  expectWithin(shortfallProbability, 0.02275, 5e-6);
  // Three standard errors of the simulation.
  expectWithin(shortfalls / portfolios, 0.02275, 0.0032);
});

test("says so when no loading can suffice", async () => {
  expect(await faultsOf("safety-loading", { ...BASIS, age: 60, lives: 1, sigmas: 4 })).toEqual(["lives no_solution"]);
});
