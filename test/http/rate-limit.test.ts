import { expect, test } from "vitest";
import { get, post } from "../support/api.ts";
import { callApp, MAN, repeat } from "./support.ts";

const PRICE = "annuity-price?sex=male&age=65";
const from = (address, body?) => ({
  headers: { "cf-connecting-ip": address },
  ...(body && { method: "POST", body: JSON.stringify(body) }),
});
const batchOf = (count) => ({ requests: repeat(count, () => ({ route: "annuity-price", input: MAN })) });
const MANY_COHORTS = { sex: "male", cohorts: repeat(1200, () => ({ age: 65, lives: 9 })) };
const DEAR_RESERVE = {
  sex: "female",
  age: 20,
  elapsedYears: 1,
  cashRefund: true,
  table: repeat(8, () => "iam-1996"),
};
const exhausted = { limit: async () => ({ success: false }) };

test("a client over the limit gets a 429 problem with Retry-After", async () => {
  const response = await callApp(`${PRICE}&lang=es`, from("203.0.113.7"), { REQUEST_LIMIT: exhausted });
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "retry-after": "60",
    "content-type": "application/problem+json",
    "cache-control": "no-store",
    "access-control-allow-origin": "*",
    "access-control-expose-headers": expect.stringContaining("Retry-After"),
  });
  expect(await response.json()).toMatchObject({ status: 429, title: "Demasiados pedidos" });
});

test.each([
  ["annuity-price", MAN, 200],
  ["term-cover-value", { sumInsured: 1, termYears: 1, maxYears: 80 }, 200],
  ["term-cover-value", { sumInsured: 1, termYears: 1, maxYears: 80, paths: 10 }, 429],
  ["projection", { sex: "male", age: 60, savings: 1, distribution: "fixed", mean: 0 }, 429],
  ["batch", batchOf(16), 200],
  ["batch", batchOf(17), 429],
  ["batch", { requests: [{ route: "safety-loading", input: MANY_COHORTS }] }, 429],
  ["safety-loading", MANY_COHORTS, 429],
  ["batch", { requests: repeat(12, () => ({ route: "annuity-reserve", input: DEAR_RESERVE })) }, 429],
  ["quote", Object.fromEntries(repeat(3000, (index) => [`k${index}`, 1])), 400],
  ["quote", Object.fromEntries(repeat(80_000, (index) => [`k${index}`, 1])), 429],
])("with the tighter limit spent, %s answers by its weight (%#)", async (route, input, status) => {
  expect((await callApp(route, from("203.0.113.7", input), { HEAVY_LIMIT: exhausted })).status).toBe(status);
});

test("a request that is heavy for two reasons is counted once", async () => {
  let counted = 0;
  const HEAVY_LIMIT = { limit: async () => ({ success: ++counted > 0 }) };
  const { status } = await callApp(
    "batch",
    from("203.0.113.7", { requests: repeat(2, () => ({ route: "safety-loading", input: MANY_COHORTS })) }),
    { HEAVY_LIMIT },
  );
  expect([status, counted]).toEqual([200, 1]);
});

test.each(["127.0.0.1", "127.9.9.9", "::1", "::ffff:127.0.0.1"])("%s is exempt", async (address) => {
  expect((await callApp(PRICE, from(address), { REQUEST_LIMIT: exhausted })).status).toBe(200);
});

test.each([
  ["missing", undefined],
  ["not a limiter", {}],
  ["rejecting", { limit: () => Promise.reject(new Error("down")) }],
  ["hanging", { limit: () => new Promise(() => {}) }],
  ["answering nothing", { limit: async () => undefined }],
])("a binding that is %s blocks no quote", async (_, REQUEST_LIMIT) => {
  expect((await callApp(PRICE, from("203.0.113.7"), { REQUEST_LIMIT })).status).toBe(200);
});

test.each([
  ["203.0.113.7", "203.0.113.7"],
  ["2001:db8:1:2:3:4:5:6", "2001:db8:1:2"],
  ["2001:db8::9", "2001:db8:0:0"],
  ["2001:db8::5:a:b:c:d", "2001:db8:0:5"],
])("%s is counted as %s", async (address, key) => {
  const counted = [];
  const limit = async (options) => ({ success: counted.push(options.key) > 0 });
  await callApp(PRICE, from(address), { REQUEST_LIMIT: { limit } });
  expect(counted).toEqual([key]);
});

test("the deployed bindings stop a flood of long batches, and still quote", async () => {
  const client = { "cf-connecting-ip": "203.0.113.8" };
  let allowed = 0;
  // A new minute starts a new count, so up to twice the limit may pass.
  while (allowed <= 240 && (await post("batch", batchOf(17), client)).status === 200) allowed++;
  expect(allowed).toBeGreaterThanOrEqual(120);
  expect(allowed).toBeLessThanOrEqual(240);
  expect((await get("annuity-price", MAN, client)).status).toBe(200);
});

test("Workers of other zones, which share an address, are counted by zone; no other client can name one", async () => {
  const keys = [];
  const REQUEST_LIMIT = { limit: async ({ key }) => ({ success: keys.push(key) > 0 }) };
  for (const [address, zone] of [
    ["2a06:98c0:3600::103", "one.example"],
    ["2a06:98c0:3600::103", "two.example"],
    ["203.0.113.7", "one.example"],
  ])
    await callApp(PRICE, { headers: { "cf-connecting-ip": address, "cf-worker": zone } }, { REQUEST_LIMIT });
  expect(keys).toEqual(["one.example", "two.example", "203.0.113.7"]);
});
