import { expect, test } from "vitest";
import { engine } from "../../worker/cli/engine.ts";
import * as library from "../../worker/cli/library.ts";
import { HALVING, toTenDigits, YEARLY_AT_100 } from "../http/support.ts";
import { ask, post } from "../support/api.ts";

test("it exports every calculation, and little else", () => {
  expect(Object.keys(library).sort()).toEqual([...Object.keys(engine.calculations), "InputError", "version"].sort());
});

test.each(Object.entries(engine.calculations))("%s returns the API's answer", async (exported, { name, example }) => {
  const { [exported]: calculate } = { ...library };
  expect(toTenDigits(calculate(example))).toEqual(toTenDigits(await ask(name, example)));
});

test("a refusal is an InputError with the API's faults, in the language asked for", async () => {
  const input = { age: 35, income: "1.000", lang: "es" };
  const { detail, errors } = await (await post("quote", input)).json();
  expect(() => library.quote(input)).toThrow(library.InputError);
  expect(() => library.quote(input)).toThrow(expect.objectContaining({ message: detail, errors }));
});

test.each([Number.NaN, Infinity, 10n, new Date(0), () => 1, Symbol("age")])(
  "what JSON cannot hold is refused: %s",
  (value) => {
    for (const field of ["sex", "age", "income", "interest", "date", "table"])
      expect(() => library.annuityPrice({ sex: "male", age: 65, [field]: value })).toThrow(library.InputError);
  },
);

test("it leaves its input as it was", () => {
  const input = { ...YEARLY_AT_100, sex: "unisex", table: { unisex: HALVING } };
  const before = structuredClone(input);
  expect(library.annuityPrice(input).results[0].price).toBe("1.75");
  expect(input).toStrictEqual(before);
});
