import { type StdioOptions, spawn, spawnSync } from "node:child_process";
import { mkdirSync, watch } from "node:fs";
import { parseArgs } from "node:util";
import { insurerFolder, reportingFaults } from "../worker/insurer/index.ts";
import { INTERRUPTIONS, startTrialWorker } from "./trial-worker.ts";

// Astro's server reloads pages as they change, and passes /v1 on to the Worker, which wrangler reloads.
const { port } = parseArgs({ options: { port: { type: "string", default: "8787" } } }).values;
const workerPort = String(Number(port) + 1);

function buildTables(): boolean {
  return spawnSync(process.execPath, ["worker/cli/build/tables.ts"], { stdio: "inherit" }).status === 0;
}

if (!buildTables()) process.exit(1);
mkdirSync("site/dist", { recursive: true });

let rebuild: ReturnType<typeof setTimeout> | undefined;
watch(insurerFolder(), { recursive: true }, (_, file) => {
  if (file?.startsWith(".git")) return;
  clearTimeout(rebuild);
  rebuild = setTimeout(buildTables, 100);
});

async function startServers(): Promise<void> {
  const stdio: StdioOptions = ["ignore", "inherit", "inherit"];
  const env = { ...process.env, WORKER_ORIGIN: `http://127.0.0.1:${workerPort}` };
  const astro = ["node_modules/astro/bin/astro.mjs", "dev", "--root", "site", "--port", port];
  const servers = [
    await startTrialWorker(["worker/index.ts", "--port", workerPort, "--show-interactive-dev-session=false"], stdio),
    spawn(process.execPath, astro, { env, stdio }),
  ];
  const stop = (): void => {
    for (const server of servers) server.kill();
    process.exit();
  };
  for (const server of servers) server.on("exit", stop);
  for (const signal of INTERRUPTIONS) process.on(signal, stop);
}

if ((await reportingFaults(startServers)) !== 0) process.exit(1);
