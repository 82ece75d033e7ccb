import * as fc from "fast-check";
import { expect, test } from "vitest";
import { centsIfSure, centsOfDouble, Money, toCents } from "../../../worker/engine/values/money.ts";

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

test("a double gives the cents of the exact quotient, or none", async () => {
  const cases = fc.tuple(
    fc.integer({ min: 0, max: 1e13 }),
    fc.constantFrom("5", "49999999999", "50000000001", "3", "8"),
    fc.integer({ min: 1, max: 1e12 }),
  );
  let settled = 0;
  for (const [cents, beyond, digits] of await fc.sample(cases, { numRuns: 5000, seed: 2, unbiased: true })) {
    const [exact, divisor] = [
      new Money(`${Math.floor(cents / 10 ** (digits % 10))}.${beyond}e-2`),
      new Money(`${digits}e-9`),
    ];
    const written = centsIfSure(exact.times(divisor).toNumber() / divisor.toNumber());
    if (written === undefined) continue;
    expect(written).toBe(exact.toFixed(2));
    settled++;
  }
  expect(settled).toBeGreaterThan(1500);
});

test("a double of any size goes out as decimal.js rounds its 15 digits", async () => {
  const parts = fc.tuple(
    fc.integer({ min: 1, max: 1e9 }),
    fc.constantFrom("", "5", "4999999", "123456"),
    fc.integer({ min: -12, max: 40 }),
  );
  for (const [digits, more, power] of await fc.sample(parts, { numRuns: 5000, seed: 3, unbiased: true })) {
    const amount = Number(`${digits}${more}e${power}`);
    expect(centsOfDouble(amount)).toBe(new Money(amount.toPrecision(15)).toFixed(2));
  }
});
