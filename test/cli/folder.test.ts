import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { dataIn } from "../../worker/cli/engine.ts";
import { serve } from "../../worker/cli/serve/server.ts";
import { allCalculations, createEngine } from "../../worker/engine/index.ts";
import { EXAMPLE } from "../support/insurer.ts";

function vitalicia(words, folder = "") {
  const env = { ...process.env, VITALICIA_TABLES: folder };
  return spawnSync(process.execPath, ["worker/cli/main.ts", ...words.split(" ")], { env, encoding: "utf8" });
}

const HERS = "quote --sex female --age 42 --monthly-premium 80000";

test("the command prices on the folder that --tables or VITALICIA_TABLES names", () => {
  const { stdout } = vitalicia(`${HERS} --tables ${EXAMPLE}`, "elsewhere");
  expect(stdout).toMatch(/ficticia-rentas.*tariff 2026-12.*salesScale 0.09 from year 0 then 0.03 from year 2/s);
  expect(vitalicia(HERS, EXAMPLE).stdout).toBe(stdout);
  expect(JSON.parse(vitalicia(`--tables=${EXAMPLE} ${HERS} --tariff 2026-06 --json`).stdout).input.interest).toBe(
    0.045,
  );
});

test("the folder's limits and fixed tariff bind the command", () => {
  expect(vitalicia("quote --sex male --age 8 --income 100 --interest 15%", EXAMPLE)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /--interest: The plan pesos has a fixed tariff.*--age: Saving in this plan can start from 18 to 65/s,
    ),
  });
});

test.each([
  [`${HERS} --tables`, "", "'--tables <folder>' argument missing"],
  [`${HERS} --tables docs`, "", "--tables names docs, which holds no plan.json"],
  [HERS, "nowhere", "VITALICIA_TABLES names nowhere, which holds no plan.json"],
])("%s, with %s in the variable, never falls back on the samples", (words, folder, message) => {
  expect(vitalicia(words, folder)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("serve gives another folder's API without the samples' pages, and the samples' own folder has their version", async () => {
  const engine = createEngine(
    dataIn(EXAMPLE, () => {}),
    allCalculations,
  );
  const { origin, close } = await serve(0, { engine });
  try {
    expect((await fetch(origin)).status).toBe(404);
    expect((await (await fetch(`${origin}/v1/openapi.json`)).json()).info.title).toBe("Ficticia Retiro API");
  } finally {
    close();
  }
  expect(vitalicia("--version", "tables").stdout).toBe(vitalicia("--version").stdout);
});
