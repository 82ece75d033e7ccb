import { expect, test } from "vitest";
import { ask, faultsOf, origin, post } from "../support/api.ts";
import { consecutiveMonths, faultsIn, HALVING, MAN, repeat } from "./support.ts";

const MEGABYTE = 1024 * 1024;
const padded = (bytes) => JSON.stringify(MAN).padEnd(bytes);
const chunked = (body) =>
  fetch(`${origin}/v1/annuity-price`, { method: "POST", body: new Blob([body]).stream(), duplex: "half" });

test.each([
  ["of stated length", (body) => post("annuity-price", body)],
  ["in chunks", chunked],
])("a body %s may hold 1 MB and no more", async (_, send) => {
  expect((await send(padded(MEGABYTE))).status).toBe(200);
  const response = await send(padded(MEGABYTE + 1));
  expect([response.status, response.headers.get("access-control-allow-origin")]).toEqual([413, "*"]);
  expect(await faultsIn(response)).toEqual([" too_large"]);
});

test("nesting stops at 16 levels", async () => {
  const nested = (levels) => `{"returns":${"[".repeat(levels - 1)}${"]".repeat(levels - 1)}}`;
  expect(await faultsOf("return-fit", nested(16))).toEqual(["returns out_of_range"]);
  expect(await faultsOf("return-fit", nested(17))).toEqual([" too_large"]);
  expect(await faultsOf("return-fit", nested(400_000))).toEqual([" too_large"]);
});

const statement = (months, movements, explain = false) => ({
  startDate: "2000-01-01",
  months: consecutiveMonths(months),
  movements: repeat(movements, () => ({ date: "2000-01-05", type: "premium", amount: 100 })),
  explain,
});

test.each([
  ["return-fit", "returns too_large", 1200, (count) => ({ returns: repeat(count, (index) => index / 2000) })],
  ["policy-statement", "months too_large", 1200, (count) => statement(count, 0)],
  ["policy-statement", "movements too_large", 10_000, (count) => statement(1, count)],
  ["policy-statement", "explain too_large", 2500, (count) => statement(1, count, true)],
  ["annuity-price", "table too_large", 8, (count) => ({ ...MAN, table: repeat(count, () => "iam-1996").join() })],
  [
    "annuity-price",
    "table.name too_large",
    200,
    (count) => ({ sex: "male", age: 100, table: { name: "x".repeat(count), male: HALVING } }),
  ],
  ["batch", "requests too_large", 1000, (count) => ({ requests: repeat(count, () => ({})) })],
  [
    "term-cover-value",
    "paths out_of_range",
    1_000_000,
    (paths) => ({ sumInsured: 1, termYears: 1, maxYears: 9, paths }),
  ],
  [
    "projection",
    "paths out_of_range",
    100_000,
    (paths) => ({ sex: "male", age: 64, savings: 1, distribution: "normal", mean: 0, sd: 0.1, paths }),
  ],
])("%s gives %s only past %i", async (route, fault, most, inputOf) => {
  await ask(route, inputOf(most));
  expect(await faultsOf(route, inputOf(most + 1))).toEqual([fault]);
});

test("monthly rates may compound to 10^100, and no further", async () => {
  // 3^209 is 5·10^99.
  const tripling = (count) => consecutiveMonths(count).map((row) => ({ ...row, monthlyReferenceRate: "200%" }));
  const increase = (count) => ({ income: 1, months: tripling(count).map(({ month: _, ...rates }) => rates) });
  await ask("annuity-increase", increase(209));
  expect(await faultsOf("annuity-increase", increase(210))).toEqual(["months out_of_range"]);
  expect(await faultsOf("policy-statement", { startDate: "2000-01-01", months: tripling(210) })).toEqual([
    "months out_of_range",
  ]);
});

const unknownFields = (count) => Object.fromEntries(repeat(count, (index) => [`k${index}`, 1]));

test("a problem lists at most 200 faults, and quotes little of each", async () => {
  const { errors, detail } = await (
    await post("annuity-price", { ["x".repeat(9999)]: 1, ...unknownFields(50_000) })
  ).json();
  expect([errors.length, detail.slice(0, 4)]).toEqual([200, "200+"]);
  expect(Math.max(...errors.map(({ field }) => field.length))).toBe(61);
});

test("a megabyte of faults counts as a batch's work", async () => {
  const requests = repeat(1000, () => ({ route: "policy-statement", input: { movements: repeat(300, () => ({})) } }));
  expect(await faultsOf("batch", { requests })).toEqual(["requests too_large"]);
});

test("the heaviest portfolio is priced: 1,200 cohorts under eight generational tables", async () => {
  const column = { firstAge: 0, q: repeat(151, (age) => 0.0002 * 1.05 ** age), improvement: [0.001] };
  const table = repeat(8, () => ({ baseYear: 2012, male: column, female: column }));
  const cohorts = repeat(1200, (index) => ({ age: index / 8, lives: 100 }));
  const { results } = await ask("safety-loading", { sex: "unisex", table, cohorts });
  expect(results).toHaveLength(8);
  for (const { margin, sd } of results) expect(margin).toBeCloseTo((2 * sd) / Math.sqrt(120_000), 12);
});
