import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Money, reciprocalOf, toCents } from "../../worker/products/money.ts";

test.each([
  ["0", "0.00"],
  ["0.005", "0.01"],
  ["1.004999999999999999999999", "1.00"],
  ["1.005", "1.01"],
  ["9999999.995", "10000000.00"],
  ["10000000", "10000000.00"],
  ["99999999999999.995", "100000000000000.00"],
  ["1e20", "100000000000000000000.00"],
])("%s goes out as %s", (amount, written) => expect(toCents(new Money(amount))).toBe(written));

test("any amount goes out as decimal.js itself rounds it", async () => {
  // Rich in the digits where carries and ties happen.
  const digits = fc.string({ unit: fc.constantFrom(..."0000999954127"), minLength: 1, maxLength: 18 });
  const parts = await fc.sample(fc.tuple(fc.constantFrom("", "", "-"), digits, digits), { numRuns: 20_000, seed: 1 });
  const amounts = parts.map(([sign, whole, fraction]) => new Money(`${sign}${whole}.${fraction}`));
  expect(amounts.filter((amount) => toCents(amount) !== amount.toFixed(2)).map(String)).toEqual([]);
});

test("multiplying by a reciprocal gives back an exact half cent", async () => {
  const cases = fc.tuple(fc.integer({ min: 0, max: 1e9 }), fc.integer({ min: 1, max: 1e12 }));
  for (const [whole, digits] of await fc.sample(cases, { numRuns: 5000, seed: 2 })) {
    const divisor = new Money(`${digits}e-9`);
    expect(divisor.times(`${whole}.005`).times(reciprocalOf(divisor)).toString()).toBe(`${whole}.005`);
  }
});
