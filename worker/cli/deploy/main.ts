import { type StdioOptions, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { insurerFolder, reportingFaults, TablesError } from "../../insurer/index.ts";
import { INTERRUPTIONS } from "../output/whole-files.ts";
import { privateFile } from "../secrets/private-file.ts";
import type { Secrets } from "../secrets/secrets.ts";
import { checkDeploy } from "./checks.ts";
import { secretsToDeploy } from "./secrets.ts";
import { type Target, targetOf, withOwnNamespaces } from "./target.ts";

// This copy of wrangler.toml stands beside it, because the paths in it start at its own folder.
const CONFIG = ".wrangler-deploy.toml";

function npmRun(name: string, args: string[], stdio: StdioOptions): { status: number | null; stdout: string } {
  const npm = process.env.npm_execpath as string;
  return spawnSync(process.execPath, [npm, "run", "-s", name, "--", ...args], { stdio, encoding: "utf8" });
}

function runScript(name: string, ...args: string[]): void {
  if (npmRun(name, args, "inherit").status !== 0)
    throw new TablesError(`The deploy stopped, because npm run ${name} failed.`);
}

/** For a Worker that does not exist yet, or without a login, wrangler lists nothing and says why on the terminal. */
function listUploaded({ name }: Target): string {
  const args = ["secret", "list", ...(name ? ["--name", name] : [])];
  return npmRun("wrangler", args, ["inherit", "pipe", "inherit"]).stdout;
}

/** wrangler keeps every uploaded secret that its file does not name. */
function uploading(secrets: Secrets): string[] {
  if (Object.keys(secrets).length === 0) return [];
  // With a listener, an interruption ends wrangler alone, and this process lives to remove the file.
  for (const signal of INTERRUPTIONS) process.on(signal, () => {});
  return ["--secrets-file", privateFile("secrets.json", JSON.stringify(secrets))];
}

process.exitCode = await reportingFaults(() => {
  const args = process.argv.slice(2);
  const target = targetOf(args);
  const folder = insurerFolder();
  const ofFolder = checkDeploy(folder, target);
  const { secrets, warnings: ofSecrets } = secretsToDeploy(folder, target, () => listUploaded(target));
  const warn = (): void => {
    for (const warning of [...ofFolder, ...ofSecrets]) console.error(`WARNING: ${warning}`);
  };
  runScript("build");
  // The warnings come before the upload, and again at the end, where wrangler's own lines cannot bury them.
  warn();
  writeFileSync(CONFIG, withOwnNamespaces(readFileSync("wrangler.toml", "utf8"), target.name));
  runScript("wrangler", "deploy", "--config", CONFIG, ...uploading(secrets), ...args);
  warn();
});
