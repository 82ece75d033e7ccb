import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { expect, onTestFinished, test } from "vitest";
import { DESCRIPTIONS } from "../../../worker/cli/init/descriptions.ts";
import { deployInsurer, EXAMPLE } from "../../support/insurer.ts";
import { auditSite } from "../../support/site-audit.ts";
import { scratchFolder, snapshotOf } from "../../support/table-samples.ts";

const init = (...args) => spawnSync("npm", ["run", "-s", "init", "--", ...args], { encoding: "utf8" });
const jsonAt = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

function newFolder() {
  const folder = join(scratchFolder(), "mi aseguradora");
  expect(init(folder)).toMatchObject({ status: 0, stderr: "" });
  return folder;
}

test("a new folder builds as it is, without a warning", { timeout: 180_000 }, async () => {
  const site = await deployInsurer(newFolder());
  onTestFinished(site.remove);
  expect(site.log).toMatch(/^Built 5 tables.*\nBuilding the site…\n$/);
  expect((await auditSite(site)).get("/").querySelector(".figure").textContent).toMatch(/^\$\s[\d.]+$/);
});

test("it never overwrites, and writes the schemas again once they are gone", () => {
  const folder = newFolder();
  writeFileSync(join(folder, "plan.json"), "mine");
  const before = snapshotOf(folder);
  for (const flags of [[], ["--schemas"]])
    expect(init(folder, ...flags)).toMatchObject({ status: 1, stderr: expect.stringContaining("Nothing was written") });
  expect(snapshotOf(folder)).toEqual(before);
  for (const name of ["plan", "catalogue"]) rmSync(join(folder, `${name}.schema.json`));
  expect(init(folder, "--schemas").status).toBe(0);
  expect(snapshotOf(folder)).toEqual(before);
  expect(init()).toMatchObject({ status: 2, stderr: expect.stringContaining("missing required argument 'folder'") });
});

test("an editor takes the starter, the samples and the example, and marks mistakes", () => {
  const folder = newFolder();
  const checkOf = (name) =>
    new Ajv({ strict: false, validateFormats: false }).compile(jsonAt(folder, jsonAt(folder, name).$schema));
  for (const name of ["plan.json", "catalogue.json"])
    for (const source of [folder, "tables", EXAMPLE]) expect(checkOf(name)(jsonAt(source, name)), source).toBe(true);
  const check = checkOf("plan.json");
  for (const spoil of [
    ({ brand }) => Object.assign(brand, { colour: "#123456" }),
    ({ brand }) => Object.assign(brand, { color: "red" }),
    ({ brand }) => Object.assign(brand, { hide: ["warnings"] }),
    ({ plans }) => Object.assign(plans[0], { interest: 4 }),
    ({ plans }) => Object.assign(plans[0], { interest: "cuatro" }),
    ({ plans }) => Object.assign(plans[0], { currency: undefined }),
  ]) {
    const plan = jsonAt(folder, "plan.json");
    spoil(plan);
    expect(check(plan), String(spoil)).toBe(false);
  }
  const schemas = ["plan", "catalogue"].map((name) => readFileSync(join(folder, `${name}.schema.json`), "utf8")).join();
  expect(Object.values(DESCRIPTIONS).filter((words) => !schemas.includes(JSON.stringify(words)))).toEqual([]);
});
