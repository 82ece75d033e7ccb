import { createTestHarness } from "wrangler";
import { PROPOSAL_KEY } from "./receiver.ts";

/** Serves a built Worker from a real workerd. `configPath` may be another checkout's. */
export async function serveWorker({ configPath = "wrangler.toml", secrets = {} } = {}) {
  const harness = createTestHarness({ workers: [{ configPath, secrets }] });
  const { url } = await harness.listen();
  return { origin: url.origin, harness, close: () => harness.close() };
}

/** One real workerd for every test file, with the site's assets and a key for proposals, as in production. */
export default async function startWorker({ provide }) {
  const { origin, close } = await serveWorker({ secrets: { VITALICIA_PROPOSAL_KEY: PROPOSAL_KEY } });
  provide("origin", origin);
  return close;
}
