import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { resultOf } from "./cases.ts";

const page = readFileSync("docs/policy.md", "utf8");
const steps = [...page.matchAll(/^\|.+\| `(.+)` +\| (\d+\.(\d+)) +\| (?:`(.+)`)? *\|$/gm)];

test("the worked statement of docs/policy.md holds on a calculator and in the API", async () => {
  const result = await resultOf("policy-statement", JSON.parse(/```json(.+?)```/s.exec(page)[1]));
  expect(steps).toHaveLength(18);
  for (const [row, calculation, printed, decimals, path] of steps) {
    const expression = calculation.replaceAll("×", "*").replaceAll("−", "-").replaceAll("^", "**");
    expect(new Function(`return ${expression}`)().toFixed(decimals.length), row).toBe(printed);
    const answered = path?.split(".").reduce((value, key) => value[key], result);
    if (path) expect(Number(answered).toFixed(decimals.length), row).toBe(printed);
  }
  expect(result.warnings.map(({ message }) => message)).toEqual([expect.stringContaining("in: April 2025.")]);
});
