import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { checkDeploy } from "../../worker/cli/deploy/checks.ts";
import { targetOf, withOwnNamespaces } from "../../worker/cli/deploy/target.ts";
import { editJson } from "../support/insurer.ts";
import { scratchFolder } from "../support/table-samples.ts";

const CONFIG = readFileSync("wrangler.toml", "utf8");
const namespacesIn = (config) => Array.from(config.matchAll(/^namespace_id = "([1-9]\d*)"$/gm), ([, id]) => id);

function samplesWith(change) {
  const folder = join(scratchFolder(), "tables");
  editJson(join(folder, "plan.json"), change);
  return folder;
}

/** Runs the command with a stand-in for npm, which only says what it is asked to run. */
function deploy(line, folder = resolve("tables")) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "wrangler.toml"), CONFIG);
  writeFileSync(join(cwd, "npm.mjs"), 'console.error("npm", ...process.argv.slice(4));');
  const env = { ...process.env, npm_execpath: join(cwd, "npm.mjs"), VITALICIA_TABLES: folder };
  const args = [resolve("worker/cli/deploy/main.ts"), ...line.split(" ")];
  return { cwd, ...spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" }) };
}

test("a deploy builds, uploads under its own namespaces, and ends by repeating the warnings", () => {
  const { cwd, status, stderr } = deploy("--name sur --domain Vitalicia.example");
  expect(status).toBe(0);
  expect(stderr).toMatch(
    /^npm build --\nWARNING: [\s\S]*\nnpm wrangler -- deploy --config \.wrangler-deploy\.toml --name sur --domain \S+\nWARNING: brand\.siteUrl/,
  );
  expect(readFileSync(join(cwd, ".wrangler-deploy.toml"), "utf8")).toBe(withOwnNamespaces(CONFIG, "sur"));
});

test("no two limits of any two Workers share a namespace, and a name always gets the same ones", () => {
  const ids = ["vitalicia", "sur", "sur-staging"].flatMap((name) => namespacesIn(withOwnNamespaces(CONFIG, name)));
  expect(new Set(ids).size).toBe(9);
  expect(withOwnNamespaces(CONFIG)).toBe(CONFIG);
});

test("a deploy to another domain stops before anything is run", () => {
  expect(deploy("--domain www.example.com")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /^--domain "www.example.com" is not the site's own, vitalicia.example.*brand.siteUrl/,
    ),
  });
});

test.each([
  "--domain=other.example",
  "--domains other.example --dry-run",
  "--domain vitalicia.example other.example",
  "--domain other.example --domain vitalicia.example",
  "--domain sub.vitalicia.example",
])("%s is refused too", (line) => {
  expect(() => checkDeploy("tables", targetOf(line.split(" ")))).toThrow("is not the site's own");
});

test.each([
  [({ plans }) => Object.assign(plans[0], { interest: 0.4 }), "plans.0.interest: 0.4 is read as 40%"],
  [({ plans }) => Object.assign(plans[1], { assumptions: {} }), "plans.1.assumptions.inflation: it is not stated"],
])("a guess in the plan file stops a deploy, and is a warning of a dry run: %#", (change, said) => {
  const folder = samplesWith(change);
  expect(() => checkDeploy(folder, targetOf([]))).toThrow(said);
  expect(checkDeploy(folder, targetOf(["--dry-run"])).join()).toContain(said);
});

test.each([{ assumptions: { inflation: 0 } }, { currency: "UVA", assumptions: undefined }, { interest: "40%" }])(
  "a plan with %j leaves nothing to guess",
  (terms) => {
    const folder = samplesWith(({ plans }) => Object.assign(plans[0], terms));
    expect(checkDeploy(folder, targetOf([])).filter((line) => !line.includes("placeholder"))).toEqual([]);
  },
);

test.each([
  ["https://vitalicia.example", "mailto:consultas@vitalicia.example", [], ["siteUrl", "contactUrl"]],
  [
    "https://retiro.com.ar",
    "mailto:a@example.com?subject=Hola",
    ["https://www.example.org/a"],
    ["contactUrl", "contacts"],
  ],
  ["https://test.retiro.com.ar", "https://retiro.com.ar/test", ["tel:+0000", "mailto:test@myexample.com"], []],
])("a deployment for %s and %s names its placeholders", (siteUrl, contactUrl, others, named) => {
  const folder = join(scratchFolder(), "tables");
  const contacts = [contactUrl, ...others].map((url) => ({ url }));
  editJson(join(folder, "plan.json"), ({ brand }) => Object.assign(brand, { siteUrl, contactUrl, contacts }));
  const warnings = checkDeploy(folder, targetOf([])).join();
  expect(Array.from(warnings.matchAll(/brand\.(\w+) is still a placeholder/g), ([, field]) => field)).toEqual(named);
});
