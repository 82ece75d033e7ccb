import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { Builder } from "selenium-webdriver";
import { afterAll, beforeAll, describe, vi } from "vitest";
import { otherBrowsers } from "./find-browser.ts";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

function capabilitiesOf({ firefox }) {
  return firefox
    ? { browserName: "firefox", "moz:firefoxOptions": { binary: firefox, args: ["-headless"] } }
    : { browserName: "MiniBrowser" };
}

/** The same suite in each browser that Playwright cannot drive. Its tests get `browser()`, a WebDriver session. */
export function inOtherBrowsers(title, suite) {
  for (const found of otherBrowsers)
    describe.skipIf(!found.driver)(`${title}, in ${found.name}`, () => {
      let driver: ReturnType<typeof spawn>;
      let session: Awaited<ReturnType<Builder["build"]>>;
      beforeAll(async () => {
        const port = await freePort();
        const [command, ...options] = found.driver;
        driver = spawn(command, [...options, `--port=${port}`], { detached: true, stdio: "ignore" });
        const address = `http://127.0.0.1:${port}`;
        await vi.waitFor(() => fetch(`${address}/status`), 30_000);
        session = await new Builder().usingServer(address).withCapabilities(capabilitiesOf(found)).build();
        await session.manage().setTimeouts({ implicit: 20_000 });
      });
      afterAll(async () => {
        await session?.quit().catch(() => {});
        // The whole group, since xvfb-run has children.
        process.kill(-driver.pid);
      });
      suite(() => session);
    });
}
