import { chromium } from "@playwright/test";
import { unstable_startWorker } from "wrangler";
import { browserPath } from "../support/find-browser.ts";
import { cpuPerRequest, median, send, warmCpuPerRequest } from "./load.ts";
import { report } from "./report.ts";
import { amount, get, many, person, post } from "./requests.ts";
import { serving } from "./workerd.ts";

const SHARED = "/#v=2&plan=pesos&goal=monthlyPremium&monthlyPremium=80000&age=42&retirementAge=60&sex=female";
// 1.6 Mbit/s down and 750 kbit/s up.
const POOR_CONNECTION = { offline: false, latency: 400, downloadThroughput: 200_000, uploadThroughput: 94_000 };

/** Runs in the page: notes each key, and the frame in which each new figure is first in sight. */
function watchFigure() {
  let [last, keyAt] = ["", 0];
  window.waits = [];
  addEventListener("keydown", ({ timeStamp }) => (keyAt = timeStamp));
  const look = () => {
    const figure = document.querySelector(".answer .figure");
    const shown = figure?.checkVisibility({ visibilityProperty: true }) ? figure.textContent : last;
    // A task queued from a frame runs once that frame is painted.
    if (shown !== last) setTimeout(() => window.waits.push(performance.now() - keyAt));
    last = shown;
    requestAnimationFrame(look);
  };
  requestAnimationFrame(look);
}

async function visit(browser, address, isThrottled, use) {
  const page = await browser.newPage({ viewport: { width: 390, height: 844 } });
  await page.addInitScript(watchFigure);
  if (isThrottled) {
    const devTools = await page.context().newCDPSession(page);
    await devTools.send("Network.enable");
    await devTools.send("Network.emulateNetworkConditions", POOR_CONNECTION);
    await devTools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  }
  await page.goto(address, { waitUntil: "commit" });
  await page.waitForFunction(() => window.waits?.length > 0);
  await use?.(page);
  const waits = await page.evaluate(() => window.waits);
  await page.close();
  return waits;
}

/** The quote page in Chromium with an empty cache, and then the batch that it sent in plain workerd. */
export async function page(script) {
  const worker = await unstable_startWorker({
    config: "wrangler.toml",
    dev: { server: { port: 0 }, inspector: false, logLevel: "error" },
  });
  const { origin } = await worker.url;
  const browser = await chromium.launch({ executablePath: browserPath });
  const arrival = async (path) => {
    const waits = [];
    for (let run = 0; run < 7; run++) waits.push(...(await visit(browser, origin + path, true)));
    return median(waits) / 1000;
  };
  let sent: { requests: { route: string; input: object }[] };
  try {
    report("Arrival to a figure, at 400 ms latency and 4× CPU throttling", await arrival("/"), "s", { under: 1.5 });
    report("  the same from a shared link", await arrival(SHARED), "s", { under: 2.5 });
    const [, ...waits] = await visit(browser, origin + SHARED, false, async (tab) => {
      tab.on("request", (request) => (sent = request.postDataJSON() ?? sent));
      for (let run = 1; run <= 15; run++) {
        await tab.locator("#monthlyPremium").fill("");
        await tab.keyboard.type(`${10 + run}0000`, { delay: 40 });
        await tab.waitForFunction((count) => window.waits.length > count, run);
      }
    });
    report("Last keystroke to figure", median(waits) / 1000, "s", { under: 0.2 });
  } finally {
    await browser.close();
    await worker.dispose();
  }

  const request = (n) =>
    post("batch", {
      ...sent,
      requests: sent.requests.map(({ route, input }) => ({
        route,
        input: { ...input, ...person(n), monthlyPremium: amount(n) },
      })),
    });
  const firsts = [];
  for (let n = 0; n < 11; n++)
    await serving(script, async (server) => {
      await send(server, get("plan", {}));
      firsts.push(await cpuPerRequest(server, [request(22 + 39 * n)], server.servingThreadMs));
    });
  const warm = await serving(script, (server) => warmCpuPerRequest(server, many(78, request)));
  report(`The page's batch of ${sent.requests.length} illustrations, warm`, warm, "ms", { under: 2 });
  report("  the first in an isolate", Math.min(...firsts), "ms", { under: 8 });
}
