import * as fc from "fast-check";
import { expect, test } from "vitest";
import { batch, groupQuote } from "../../worker/cli/library/index.ts";
import { attempt, InputError, LIMITS } from "../../worker/engine/index.ts";
import { DEAR_OPTIONS } from "../bench/worst-inputs.ts";
import { ask, post } from "../support/api.ts";
import { EVERY_CALCULATION, repeat } from "./support.ts";

const EIGHT_TABLES = repeat(8, () => "iam-1996").join();
const members = repeat(1200, (id) => ({ id, sex: "female", age: 20 + (id % 480) / 12, salary: 1e6 + id }));
const PAYROLL = { employerRate: 0.03, members };
// The largest requests add nothing to the check below but time.
const MOST_WORK_TRIED = 6000;

async function refusalOf(route, input) {
  const response = await post(route, input);
  expect(response.status).toBe(400);
  const [{ field, code, message }] = (await response.json()).errors;
  return { fault: `${field} ${code}`, message, fitting: Number(/(?:up to|first) (\d+)/.exec(message)?.[1]) };
}

test.each(EVERY_CALCULATION)(
  "no answer of $name is larger than its work allows for",
  async ({ example, fields, prepare }) => {
    const lists = DEAR_OPTIONS.map((list) => list.filter((one) => Object.keys(one).every((name) => name in fields)));
    const options = lists
      .filter(({ length }) => length > 0)
      .map((list) => fc.oneof(fc.constant({}), fc.constantFrom(...list)));
    let tried = 0;
    for (const chosen of await fc.sample(fc.tuple(...options), { seed: 33, numRuns: 80, unbiased: true })) {
      const input = JSON.parse(JSON.stringify(Object.assign({}, example, ...chosen)));
      const job = attempt(() => prepare(input));
      const answer = job instanceof InputError || job.work() > MOST_WORK_TRIED ? undefined : attempt(() => job.run());
      if (!answer || answer instanceof InputError) continue;
      const asked = JSON.stringify(input).slice(0, 600);
      expect(Buffer.byteLength(JSON.stringify(answer)), asked).toBeLessThanOrEqual(job.work() * LIMITS.bytesInAUnit);
      tried++;
    }
    expect(tried).toBeGreaterThan(10);
  },
);

test("a group too large to answer is refused, and the part that it is told to send is answered in under 10 MB", async () => {
  const whole = { ...PAYROLL, table: EIGHT_TABLES, yearByYear: true };
  const { fault, message, fitting } = await refusalOf("group-quote", whole);
  expect([fault, message]).toEqual(["members too_large", expect.stringMatching(/10 MB.*Or leave out yearByYear/)]);
  const response = await post("group-quote", { ...whole, members: members.slice(-fitting) });
  expect([response.status, (await response.arrayBuffer()).byteLength < 1e7]).toEqual([200, true]);
  expect(groupQuote(whole).results[7].members).toHaveLength(1200);
});

test.each([
  {},
  { yearByYear: true },
  { table: "iam-1996", monthlyFee: 1500, thirteenthPremium: true, yearByYear: true },
])("1,200 members fit with %j", async (more) => {
  expect((await ask("group-quote", { ...PAYROLL, ...more })).results[0].totals.quoted).toBe(1200);
});

test("a batch of illustrations stops under 10 MB, and says how many fit; the library takes it whole", async () => {
  const input = { sex: "female", age: 42, retirementAge: 60, monthlyPremium: 80000 };
  const requests = repeat(600, () => ({ route: "illustration", input }));
  const { fault, fitting } = await refusalOf("batch", { requests });
  expect(fault).toBe("requests too_large");
  const { byteLength } = await (await post("batch", { requests: requests.slice(0, fitting) })).arrayBuffer();
  expect(byteLength).toBeGreaterThan(6e6);
  expect(byteLength).toBeLessThan(1e7);
  expect(batch({ requests }).responses.at(-1).status).toBe(200);
});

test.each(EVERY_CALCULATION.filter(({ name }) => /^(quote|annuity-|offer-check|life-)/.test(name)))(
  "a batch of 1,000 plain requests to $name fits",
  ({ example, prepare }) => {
    expect(1000 * prepare(example).work()).toBeLessThanOrEqual(LIMITS.work);
  },
);

test("a projection over a whole life is told how many paths fit, and one over a career may have them all", async () => {
  const saver = { sex: "male", monthlyPremium: 1000, distribution: "normal", mean: 0.2, sd: 0.1, paths: 100_000 };
  const { fault, fitting } = await refusalOf("projection", { ...saver, age: 5, retirementAge: 100 });
  expect(fault).toBe("paths too_large");
  await ask("projection", { ...saver, age: 5, retirementAge: 100, paths: fitting });
  await ask("projection", { ...saver, age: 18 });
});
