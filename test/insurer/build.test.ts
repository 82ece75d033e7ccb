import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { compileTables } from "../../worker/insurer/compile.ts";
import { CLEAN, male, scratchFolder } from "../support/table-samples.ts";

const words = { en: "Trial", es: "Prueba" };
const about = { name: words, purpose: "annuity", description: words, source: words };

/** Writes a folder with one table and a scaled copy of it. `change` may edit the files before they are written. */
function folderWith(change) {
  const folder = join(scratchFolder(), "tables");
  const plan = JSON.parse(readFileSync("test/fixtures/format-1/plan.json", "utf8"));
  const files = {
    plan: { ...plan, defaultTables: { annuity: ["trial"], lifeInsurance: ["trial"] } },
    tables: [
      { id: "trial", ...about, file: "rates/trial.csv" },
      { id: "loaded", ...about, basedOn: "trial", mortalityScale: 0.9 },
    ],
    rates: CLEAN,
  };
  change(files);
  writeFileSync(join(folder, "plan.json"), JSON.stringify(files.plan));
  writeFileSync(join(folder, "catalogue.json"), JSON.stringify({ formatVersion: 1, tables: files.tables }));
  writeFileSync(join(folder, "rates/trial.csv"), files.rates);
  return folder;
}

const plan = (fields) => (files) => Object.assign(files.plan, fields);
const entry = (index, fields) => (files) => Object.assign(files.tables[index], fields);
const inFormat2 =
  (...plans) =>
  (files) => {
    const { formatVersion: _, brand, timeZone, ...terms } = files.plan;
    files.plan = {
      formatVersion: 2,
      brand,
      timeZone,
      plans: plans.map((own) => ({ id: "one", name: words, ...terms, ...own })),
    };
  };
const LAW = { firstAge: 18, lastAge: 110, male: { A: 0.0002, B: 0.00004, c: 1.1 } };
const law = (changes) => entry(0, { file: undefined, makeham: { ...LAW, ...changes } });
const improving = (ages) => law({ male: { ...LAW.male, improvement: ages.map((age) => ({ age, rate: 0.01 })) } });
const rates = (pattern, replacement) => (files) => Object.assign(files, { rates: CLEAN.replace(pattern, replacement) });

test.each(
  [
    [plan({ interest: 4 }), "plan.json: interest: write a number from -0.1 to 0.99, such as 0.04 for 4%."],
    [
      plan({ assumptions: { inflation: 20 } }),
      "plan.json: assumptions.inflation: write a number from -0.1 to 3, such as 0.2 for 20%.",
    ],
    [
      (files) => Object.assign(files.plan.brand, { contacts: [{ url: "javascript:void 0" }] }),
      "plan.json: brand.contacts.0.url: write an https:, mailto: or tel: link.",
    ],
    [plan({ currency: undefined }), "plan.json: currency: "],
    [plan({ intrest: 0.04 }), "plan.json: top level: there is no field intrest. Correct its spelling"],
    [plan({ formatVersion: 3 }), "plan.json: formatVersion: write 1 or 2."],
    [plan({ timeZone: "Rosario" }), "plan.json: timeZone: write an IANA zone"],
    [
      plan({ charges: { admin: 0.06, sales: 0.05, cap: 0.1 } }),
      "plan.json: charges: admin and sales exceed the cap. Lower",
    ],
    [plan({ surrenderScale: [{ fromYear: 1, charge: 0 }] }), "plan.json: surrenderScale: start at fromYear 0"],
    [
      plan({ defaultTables: { annuity: ["gam"], lifeInsurance: ["trial"] } }),
      "plan.json: defaultTables.annuity.0: use an id from the catalogue: trial, loaded.",
    ],
    [
      plan({ retirementAge: 15 }),
      "plan.json: defaultTables.annuity: trial has no male rate at the retirementAge of 15. Change",
    ],
    [inFormat2(), "plan.json: plans: list at least one plan."],
    [inFormat2({}, {}), "plan.json: plans.1.id: one is listed twice. Rename"],
    [inFormat2({}, { id: "two", interest: 2 }), "plan.json: plans.1.interest: write a number from -0.1 to 0.99"],
    [inFormat2({ minimumPremiums: { monthly: "15" } }), "plan.json: plans.0.minimumPremiums.monthly: write a number"],
    [
      inFormat2({ charges: { admin: 0, sales: 0, cap: 0, levy: 0.6 } }),
      "plans.0.charges.levy: write a number from 0 to 0.5",
    ],
    [
      inFormat2({}, { id: "two", retirementAge: 15 }),
      "plan.json: plans.1.defaultTables.annuity: trial has no male rate",
    ],
    [law({}), "plan.json: defaultTables.annuity: trial has no female rate"],
    [
      law({ male: { A: 0, B: 0.00004, c: 11 } }),
      "catalogue.json: tables.0.makeham.male.c: write a number from 1.001 to 1.5",
    ],
    [law({ male: { ...LAW.male, K: -1 } }), "catalogue.json: tables.0.makeham.male.K: write a number from 0 to 10"],
    [improving([60, 50]), "catalogue.json: tables.0.makeham.male.improvement: list each age once, in rising order."],
    [improving([50, 60]), "catalogue.json: tables.0.baseYear: give baseYear exactly when the law has improvement."],
    [entry(0, { fit: { to: { en: "a", es: "a" }, error: 0.9 } }), "catalogue.json: tables.0.fit.error: write a number"],
    [law({ lastAge: 18 }), "catalogue.json: tables.0.makeham: write a lastAge above the firstAge."],
    [law({ male: undefined }), "catalogue.json: tables.0.makeham: give A, B and c"],
    [entry(0, { makeham: LAW }), "catalogue.json: tables.0: give either file"],
    [entry(1, { id: "trial" }), "catalogue.json: tables.1.id: trial is listed twice. Rename"],
    [entry(1, { id: "Loaded" }), "catalogue.json: tables.1.id: use up to 60 lower-case"],
    [entry(0, { name: "Trial" }), "catalogue.json: tables.0.name: write it in both languages"],
    [
      entry(1, { basedOn: "loaded" }),
      "catalogue.json: tables.1.basedOn: use the id of a table that has its own file or law.",
    ],
    [entry(0, { mortalityScale: 0.9 }), "catalogue.json: tables.0: give either file"],
    [entry(0, { baseYear: 2012 }), "catalogue.json: tables.0.baseYear: give baseYear exactly when"],
    [entry(0, { file: "rates/absent.csv" }), "absent.csv: the file cannot be read. Restore it"],
    [rates("female", "mujeres"), 'trial.csv:1: Start with "age"'],
    [rates(/^50,.*\n/m, ""), "trial.csv:32: Age 50 must come here, not 51. List every age"],
    [rates(/^50,0\./m, "50,0,"), "trial.csv:32: Write 3 cells"],
    [rates(/^50,[\d.]+/m, "50,"), 'trial.csv:32: "" is not a rate. Write a fraction'],
    [
      rates(/^50,[\d.]+/m, "50,3.5"),
      "trial.csv:32: male: The rate at age 50 is 3.5, outside 0 to 1. Give it as a fraction",
    ],
    [rates(/^71,.*/ms, ""), "trial.csv:52: male: The table stops at age 70"],
  ].map(([change, message]) => [message, change]),
)("the build stops with %s", (message, change) => {
  expect(() => compileTables(folderWith(change))).toThrow(message);
});

test("broken JSON ends the build with a message, and without output", () => {
  const folder = folderWith(() => {});
  writeFileSync(join(folder, "plan.json"), '{\n"interest": 0,04\n}');
  const { status, stderr } = spawnSync(process.execPath, [resolve("worker/cli/build/tables.ts")], {
    cwd: join(folder, ".."),
    encoding: "utf8",
  });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^tables.plan.json: this is not valid JSON: .*line 2.*Mend the commas/);
  expect(existsSync(join(folder, "../worker/generated"))).toBe(false);
});

test("a basedOn entry is its origin with every rate scaled, and still closes", () => {
  const [, loaded] = compileTables(
    folderWith(plan({ defaultTables: { annuity: ["loaded"], lifeInsurance: ["trial"] } })),
  ).tables;
  expect(loaded.columns.male[0].q).toEqual([...male.q.slice(0, -1).map((q) => q * 0.9), 1]);
  expect(loaded.columns.male[0].l[1]).toBeCloseTo(100_000 * (1 - 0.9 * male.q[0]), 8);
});

test("a misprint in a rates file becomes the table's warning", () => {
  const [trial] = compileTables(folderWith(rates(/^72,[\d.]+/m, "72,0.05"))).tables;
  expect(trial.warnings).toMatchObject([{ sex: "male", code: "sharp_break" }]);
});

test("columns are precomputed for each plan's default tables at its own rate, and for nothing else", () => {
  const defaultTables = { annuity: ["trial"], lifeInsurance: ["loaded"] };
  const ratesOf = (change) =>
    compileTables(folderWith(change)).tables.map(({ columns }) => columns?.female.map(({ interest }) => interest));
  expect(ratesOf(inFormat2({}, { id: "two", interest: 0.01, defaultTables }, { id: "three" }))).toEqual([
    [0.04, 0.01],
    [0.01],
  ]);
  expect(ratesOf(inFormat2({}))).toEqual([[0.04], undefined]);
});
