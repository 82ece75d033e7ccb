import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { callApp } from "../http/support.ts";
import { vitaliciaIn } from "../support/command.ts";
import { scratchFolder } from "../support/table-samples.ts";

const [KEY, OTHER_KEY] = ["a", "b"].map((letter) => letter.repeat(32));
const body = JSON.stringify({ sex: "female", age: 42, monthlyPremium: 80000 });
const issue = async () => (await callApp("proposal", { method: "POST", body }, { VITALICIA_PROPOSAL_KEY: KEY })).json();

function check(keysInFile, ...args) {
  const home = scratchFolder();
  // A fault in a secret that the command does not need is no reason to stop.
  writeFileSync(join(home, "tables/secrets.env"), `VITALICIA_PROPOSAL_KEY=${keysInFile}\nVITALICIA_LEADS_URL=none\n`);
  return vitaliciaIn(home, "proposal-check", ...args, "--tables", join(home, "tables"));
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test("a link, a token and a link broken over lines are valid under any of the folder's keys, and said in words", async () => {
  const { link, token, reference } = await issue();
  for (const given of [link, token, link.replace(/.{70}/g, "$&\n")]) {
    const { status, stdout } = await check(`${OTHER_KEY},${KEY}`, given);
    expect([status, stdout]).toEqual([0, expect.stringMatching(`^Valid.\nProposal ${reference}, `)]);
    expect(stdout).toMatch(/Woman aged 42 years.*80,000\.00 a month/s);
  }
  expect((await check(KEY, token, "--lang", "es")).stdout).toMatch(/^Vigente.\nPropuesta /);
});

test("--json gives what was signed, and the environment's key comes first and needs no folder", async () => {
  const { link, token, ...signed } = await issue();
  vi.stubEnv("VITALICIA_PROPOSAL_KEY", KEY);
  expect(JSON.parse((await check(OTHER_KEY, link, "--json")).stdout)).toEqual({ ...signed, status: "valid" });
  expect((await vitaliciaIn(scratchFolder(), "proposal-check", token)).status).toBe(0);
});

test("an expired proposal is said to be so, and is no failure", async () => {
  const { link } = await issue();
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 40 * 86_400_000 });
  expect(await check(KEY, link)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Expired.*\nProposal /) });
});

test("another key's proposal, one cut short and an estimate's link are invalid", async () => {
  const { link, token } = await issue();
  const invalid = { status: 1, stdout: "", stderr: expect.stringMatching(/^Invalid/) };
  expect(await check(OTHER_KEY, link)).toEqual(invalid);
  for (const given of [token.slice(0, -1), link.replace(/&proposal=[^&]*/, "")])
    expect(await check(KEY, given)).toEqual(invalid);
  const { status, stdout } = await check(OTHER_KEY, link, "--json");
  expect([status, JSON.parse(stdout).errors]).toMatchObject([1, [{ field: "token", code: "invalid" }]]);
});

test.each([
  ["", "There is no key"],
  ["short", "32 characters or more"],
])("with a key of %j it gives no verdict", async (keys, message) => {
  const { link } = await issue();
  expect(await check(keys, link)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
