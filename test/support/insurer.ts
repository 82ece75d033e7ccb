import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { serveWorker } from "./start-worker.ts";

export const EXAMPLE = "examples/ficticia";

const SOURCES = [".toolchain", "site", "tables", "worker", "package.json", "tsconfig.json", "wrangler.toml"];
const NOT_SOURCE = /(^|\/)(dist|generated|node_modules|\.astro)$/;

/** Rewrites a JSON file with what `change` does to it. */
export function editJson(path, change) {
  const json = JSON.parse(readFileSync(path, "utf8"));
  change(json);
  writeFileSync(path, JSON.stringify(json, null, "\t"));
}

/**
 * Builds an insurer's folder as the insurer would: from outside a checkout, through VITALICIA_TABLES.
 * The checkout is a copy, so that the sample site stays built for the other tests.
 */
function buildInsurer(source, change = (_folder) => {}) {
  const home = mkdtempSync(join(tmpdir(), "vitalicia-insurer-"));
  const [checkout, folder] = [join(home, "checkout"), join(home, "insurer")];
  for (const name of SOURCES)
    cpSync(name, join(checkout, name), { recursive: true, filter: (path) => !NOT_SOURCE.test(path) });
  symlinkSync(resolve("node_modules"), join(checkout, "node_modules"));
  cpSync(source, folder, { recursive: true, filter: (path) => !NOT_SOURCE.test(path) });
  change(folder);
  const env = { ...process.env, NODE_ENV: "production", VITALICIA_TABLES: folder };
  const remove = () => rmSync(home, { recursive: true });
  const { status, stderr } = spawnSync("npm", ["run", "-s", "build"], { cwd: checkout, env, encoding: "utf8" });
  if (status === 0) return { checkout, folder, log: stderr, remove };
  remove();
  throw new Error(stderr);
}

/** Builds an insurer's folder, and serves it from a real workerd. */
export async function deployInsurer(source, change?, secrets?) {
  const { remove, ...built } = buildInsurer(source, change);
  const { origin, close } = await serveWorker({ configPath: join(built.checkout, "wrangler.toml"), secrets });
  return { ...built, origin, remove: () => close().then(remove) };
}
