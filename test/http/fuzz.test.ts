import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as z from "zod/mini";
import { engine } from "../../worker/cli/engine.ts";
import { columnsFields } from "../../worker/engine/index.ts";
import { pascalCase } from "../../worker/http/openapi/operations.ts";
import { departures } from "./documented.ts";
import { damaged, day, junk, numeralLike, requestFor } from "./fuzz-inputs.ts";
import { callApp, EVERY_CALCULATION } from "./support.ts";

// Inputs for each property. A long run: FUZZ_RUNS=30000 FUZZ_SEED=2 npm run vitest -- test/http/fuzz
const numRuns = Number(process.env.FUZZ_RUNS ?? 100);
const seed = Number(process.env.FUZZ_SEED ?? 1);
const timeout = 60_000 + 100 * numRuns;

const holds = (arbitrary, check) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (value) => void (await check(value))),
    { numRuns, seed },
  );
const postTo = (route, body) => callApp(route, { method: "POST", body });

// A request may state negative interest or inflation, a fund charge may exceed the guaranteed rate, and an offer may
// pay back less than its fund.
const MAY_BE_NEGATIVE =
  /^(impliedInterest|impliedReturn|discountRate|yearlyRise|additionalRate|guaranteedRate|netGuaranteedRate)$/;

/** The schema rules out a negative amount, and null (which is how JSON writes NaN) in place of a number. */
async function soundAnswer(name, response) {
  const body = await response.json();
  expect([200, 400], body.detail).toContain(response.status);
  expect(departures(body, response.ok ? `${pascalCase(name)}Answer` : "Problem")).toEqual([]);
  if (!response.ok) return undefined;
  for (const { working = [], warnings, ...figures } of body.results ?? [body.result ?? body]) {
    expect(JSON.stringify([working, warnings])).not.toMatch(/NaN|Infinity|undefined/);
    if (["return-fit", "track-record", "columns"].includes(name)) continue;
    JSON.stringify(figures, (key, value) => {
      if (typeof value === "number" && value < 0 && !MAY_BE_NEGATIVE.test(key)) expect.fail(`${key} is ${value}`);
      if (/probability/i.test(key) && value > 1) expect.fail(`${key} is ${value}`);
      return value;
    });
  }
  return body;
}

describe("values", { timeout }, () => {
  const { fund: money, interest, date } = engine.calculations.annuityAmount.fields;
  const read = (field, raw) => z.safeParse(field, raw).data;

  const WRITERS = ["es-AR", "en-US", "fr-FR"].flatMap((locale) =>
    [true, false].map((useGrouping) => new Intl.NumberFormat(locale, { useGrouping, minimumFractionDigits: 2 })),
  );

  test("an amount with cents is read as written, in any locale", () =>
    holds(fc.tuple(fc.bigInt(0n, 10n ** 15n), fc.constantFrom(...WRITERS)), ([cents, writer]) => {
      const plain = `${cents / 100n}.${String(cents % 100n).padStart(2, "0")}`;
      expect(z.encode(money, read(money, writer.format(plain)))).toBe(plain);
    }));

  test("a whole amount with separators is read right or refused, never misread", () =>
    holds(fc.tuple(fc.oneof(fc.nat(999_999), fc.nat()), fc.constantFrom("es-AR", "en-US")), ([whole, locale]) => {
      const { data, error } = z.safeParse(money, whole.toLocaleString(locale));
      expect(error ? error.issues[0].params.code : data.toNumber()).toBe(
        whole >= 1e3 && whole < 1e6 ? "ambiguous" : whole,
      );
    }));

  test("a percentage is the same double as its fraction", () =>
    holds(fc.integer({ min: -100_000, max: 2_000_000 }), (millionths) => {
      expect(read(interest, `${(millionths / 1e4).toFixed(4).replace(".", ",")} %`)).toBe(millionths / 1e6);
    }));

  test.each([
    ["amount", money, 0, 1e13],
    ["rate", interest, -0.1, 2],
  ])("any %s that is accepted is in range, and reads back the same", (_, kind, min, max) =>
    holds(fc.oneof(numeralLike, junk), (raw) => {
      const { data, error } = z.safeParse(kind, raw);
      if (error) return expect(error.issues[0].params?.message.en ?? "").not.toMatch(/NaN|undefined/);
      expect(Number(data) >= min && Number(data) <= max).toBe(true);
      expect(String(read(kind, z.encode(kind, data)))).toBe(String(data));
    }),
  );

  test("a date is accepted exactly when the calendar has it", () =>
    holds(fc.oneof(day, damaged(day)), (raw) => {
      const written = raw.trim();
      const exists = new Date(`${written}T00:00:00Z`).toJSON()?.slice(0, 10) === written;
      expect(read(date, raw) === written).toBe(exists && written >= "1800" && written < "2401");
    }));
});

describe.each(EVERY_CALCULATION)("$name", { timeout }, (calculation) => {
  const { name, example } = calculation;

  test("answers extreme input soundly, and the same when it is sent back", async () => {
    let priced = 0;
    await holds(requestFor(calculation), async (input) => {
      const answer = await soundAnswer(name, await postTo(name, JSON.stringify(input)));
      if (!answer) return;
      priced++;
      expect(await (await postTo(name, JSON.stringify(answer.input))).text()).toBe(JSON.stringify(answer));
    });
    expect(priced, "inputs that reached the engine").toBeGreaterThan(numRuns / 10);
  });

  test("survives a damaged body", () =>
    holds(damaged(fc.constant(JSON.stringify(example))), async (body) => soundAnswer(name, await postTo(name, body))));
});

describe("requests", { timeout }, () => {
  const flat = EVERY_CALCULATION.filter(({ example }) =>
    Object.values(example).every((value) => typeof value !== "object"),
  );
  const anyOf = (calculations, make) =>
    fc.oneof(...calculations.map((one) => make(one).map((input) => ({ route: one.name, input }))));

  test("a damaged query gets a sound answer", () =>
    holds(
      anyOf(flat, ({ example }) => damaged(fc.constant(String(new URLSearchParams(example))))),
      async ({ route, input }) => soundAnswer(route, await callApp(`${route}?${input}`)),
    ));

  test("a table's columns are numbers on any basis", () =>
    holds(
      requestFor({ fields: columnsFields(engine.contextOf({})), example: { sex: "male" } }),
      async ({ format: _, ...input }) => {
        const scalars = Object.entries(input).filter(([, value]) => value !== undefined && typeof value !== "object");
        await soundAnswer("columns", await callApp(`tables/cso-2001?${new URLSearchParams(scalars)}`));
      },
    ));

  test("a batch, whole or damaged, holds no failure", () => {
    const bodies = fc
      .array(anyOf(EVERY_CALCULATION, requestFor), { maxLength: 3 })
      .map((requests) => JSON.stringify({ requests }));
    return holds(fc.oneof(bodies, damaged(bodies)), async (body) => {
      const response = await postTo("batch", body);
      const { responses = [response] } = await response.json();
      for (const { status } of responses) expect([200, 400]).toContain(status);
    });
  });
});
