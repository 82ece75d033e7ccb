import * as fc from "fast-check";
import { expect, test } from "vitest";
import { lifeOn, referenceFactor } from "../actuarial/reference.ts";
import {
  ageBetween,
  anyLife,
  anySchedule,
  anySurvivor,
  oneOf,
  percentBetween,
  resultOf,
  resultsOf,
  sample,
  whole,
} from "./cases.ts";

const MAN = { sex: "male", age: 65, table: "iam-1996" };
const warningIn = ({ warnings }) => warnings.find(({ code }) => code === "approximate_at_high_interest")?.message;

test("at 4% and age 114.5 it gives both factors", async () => {
  const life = lifeOn("iam-1996", "male", 114.5);
  const [approximate, exact] = ["woolhouse", "udd"].map((method) =>
    referenceFactor({ method }, 0.04, life).toPrecision(4),
  );
  expect(warningIn(await resultOf("annuity-price", { ...MAN, age: 114.5 }))).toContain(
    `at ${Number(approximate)}, and the payments add up to ${Number(exact)}`,
  );
});

test("yearly payments from a birthday are exact at any interest, and earn no warning", async () => {
  const [yearly, monthly] = await resultsOf(
    "annuity-price",
    [1, 12].map((frequency) => ({ ...MAN, interest: 0.2, frequency, method: "woolhouse" })),
  );
  expect(warningIn(yearly)).toBeUndefined();
  expect(warningIn(monthly)).toBeDefined();
});

// Few deaths, but for a year or two in which most people die.
const cliffs = fc
  .array(fc.oneof({ weight: 12, arbitrary: oneOf(0, 0.01, 0.05) }, oneOf(0.3, 0.95)), { minLength: 50, maxLength: 50 })
  .map((q) => ({ unisex: { firstAge: 60, q: [...q, 1] } }));

test.each([
  ["old ages", { ...anyLife, age: ageBetween(60, 114) }],
  ["two lives", { ...anyLife, ...anySurvivor, survivorAge: ageBetween(85, 114), age: ageBetween(85, 114) }],
  ["short terms", { ...anyLife, age: ageBetween(85, 105), termYears: whole(1, 3), deferYears: whole(0, 8) }],
  ["a step", { ...anyLife, age: ageBetween(60, 114), escalation: percentBetween(-10, 50) }],
  ["tables with cliffs", { sex: oneOf("male"), age: ageBetween(60, 75), table: cliffs }],
])("%s: at ordinary rates it warns exactly where it errs by over a hundredth", async (_, fields) => {
  const inputs = await sample({ ...fields, ...anySchedule, interest: percentBetween(-10, 12) }, 600, 13);
  const pricedBy = (method) =>
    resultsOf(
      "annuity-price",
      inputs.map((input) => ({ ...input, method })),
    );
  const approximate = await pricedBy("woolhouse");
  const exact = await pricedBy("udd");
  const errs = inputs.map((_, row) => Math.abs(approximate[row].factor - exact[row].factor) > 0.01 * exact[row].factor);
  expect(approximate.map((result) => warningIn(result) !== undefined)).toEqual(errs);
  expect(new Set(errs).size).toBe(2);
  expect(exact.filter(warningIn)).toEqual([]);
});
