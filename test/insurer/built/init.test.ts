import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseEnv } from "node:util";
import Ajv from "ajv";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { DESCRIPTIONS } from "../../../worker/cli/init/descriptions.ts";
import { newSecrets } from "../../../worker/cli/secrets/secrets.ts";
import { deployInsurer, EXAMPLE } from "../../support/insurer.ts";
import { auditSite, pagesSaying } from "../../support/site-audit.ts";
import { scratchFolder, snapshotOf } from "../../support/table-samples.ts";

const init = (...args) => spawnSync("npm", ["run", "-s", "init", "--", ...args], { encoding: "utf8" });
const jsonAt = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

function newFolder(home = scratchFolder()) {
  const folder = join(home, "mi aseguradora");
  expect(init(folder)).toMatchObject({ status: 0, stderr: "" });
  return folder;
}

describe("a new folder", () => {
  const inEnvironment = { ...newSecrets(), VITALICIA_LEADS_URL: "https://crm.example/from-the-environment" };
  let site: Awaited<ReturnType<typeof deployInsurer>>;
  beforeAll(async () => {
    const home = mkdtempSync(join(tmpdir(), "vitalicia-"));
    const addAddress = (folder) =>
      appendFileSync(join(folder, "secrets.env"), "VITALICIA_LEADS_URL=https://crm.example/from-the-file\n");
    for (const [name, value] of Object.entries(inEnvironment)) vi.stubEnv(name, value);
    site = await deployInsurer(newFolder(home), addAddress);
    vi.unstubAllEnvs();
    rmSync(home, { recursive: true });
    return site.remove;
  }, 180_000);

  test("builds without a warning, into a small site that names no other table and no rival", async () => {
    expect(site.log).toMatch(/^Built 2 tables .*\nBuilding the site…\n$/);
    const pages = await auditSite(site);
    expect(pages.get("/").querySelector(".figure").textContent).toMatch(/^\$\s[\d.]+$/);
    expect([...pages.keys()].sort()).toEqual(["/", "/glosario/", "/metodo/"]);
    expect(pagesSaying(pages, /CSO|fumador|Argentina 2025|ofertas|otras? aseguradora|plazo fijo/i)).toEqual([]);
  });

  test("leaves no secret, of its file or of the environment, in a build, a bundle, a tariff or a log", () => {
    const env = { ...process.env, ...inEnvironment, VITALICIA_TABLES: site.folder };
    const logs = ["tariff -- save first", "wrangler -- deploy --dry-run --outdir bundle"].map((line) => {
      const ran = spawnSync("npm", ["run", "-s", ...line.split(" ")], { cwd: site.checkout, env, encoding: "utf8" });
      expect(ran.status, ran.stderr).toBe(0);
      return ran.stdout + ran.stderr;
    });
    const folders = ["site", "worker", "bundle"].map((name) => join(site.checkout, name));
    const texts = Object.assign({ logs: site.log + logs.join() }, ...[...folders, site.folder].map(snapshotOf));
    const holding = (secret) => Object.keys(texts).filter((path) => texts[path].includes(secret));
    const file = join(site.folder, "secrets.env");
    expect(Object.values(parseEnv(texts[file])).map(holding)).toEqual([[file], [file], [file]]);
    expect(Object.values(inEnvironment).flatMap(holding)).toEqual([]);
    expect(Object.keys(texts).join()).toMatch(/site\/dist\/index\.html.*bundle\/index\.js.*tariffs\/first\.json/);
  });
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
