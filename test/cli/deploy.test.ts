import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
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

// It says what it is asked to run, lists the secrets in UPLOADED, and keeps what it is given to upload.
const STAND_IN_FOR_NPM = `import fs from "node:fs";
  const words = process.argv.slice(4);
  console.error("npm", ...words);
  if (words.includes("secret")) {
    if (!process.env.UPLOADED) process.exit(1);
    console.log(JSON.stringify(process.env.UPLOADED.split(" ").map((name) => ({ name, type: "secret_text" })), null, 2));
  }
  if (words.includes("--secrets-file")) {
    const path = words[words.indexOf("--secrets-file") + 1];
    const upload = { path, mode: fs.statSync(path).mode & 0o777, secrets: JSON.parse(fs.readFileSync(path, "utf8")) };
    fs.writeFileSync("upload.json", JSON.stringify(upload));
    if (process.env.INTERRUPT) for (const pid of [process.ppid, process.pid]) process.kill(pid, "SIGINT");
  }`;

function deploy(line, folder = resolve("tables"), variables = {}) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "wrangler.toml"), CONFIG);
  writeFileSync(join(cwd, "npm.mjs"), STAND_IN_FOR_NPM);
  const env = { ...process.env, ...variables, npm_execpath: join(cwd, "npm.mjs"), VITALICIA_TABLES: folder };
  const args = [resolve("worker/cli/deploy/main.ts"), ...line.split(" ")];
  const ran = spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });
  const kept = join(cwd, "upload.json");
  return { cwd, ...ran, upload: existsSync(kept) ? JSON.parse(readFileSync(kept, "utf8")) : undefined };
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

const SECRETS = {
  VITALICIA_PROPOSAL_KEY: `${"new$key#".repeat(4)},${"old-key-".repeat(4)}`,
  VITALICIA_LEADS_URL: "https://crm.example/hooks/private-path?a=$b",
  VITALICIA_LEADS_SECRET: `whsec_${btoa("twenty-four bytes, or so")}`,
};

function withForm(secrets = {}) {
  const leadForm = { consent: { es: "Acepto.", en: "I agree." } };
  const folder = samplesWith(({ brand }) => Object.assign(brand, { leadForm }));
  const lines = Object.entries(secrets).map(([name, value]) => `${name}="${value}"\r\n`);
  writeFileSync(join(folder, "secrets.env"), `\ufeff${lines.join("")}`);
  return folder;
}

test("secrets come from the environment, or else the folder's file, and go up in a private file that is then removed", () => {
  const key = "k".repeat(32);
  const variables = { VITALICIA_PROPOSAL_KEY: key, VITALICIA_LEADS_URL: "" };
  const { status, stdout, stderr, upload } = deploy("--name sur", withForm({ ...SECRETS, OTHER: "x" }), variables);
  expect([status, upload.mode, upload.secrets]).toEqual([0, 0o600, { ...SECRETS, VITALICIA_PROPOSAL_KEY: key }]);
  expect(existsSync(upload.path)).toBe(false);
  for (const secret of [key, ...Object.values(SECRETS), "secret list"]) expect(stdout + stderr).not.toContain(secret);
});

test("an interrupted deploy leaves no file of secrets", () => {
  const { status, upload } = deploy("--name sur", withForm(SECRETS), { INTERRUPT: "1" });
  expect([status, upload.secrets, existsSync(upload.path)]).toEqual([1, SECRETS, false]);
});

test("with no secrets it uploads none, makes none, and says what follows", () => {
  const folder = samplesWith(() => {});
  const { status, stderr, upload } = deploy("--name sur", folder);
  expect([status, upload, existsSync(join(folder, "secrets.env"))]).toEqual([0, undefined, false]);
  expect(stderr).toMatch(/WARNING: VITALICIA_PROPOSAL_KEY is not .*\n.*already uploaded stays.*--secrets/);
});

test.each([
  ["VITALICIA_PROPOSAL_KEY", "k".repeat(31)],
  ["VITALICIA_PROPOSAL_KEY", `${"k".repeat(32)},short`],
  ["VITALICIA_LEADS_URL", "crm.example/hook"],
  ["VITALICIA_LEADS_URL", "http://crm.example/hook"],
  ["VITALICIA_LEADS_URL", "https://user:password@crm.example/hook"],
  ["VITALICIA_LEADS_URL", "http://127.0.0.1:9/hook"],
  ["VITALICIA_LEADS_SECRET", "s".repeat(40)],
  ["VITALICIA_LEADS_SECRET", "whsec_c2hvcnQ="],
  ["VITALICIA_LEADS_SECRET", `whsec_${"!".repeat(32)}`],
])("%s of %s stops even a dry run, and is not printed", (name, value) => {
  const { status, stderr } = deploy("--dry-run", withForm({ ...SECRETS, [name]: value }));
  expect([status, stderr]).toEqual([1, expect.stringMatching(new RegExp(`^${name}.*secrets\\.env.*\\n$`))]);
  expect(stderr).not.toContain(value);
});

test.each([
  ["a new Worker", "", "Set VITALICIA_LEADS_URL and VITALICIA_LEADS_SECRET in"],
  ["a Worker with the address alone", "VITALICIA_PROPOSAL_KEY VITALICIA_LEADS_URL", "Set VITALICIA_LEADS_SECRET in"],
])("a form stops the deploy of %s before it builds", (_, UPLOADED, fix) => {
  const { status, stderr } = deploy("--name sur", withForm(), { UPLOADED });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^npm wrangler -- secret list --name sur\n.*\n$/)]);
  expect(stderr).toContain(fix);
});

test("a form deploys when what is not given is already uploaded", () => {
  const { VITALICIA_LEADS_URL: _, ...given } = SECRETS;
  const { status, upload } = deploy("--name sur", withForm(given), { UPLOADED: "VITALICIA_LEADS_URL" });
  expect([status, upload.secrets]).toEqual([0, given]);
});

test("a dry run warns of a form without its address, and asks Cloudflare nothing", () => {
  const { status, stderr } = deploy("--dry-run", withForm());
  expect([status, stderr]).toEqual([0, expect.stringMatching(/WARNING: brand.leadForm.*\n.*VITALICIA_LEADS_URL/)]);
  expect(stderr).not.toContain("secret list");
});
