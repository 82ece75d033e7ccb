import { join } from "node:path";
import { createTestHarness } from "wrangler";
import { buildInsurer, EXAMPLE } from "./insurer.ts";

/** The example insurer's own deployment, in one real workerd. */
export default async function startInsurer({ provide }) {
  const { checkout, remove } = buildInsurer(EXAMPLE);
  const harness = createTestHarness({ workers: [{ configPath: join(checkout, "wrangler.toml") }] });
  const { url } = await harness.listen();
  provide("origin", url.origin);
  provide("checkout", checkout);
  return async () => {
    await harness.close();
    remove();
  };
}
