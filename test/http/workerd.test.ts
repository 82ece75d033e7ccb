import * as fc from "fast-check";
import { expect, test } from "vitest";
import { post } from "../support/api.ts";
import { requestFor } from "./fuzz-inputs.ts";
import { callApp, EVERY_CALCULATION, toTenDigits } from "./support.ts";

// The calculations' own tests run in Node. This one carries what they show over to the Worker.

/** An amount in cents is compared whole, but for a huge one. Its last digits follow a factor's, as a step's do. */
const INEXACT = /^-?(\d+\.\d{3,}(e.+)?|\d{11,}(\.\d+)?)$/;
/** A step's amounts are not rounded, even when they happen to end at the cent. */
const inNumbers = ({ value, values, ...step }) => ({
  ...step,
  value: Number(value),
  values: Object.entries(values).map(([name, operand]) => [name, Number(operand)]),
});
const comparable = async (response) =>
  toTenDigits(
    JSON.parse(await response.text(), (key, item) => {
      if (key === "working") return item.map(inNumbers);
      return typeof item === "string" && INEXACT.test(item) ? Number(item) : item;
    }),
  );

test.each(EVERY_CALCULATION)("$name answers in workerd as in Node, with its working", async (calculation) => {
  const { name, example, fields } = calculation;
  const statuses = [];
  for (const input of [example, ...(await fc.sample(requestFor(calculation), { numRuns: 80, seed: 34 }))]) {
    const body = JSON.stringify({ explain: "explain" in fields || undefined, ...input });
    const [inWorkerd, inNode] = await Promise.all([post(name, body), callApp(name, { method: "POST", body })]);
    expect(await comparable(inWorkerd), body).toEqual(await comparable(inNode));
    statuses.push(inWorkerd.status);
  }
  expect(statuses.filter((status) => status === 200).length).toBeGreaterThan(5);
});
