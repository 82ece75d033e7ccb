import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import semver from "semver";
import { expect, test } from "vitest";
import { unstable_readConfig } from "wrangler";
import { origin } from "../support/api.ts";
import { scratchFolder } from "../support/table-samples.ts";

test("errors are logged, with no line for each request and no query", () => {
  expect(unstable_readConfig({ config: "wrangler.toml" }).observability).toEqual({
    enabled: true,
    redact_query_string: true,
    logs: { invocation_logs: false },
    traces: { enabled: false },
  });
});

test("the MCP SDK is uploaded as a module of its own, and not inside the Worker's script", () => {
  const folder = scratchFolder();
  spawnSync(process.execPath, ["node_modules/wrangler/bin/wrangler.js", "deploy", "--dry-run", "--outdir", folder]);
  const holdsSdk = (name) => readFileSync(join(folder, name), "utf8").includes("notifications/initialized");
  expect(["index.js", "mcp-sdk.js"].map(holdsSdk)).toEqual([false, true]);
}, 60_000);

test("every built asset is kept for a year and open to a sandboxed frame, and a missing one is not kept", async () => {
  const headersOf = async (name) => {
    const { status, headers } = await fetch(`${origin}/_astro/${name}`, { method: "HEAD" });
    return [status, headers.get("cache-control"), headers.get("access-control-allow-origin")];
  };
  for (const name of readdirSync("site/dist/_astro"))
    expect(await headersOf(name), name).toEqual([200, "public, max-age=31536000, immutable", "*"]);
  expect(await headersOf("gone.js")).toEqual([404, "public, max-age=0, must-revalidate", "*"]);
});

test("all that the package installs runs on the oldest Node that it promises", () => {
  const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  const oldest = semver.minVersion(packages[""].engines.node);
  const installed = Object.entries(packages).filter(([, { dev, optional }]) => !dev && !optional);
  expect(installed.map(([path]) => path)).toContain("node_modules/hono");
  expect(installed.filter(([, { engines }]) => !semver.satisfies(oldest, engines?.node ?? "*"))).toEqual([]);
});
