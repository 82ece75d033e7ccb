import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseEnv } from "node:util";
import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { readSecrets } from "../../worker/cli/secrets/secrets.ts";
import { vitaliciaIn } from "../support/command.ts";
import { scratchFolder, snapshotOf } from "../support/table-samples.ts";

const textAt = (...path) => readFileSync(join(...path), "utf8");

test("each new folder gets secrets of its own, which a deploy takes, only their owner reads, and git ignores", async () => {
  const home = scratchFolder();
  const said = JSON.stringify([await vitaliciaIn(home, "init", "a"), await vitaliciaIn(home, "init", "b")]);
  const [a, b] = ["a", "b"].map((name) => readSecrets(join(home, name)));
  expect(Object.keys(a)).toEqual(["VITALICIA_PROPOSAL_KEY", "VITALICIA_LEADS_SECRET"]);
  expect(parseEnv(textAt(home, "a/secrets.env")).VITALICIA_LEADS_URL).toBe("");
  for (const [name, value] of Object.entries(a)) expect(b[name] + said).not.toContain(value);
  expect(new Webhook(a.VITALICIA_LEADS_SECRET).sign("id", new Date(), "{}")).toMatch(/^v1,/);
  expect(statSync(join(home, "a/secrets.env")).mode & 0o777).toBe(0o600);
  const git = (...args) => execFileSync("git", args, { cwd: join(home, "a"), encoding: "utf8" });
  git("init", "--quiet");
  expect(git("status", "--short", "--ignored").match(/^!! .*/gm)).toEqual(["!! secrets.env"]);
});

test.each([
  ["drafts/", "drafts/\nsecrets.env\n"],
  ["drafts/\n", "drafts/\nsecrets.env\n"],
  ["secrets.env\r\ndrafts/\r\n", "secrets.env\r\ndrafts/\r\n"],
])("--secrets adds only its file to a folder that ignores %j", async (before, after) => {
  const home = scratchFolder();
  const folder = join(home, "tables");
  writeFileSync(join(folder, ".gitignore"), before);
  const files = readdirSync(folder);
  expect((await vitaliciaIn(home, "init", "tables", "--secrets")).status).toBe(0);
  expect(readdirSync(folder).sort()).toEqual([...files, "secrets.env"].sort());
  expect(textAt(folder, ".gitignore")).toBe(after);
});

test("no init replaces a key", async () => {
  const home = scratchFolder();
  await vitaliciaIn(home, "init", "ours", "--secrets");
  const before = snapshotOf(join(home, "ours"));
  expect(await vitaliciaIn(home, "init", "ours", "--secrets")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Nothing was written"),
  });
  expect((await vitaliciaIn(home, "init", "ours")).status).toBe(0);
  expect(snapshotOf(join(home, "ours"))).toMatchObject(before);
});

test("the package leaves out a file of secrets, even in a folder that it ships", () => {
  const cwd = scratchFolder();
  const { name, version, files } = JSON.parse(textAt("package.json"));
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ name, version, files }));
  mkdirSync(join(cwd, "examples/ours"), { recursive: true });
  for (const file of ["plan.json", "secrets.env"]) writeFileSync(join(cwd, "examples/ours", file), "");
  const [packed] = JSON.parse(execFileSync("npm", ["pack", "--dry-run", "--json"], { cwd, encoding: "utf8" }));
  const paths = packed.files.map(({ path }) => path);
  expect(paths.filter((path) => path.startsWith("examples"))).toEqual(["examples/ours/plan.json"]);
});
