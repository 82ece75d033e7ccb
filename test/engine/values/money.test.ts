import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Money, moneyOfDouble, toCents } from "../../../worker/engine/values/money.ts";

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

test("any amount goes out rounded half up, as whole-number arithmetic has it", async () => {
  // These digits are the ones at which carries and ties happen.
  const digits = fc.string({ unit: fc.constantFrom(..."0000999954127"), minLength: 3, maxLength: 14 });
  for (const [whole, fraction] of await fc.sample(fc.tuple(digits, digits), { numRuns: 5000, seed: 1 })) {
    const cents = (BigInt(whole + fraction.slice(0, 3)) + 5n) / 10n;
    expect(toCents(new Money(`${whole}.${fraction}`))).toBe(`${cents / 100n}.${String(cents % 100n).padStart(2, "0")}`);
  }
});

test.each([
  [1.005, "1.01"],
  [1.0049999999, "1.00"],
  [0.1 + 0.2 + 0.005, "0.31"],
  [1e-12, "0.00"],
  [1.23456789012345e22, "12345678901234500000000.00"],
])("the double %s goes out as %s", (amount, written) => expect(toCents(moneyOfDouble(amount))).toBe(written));
