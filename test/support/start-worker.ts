import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createTestHarness } from "wrangler";
import { PROPOSAL_KEY } from "./receiver.ts";

/** Serves a built Worker from a real workerd. `configPath` may be another checkout's. */
export async function serveWorker({ configPath = "wrangler.toml", secrets = {} } = {}) {
  const harness = createTestHarness({ workers: [{ configPath, secrets }] });
  const { url } = await harness.listen();
  return { origin: url.origin, harness, close: () => harness.close() };
}

/** Serves the sample Worker with what `change` does to its plans and tables. The site stays as it was built. */
export async function serveChangedWorker(change, secrets) {
  const home = mkdtempSync(join(tmpdir(), "vitalicia-worker-"));
  const data = "worker/generated/columns.json";
  for (const name of ["worker/dist", data, "wrangler.toml"]) cpSync(name, join(home, name), { recursive: true });
  for (const name of ["node_modules", "site"]) symlinkSync(resolve(name), join(home, name));
  const built = JSON.parse(readFileSync(data, "utf8"));
  change(built);
  writeFileSync(join(home, data), JSON.stringify(built));
  const served = await serveWorker({ configPath: join(home, "wrangler.toml"), secrets });
  return { ...served, close: () => served.close().then(() => rmSync(home, { recursive: true })) };
}

/** One real workerd for every test file, with the site's assets and a key for proposals, as in production. */
export default async function startWorker({ provide }) {
  const { origin, close } = await serveWorker({ secrets: { VITALICIA_PROPOSAL_KEY: PROPOSAL_KEY } });
  provide("origin", origin);
  return close;
}
