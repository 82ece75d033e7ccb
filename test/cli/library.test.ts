import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { engine } from "../../worker/cli/engine.ts";
import * as library from "../../worker/cli/library/index.ts";
import { HALVING, toTenDigits, YEARLY_AT_100 } from "../http/support.ts";
import { ask, post } from "../support/api.ts";
import { EXAMPLE } from "../support/insurer.ts";

test("it exports every calculation, and little else", () => {
  expect(Object.keys(library).sort()).toEqual(
    [...Object.keys(engine.calculations), "InputError", "version", "batch", "openFolder"].sort(),
  );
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

test("a batch is the API's, and a group may be longer than HTTP takes", async () => {
  const requests = [
    { route: "annuity-price", input: { sex: "male", age: 65 } },
    { route: "quote", input: {} },
  ];
  expect(toTenDigits(library.batch({ requests }))).toEqual(toTenDigits(await ask("batch", { requests })));
  const members = Array.from({ length: 1201 }, (_, id) => ({ id, sex: "male", age: 40, salary: 1000 }));
  expect(library.groupQuote({ members, employerRate: "1%" }).results[0].totals.employerMonthly).toBe("12010.00");
});

test("an insurer's folder gives the same functions, on its own plans, limits and saved tariffs", async () => {
  const { warnings, ...insurer } = await library.openFolder(EXAMPLE);
  const { openFolder: _, InputError, ...own } = library;
  expect([Object.keys(insurer).sort(), warnings]).toEqual([Object.keys(own).sort(), []]);
  const her = { sex: "female", age: 42, monthlyPremium: 80000 };
  expect(insurer.quote(her)).toMatchObject({
    tariff: "2026-12",
    version: insurer.version,
    results: [{ table: "ficticia-rentas" }],
  });
  expect(
    insurer.batch({ tariff: "2026-06", requests: [{ route: "quote", input: her }] }).responses[0].body.input.interest,
  ).toBe(0.045);
  expect(() => insurer.quote({ ...her, interest: 0.1 })).toThrow(InputError);
  expect(() => insurer.quote({ ...her, tariff: "2026-6" })).toThrow("Did you mean 2026-06?");
  expect(library.quote(her).results[0].table).toBe("iam-1996");
});

test.each([[undefined], [""], ["docs"]])("openFolder(%j) never falls back on the samples", (folder) =>
  expect(library.openFolder(folder)).rejects.toThrow("plan.json"),
);

test("the manual has an example of every calculation, and each one runs", () => {
  const manual = readFileSync("docs/package.md", "utf8");
  const [, man, saver] = /`man` is `(.+?)` and `saver` is `(.+?)`/.exec(manual);
  const examples = [...manual.matchAll(/^\| `((\w+)\(.+\))` \|/gm)];
  expect(examples.map(([, , name]) => name).sort()).toEqual(Object.keys(engine.calculations).sort());
  for (const [, call] of examples) {
    const run = new Function("library", `const man = ${man}, saver = ${saver}; return library.${call}`);
    expect(run(library).version, call).toBe(library.version);
  }
});
