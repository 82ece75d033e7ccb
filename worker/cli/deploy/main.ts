import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { insurerFolder, reportingFaults, TablesError } from "../../insurer/index.ts";
import { checkDeploy } from "./checks.ts";
import { targetOf, withOwnNamespaces } from "./target.ts";

// This copy of wrangler.toml stands beside it, because the paths in it start at its own folder.
const CONFIG = ".wrangler-deploy.toml";

function runScript(name: string, ...args: string[]): void {
  const npm = process.env.npm_execpath as string;
  const { status } = spawnSync(process.execPath, [npm, "run", "-s", name, "--", ...args], { stdio: "inherit" });
  if (status !== 0) throw new TablesError(`The deploy stopped, because npm run ${name} failed.`);
}

process.exitCode = await reportingFaults(() => {
  const args = process.argv.slice(2);
  const target = targetOf(args);
  const warnings = checkDeploy(insurerFolder(), target);
  const warn = (): void => {
    for (const warning of warnings) console.error(`WARNING: ${warning}`);
  };
  runScript("build");
  // The warnings come before the upload, and again at the end, where wrangler's own lines cannot bury them.
  warn();
  writeFileSync(CONFIG, withOwnNamespaces(readFileSync("wrangler.toml", "utf8"), target.name));
  runScript("wrangler", "deploy", "--config", CONFIG, ...args);
  warn();
});
