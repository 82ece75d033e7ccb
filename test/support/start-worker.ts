import { createTestHarness } from "wrangler";

/** One real workerd for every test file, with the site's assets, as in production. */
export default async function startWorker({ provide }) {
  const harness = createTestHarness({
    workers: [{ configPath: "wrangler.toml" }],
  });
  const { url } = await harness.listen();
  provide("origin", url.origin);
  return () => harness.close();
}
