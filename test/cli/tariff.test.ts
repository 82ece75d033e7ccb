import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { allCalculations, createEngine } from "../../worker/engine/index.ts";
import { compileTables } from "../../worker/insurer/compile.ts";
import { compileWithWarnings } from "../../worker/insurer/warnings.ts";
import { vitaliciaIn } from "../support/command.ts";
import { EXAMPLE, editJson } from "../support/insurer.ts";
import { scratchFolder } from "../support/table-samples.ts";

const PAPERS_CASE = { sex: "male", age: 35, income: 1000 };
// Silva Quintana, 4.2 and 4.3.
const PAPERS_PREMIUMS = ["252.66", "224.15"];

const folderLike = (source?) => join(scratchFolder(source), "tables");
const quoteOn = (folder, input) =>
  createEngine(compileTables(folder), allCalculations).calculations.quote.prepare(input).run();
const premiumsOf = ({ results }) => results.map(({ monthlyPremium }) => monthlyPremium.gross);

const tariff = (folder, ...words) => vitaliciaIn(folder, "tariff", ...words, "--tables", folder);

function changeRateAndTable(folder) {
  editJson(join(folder, "plan.json"), ({ plans }) => Object.assign(plans[0], { interest: 0.03 }));
  const rates = join(folder, "rates/iam-1996.csv");
  writeFileSync(rates, readFileSync(rates, "utf8").replace(/^70,[\d.]+/m, "70,0.0165"));
}

test("after a rate and a table change, a saved tariff's name gets the old cents back", async () => {
  const folder = folderLike();
  expect(quoteOn(folder, PAPERS_CASE).tariff).toBeNull();
  expect(await tariff(folder, "save", "2026-11")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Saved the tariff 2026-11"),
  });
  const before = quoteOn(folder, { ...PAPERS_CASE, explain: true });
  expect([before.tariff, before.input.tariff, premiumsOf(before)]).toEqual(["2026-11", "2026-11", PAPERS_PREMIUMS]);

  changeRateAndTable(folder);
  const today = quoteOn(folder, PAPERS_CASE);
  expect([today.tariff, today.input.tariff, today.input.interest]).toEqual([null, undefined, 0.03]);
  expect(premiumsOf(quoteOn(folder, { ...PAPERS_CASE, interest: 0.04 }))[0]).not.toBe(PAPERS_PREMIUMS[0]);
  expect(quoteOn(folder, { ...PAPERS_CASE, explain: true, tariff: "2026-11" })).toEqual(before);
  expect(quoteOn(folder, before.input)).toEqual(before);
  expect(compileWithWarnings(folder).warnings).toEqual([expect.stringContaining("no saved tariff equals today's")]);
});

test("a tariff of format 1 opens, with a plan and a table that the folder no longer has", () => {
  const folder = folderLike(EXAMPLE);
  cpSync("test/fixtures/tariff-format-1", join(folder, "tariffs"), { recursive: true });
  editJson(join(folder, "plan.json"), ({ plans }) => plans.shift());
  expect(premiumsOf(quoteOn(folder, { ...PAPERS_CASE, tariff: "papers" }))).toEqual(PAPERS_PREMIUMS);
});

test("the plan file of format 2, as it was released, builds without a warning", () => {
  const folder = folderLike();
  cpSync("test/fixtures/plan-format-2", folder, { recursive: true });
  expect(compileWithWarnings(folder).warnings).toEqual([]);
  expect(premiumsOf(quoteOn(folder, PAPERS_CASE))).toEqual(PAPERS_PREMIUMS);
});

test("the brand, the names, the examples and a table that no plan uses are no part of a tariff", () => {
  const folder = folderLike(EXAMPLE);
  editJson(join(folder, "plan.json"), ({ brand, plans }) => {
    brand.name = plans[0].name.es = "Otra";
    plans[0].exampleAmounts.income = 1;
    plans[0].interest = 0.04;
  });
  editJson(join(folder, "catalogue.json"), ({ tables }) => {
    tables[0].description.en = "Reworded.";
    tables.push({ ...tables[1], id: "another" });
  });
  expect(compileTables(folder).tariff).toBe("2026-12");
  editJson(join(folder, "catalogue.json"), ({ tables }) => Object.assign(tables[1], { mortalityScale: 1.5 }));
  expect(compileTables(folder).tariff).toBeNull();
});

test("save never overwrites, takes only a plain name, and keeps no brand", async () => {
  const folder = folderLike();
  await tariff(folder, "save", "first");
  const saved = readFileSync(join(folder, "tariffs/first.json"), "utf8");
  expect(saved).not.toContain("vitalicia.example");
  changeRateAndTable(folder);
  expect(await tariff(folder, "save", "first")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("already exists"),
  });
  expect(readFileSync(join(folder, "tariffs/first.json"), "utf8")).toBe(saved);
  for (const name of ["../plan", "Enero 2027"])
    expect((await tariff(folder, "save", name)).stderr).toContain("cannot name a tariff");
  expect((await tariff(folder, "save", "--force")).stderr).toContain("unknown option '--force'");
  expect(existsSync(join(folder, "tariffs/--force.json"))).toBe(false);
});

test("diff names what changed since the latest tariff, and lists the largest change first", async () => {
  const folder = folderLike();
  expect((await tariff(folder, "diff")).stderr).toContain("No tariff is saved yet");
  await tariff(folder, "save", "b");
  changeRateAndTable(folder);
  const { stdout } = await tariff(folder, "diff");
  expect(stdout).toContain("Plan pesos: interest: 0.04 → 0.03");
  expect(stdout).toMatch(/Table iam-1996: male rate at 70: 0\.\d+ → 0\.0165/);
  // The paper's factor for a man of 65 is 156.3344344742, which makes 30 million pay 191,896.30.
  expect(stdout).toMatch(/pesos +male +65 +65 +income for a fund of 30000000 +191896\.30 +\d+\.\d\d +-/);
  expect(stdout).not.toMatch(/dollars +female/);
  const changes = Array.from(stdout.matchAll(/[-+]([\d.]+)%$/gm), ([, size]) => Number(size));
  expect(changes.length).toBeGreaterThan(30);
  expect(changes).toEqual(changes.toSorted((one, other) => other - one));

  await tariff(folder, "save", "a");
  expect((await tariff(folder, "diff")).stdout).toContain("Nothing that prices has changed since the tariff a");
  expect((await tariff(folder, "diff", "b")).stdout).toContain("interest: 0.04 → 0.03");
  expect((await tariff(folder, "diff", "c")).stderr).toContain('There is no tariff "c". Use one of a, b.');
});

test.each([
  [(saved) => Object.assign(saved, { formatVersion: 2 }), "formatVersion: write 1. A higher format needs a newer"],
  [(saved) => saved.tables[0].rates.male.q.fill(2), "tables.0.rates.male: these rates cannot be priced"],
  [(saved) => saved.tables.shift(), "plans.0.defaultTables.annuity.0: use an id"],
])("a damaged tariff stops the build", (damage, message) => {
  const folder = folderLike(EXAMPLE);
  editJson(join(folder, "tariffs/2026-06.json"), damage);
  expect(() => compileTables(folder)).toThrow(`2026-06.json: ${message}`);
});
