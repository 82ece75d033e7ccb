import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { checked } from "../../worker/http/proposals/token.ts";
import { editJson } from "../support/insurer.ts";
import { scratchFolder } from "../support/table-samples.ts";

const HERS = { sex: "female", age: 42, monthlyPremium: 80000 };
const REAL_KEY = "r".repeat(32);

/** Starts a local server, and waits for the line that `ready` matches. */
async function start(args, ready, variables) {
  const server = spawn(process.execPath, args, {
    env: { ...process.env, ...variables },
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void server.kill());
  let printed = "";
  server.stdout.setEncoding("utf8").on("data", (text) => (printed += text));
  await expect.poll(() => printed, { timeout: 50_000 }).toMatch(ready);
  const [origin] = /http:\/\/127[\d.:]+/.exec(printed);
  const post = async (route, fields) =>
    (await fetch(`${origin}/v1/${route}`, { method: "POST", body: JSON.stringify(fields) })).json();
  return { server, origin, post, printed: () => printed };
}

test("serve ignores the folder's secrets, signs with a key of its own, and prints a lead as plain text", async () => {
  const folder = join(scratchFolder(), "tables");
  const leadForm = { consent: { es: "Acepto.", en: "I agree." } };
  editJson(join(folder, "plan.json"), ({ brand }) => Object.assign(brand, { leadForm }));
  writeFileSync(join(folder, "secrets.env"), `VITALICIA_PROPOSAL_KEY=${REAL_KEY}\nVITALICIA_LEADS_URL=unusable\n`);
  const serve = ["worker/cli/main.ts", "serve", "--port", "0", "--tables", folder];
  const { post, printed } = await start(serve, /throwaway key. Leads are printed here/, {});

  const name = 'Ana "<b>"\u001b[2J\u009b31m\u007f\r\nPaz';
  const { id, proposal } = await post("lead", {
    name,
    message: name,
    email: "a@example.com",
    consent: true,
    case: HERS,
  });
  await expect.poll(printed).toContain(id);
  expect(printed()).toContain('"name": "Ana \\"<b>\\"');
  expect(printed().replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  expect((await post("proposal-check", { token: proposal.token })).status).toBe("valid");
  expect(await checked(proposal.token, [REAL_KEY])).toBeUndefined();
});

test("npm start's Worker gets the environment's key unchanged, and Ctrl+C leaves no server and no file", async () => {
  const key = `$HOME #'" \\n \${PATH} ${"k".repeat(32)}`;
  const command = ["--env-file=.toolchain/offline.env", ".toolchain/start.ts", "--port", "0", "--inspector-port", "0"];
  const { server, origin, post, printed } = await start(command, /Ready on .*\n/, { VITALICIA_PROPOSAL_KEY: key });
  const { token, reference } = await post("proposal", HERS);
  expect(await checked(token, [key])).toMatchObject({ reference });
  expect(printed()).not.toContain("k".repeat(32));

  const [, file] = /secrets defined in (.*trial\.env)/.exec(printed());
  expect(existsSync(file)).toBe(true);
  server.kill("SIGINT");
  await once(server, "exit");
  expect(existsSync(file)).toBe(false);
  await expect.poll(() => fetch(origin).catch(() => "closed")).toBe("closed");
});
