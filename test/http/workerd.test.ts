import * as fc from "fast-check";
import { expect, test } from "vitest";
import { post } from "../support/api.ts";
import { requestFor } from "./fuzz-inputs.ts";
import { callApp, EVERY_CALCULATION, toTenDigits } from "./support.ts";

// The calculations' own tests run in Node. This one carries what they show over to the Worker.

test.each(EVERY_CALCULATION)("$name answers in workerd as in Node, with its working", async (calculation) => {
  const { name, example, fields } = calculation;
  const statuses = [];
  for (const input of [example, ...(await fc.sample(requestFor(calculation), { numRuns: 40, seed: 34 }))]) {
    const body = JSON.stringify({ explain: "explain" in fields || undefined, ...input });
    const [inWorkerd, inNode] = await Promise.all([post(name, body), callApp(name, { method: "POST", body })]);
    expect(toTenDigits(await inWorkerd.json()), body).toEqual(toTenDigits(await inNode.json()));
    statuses.push(inWorkerd.status);
  }
  expect(statuses.filter((status) => status === 200).length).toBeGreaterThan(5);
});
