import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";

// The runtime that wrangler itself uses.
const WORKERD = createRequire(import.meta.resolve("wrangler"))("workerd").default;
const COMPATIBILITY_DATE = /^compatibility_date = "(.+)"/m.exec(readFileSync("wrangler.toml", "utf8"))[1];

const folder = mkdtempSync(join(tmpdir(), "vitalicia-bench-"));
const running = new Set();
process.on("exit", () => {
  for (const child of running) child.kill("SIGKILL");
  rmSync(folder, { recursive: true });
});
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

export function runtimeVersion() {
  return execFileSync(WORKERD, ["--version"], { encoding: "utf8" }).trim();
}

/** The very script that `npm run deploy` uploads. The SDK's module is left beside it, for `serving`. */
export function deployableScript() {
  execFileSync(process.execPath, ["node_modules/wrangler/bin/wrangler.js", "deploy", "--dry-run", "--outdir", folder]);
  return readFileSync(join(folder, "index.js"), "utf8");
}

/** A Worker to compare with, from source whose imports start at the project's root. */
export function scriptFrom(contents, external = []) {
  const options = {
    stdin: { contents, resolveDir: process.cwd(), loader: "ts" },
    bundle: true,
    minify: true,
    write: false,
  };
  return buildSync({ ...options, external, format: "esm" }).outputFiles[0].text;
}

/** Serves a script from plain workerd on a free loopback port, for as long as `use` runs. */
export async function serving(script, use, secrets = {}) {
  const bindings = Object.entries(secrets).map(([name, value]) => `(name = "${name}", text = "${value}")`);
  writeFileSync(join(folder, "worker.js"), script);
  writeFileSync(
    join(folder, "config.capnp"),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (
        modules = [(name = "worker.js", esModule = embed "worker.js"), (name = "mcp-sdk.js", esModule = embed "mcp-sdk.js")],
        bindings = [${bindings}],
        compatibilityDate = "${COMPATIBILITY_DATE}"))],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]);`,
  );
  const started = performance.now();
  const child = spawn(WORKERD, ["serve", join(folder, "config.capnp"), "--control-fd=3"], {
    stdio: ["ignore", "inherit", "inherit", "pipe"],
  });
  running.add(child);
  try {
    const [listening] = await Promise.race([once(child.stdio[3], "data"), once(child, "exit")]);
    if (!Buffer.isBuffer(listening)) throw new Error("workerd stopped before it could listen");
    return await use({
      origin: `http://127.0.0.1:${JSON.parse(listening).port}`,
      startUpMs: performance.now() - started,
      cpuMs: () => cpuMs(child.pid),
      servingThreadMs: () => cpuMs(child.pid, [child.pid]),
      megabytes: () => Number(execFileSync("ps", ["-o", "rss=", "-p", String(child.pid)])) / 1024,
    });
  } finally {
    child.kill("SIGKILL");
    running.delete(child);
  }
}

/** The CPU time of its threads, which leaves out waiting for a core. Outside Linux, the wall clock. */
function cpuMs(pid, only) {
  const threads = `/proc/${pid}/task`;
  if (!existsSync(`${threads}/${pid}/schedstat`)) return performance.now();
  const nanoseconds = (thread) => Number.parseInt(readFileSync(`${threads}/${thread}/schedstat`, "utf8"), 10);
  return (only ?? readdirSync(threads)).reduce((sum, thread) => sum + nanoseconds(thread), 0) / 1e6;
}
