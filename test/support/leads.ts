import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, inject } from "vitest";
import { startReceiver } from "./receiver.ts";
import { serveWorker } from "./start-worker.ts";

/** Serves the example insurer's build once more, at `origin`, with a `receiver` that this suite alone steers and reads. */
export function useReceivingInsurer() {
  const insurer = {};
  beforeAll(async () => {
    const receiver = await startReceiver();
    const configPath = join(inject("checkout"), "wrangler.toml");
    Object.assign(insurer, { receiver }, await serveWorker({ configPath, secrets: receiver.secrets }));
  });
  beforeEach(() => insurer.receiver.reset());
  afterAll(() => insurer.close().finally(insurer.receiver.close));
  return insurer;
}
