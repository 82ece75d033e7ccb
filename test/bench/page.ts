import { join } from "node:path";
import { chromium } from "@playwright/test";
import { unstable_startWorker } from "wrangler";
import { browserPath } from "../support/find-browser.ts";
import { cpuPerRequest, median, send, warmCpuPerRequest } from "./load.ts";
import { report } from "./report.ts";
import { amount, get, many, person, post } from "./requests.ts";
import { annuitants, asText, payroll } from "./rows.ts";
import { serving } from "./workerd.ts";

const SHARED = "/#v=2&plan=pesos&goal=monthlyPremium&monthlyPremium=80000&age=42&retirementAge=60&sex=female";
// 1.6 Mbit/s down and 750 kbit/s up.
const POOR_CONNECTION = { offline: false, latency: 400, downloadThroughput: 200_000, uploadThroughput: 94_000 };

/** Runs in the page: notes each key and each step of a slider, and the frame in which each new figure is first in sight. */
function watchFigure() {
  let [last, movedAt] = ["", 0];
  window.waits = [];
  addEventListener("keydown", ({ timeStamp }) => (movedAt = timeStamp), true);
  addEventListener("input", ({ target, timeStamp }) => (movedAt = target.type === "range" ? timeStamp : movedAt), true);
  const look = () => {
    const figure = document.querySelector(".answer .figure");
    const shown = figure?.checkVisibility({ visibilityProperty: true }) ? figure.textContent : last;
    // A task queued from a frame runs once that frame is painted.
    const since = movedAt;
    if (shown !== last) setTimeout(() => window.waits.push(performance.now() - since));
    last = shown;
    requestAnimationFrame(look);
  };
  requestAnimationFrame(look);
}

async function visit(browser, address, use?) {
  const page = await browser.newPage({ viewport: { width: 390, height: 844 } });
  await page.addInitScript(watchFigure);
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Network.enable");
  await devTools.send("Network.emulateNetworkConditions", POOR_CONNECTION);
  await devTools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  const loaded = use && page.waitForResponse("**/version.json");
  await page.goto(address, { waitUntil: "commit" });
  await page.waitForFunction(() => window.waits?.length > 0);
  await loaded;
  const result = await (use ? use(page) : page.evaluate(() => window.waits[0]));
  await page.close();
  return result;
}

/** Times a payroll from its choice to the cost of two designs, without throttling, since that spares a web worker. */
async function group(browser, origin) {
  const page = await browser.newPage();
  await page.goto(`${origin}/empresas/`);
  await page.fill("#employerRate", "4");
  await page.getByText("Comparar con otro diseño").click();
  await page.fill("#employerRateB", "5");
  await page.getByText("Categorías, tramos").last().click();
  await page.fill("#matchShareB", "50");
  await page.fill("#pastServiceShareB", "25");
  await page.locator(".designs").getByText("Una vez, por años").waitFor();
  await page.evaluate(() => {
    let last = performance.now();
    const note = (now) => {
      [window.longest, last] = [Math.max(window.longest ?? 0, now - last), now];
      requestAnimationFrame(note);
    };
    requestAnimationFrame(note);
  });
  const start = performance.now();
  await page.setInputFiles("#payroll-file", {
    name: "a.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(asText(payroll(3000))),
  });
  await page.locator(".answer", { hasText: "3.000 personas" }).waitFor();
  return [(performance.now() - start) / 1000, await page.evaluate(() => window.longest)];
}

/** Times a book from its choice to its reserve under five tables, also without throttling. */
async function book(browser, origin) {
  const page = await browser.newPage();
  await page.goto(`${origin}/herramientas/valuacion-de-cartera/`);
  await page.getByText("Más opciones").click();
  const ticked = page.locator("[name=table]:checked");
  while ((await ticked.count()) > 4) await ticked.last().click();
  await page.fill("#valuationDate", "31/12/2026");
  await page.locator(".deaths", { hasText: "No se compararon" }).waitFor();
  const start = performance.now();
  await page.setInputFiles("#book-file", {
    name: "a.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(asText(annuitants(5000))),
  });
  await page.locator(".answer", { hasText: "5.000 pólizas" }).waitFor();
  const seconds = (performance.now() - start) / 1000;
  if ((await page.locator(".by-table tbody tr").count()) !== 5) throw new Error("The page did not value five tables.");
  await page.close();
  return seconds;
}

/** Drags each slider from end to end and back, one stop at a time, from the moment that the engine is there. */
async function sliding(page) {
  const waits = [];
  for (const slider of await page.locator(".slider:visible").all()) {
    const [{ x, y, width, height }, last] = [await slider.boundingBox(), Number(await slider.getAttribute("max"))];
    const moveTo = (stop) => page.mouse.move(x + 8 + ((width - 16) * stop) / last, y + height / 2);
    await moveTo(0);
    await page.mouse.down();
    await page.waitForTimeout(200);
    await page.evaluate(() => window.waits.splice(0));
    for (let step = 1; step <= 2 * last; step++) {
      await moveTo(last - Math.abs(last - step));
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    }
    waits.push(...(await page.evaluate(() => window.waits)));
    await page.mouse.up();
  }
  return waits.sort((one, other) => one - other)[Math.floor(0.95 * waits.length)];
}

async function typing(page) {
  const [waits, requests] = [[], []];
  await page.locator("#monthlyPremium").click();
  await page.waitForTimeout(1000);
  page.on("request", (request) => request.url().endsWith("favicon.svg") || requests.push(request));
  for (let run = 1; run <= 20; run++) {
    await page.locator("#monthlyPremium").fill(`${10 + run}000`);
    await page.waitForTimeout(400);
    await page.evaluate(() => window.waits.splice(0));
    await page.keyboard.type("0");
    waits.push(await (await page.waitForFunction(() => window.waits[0])).jsonValue());
  }
  return [median(waits) / 1000, requests.length];
}

/** The batch that the page sends while it has no engine. */
async function batchOf(browser, address) {
  const page = await browser.newPage();
  await page.route("**/engine/*", (route) => route.abort());
  await page.route(new URL("/", address).href, async (route) => {
    const html = await (await route.fetch()).text();
    await route.fulfill({ contentType: "text/html", body: html.replace(/<script id="engine">.+?<\/script>/s, "") });
  });
  const [request] = await Promise.all([page.waitForRequest("**/v1/batch"), page.goto(address)]);
  return request.postDataJSON();
}

function serve(checkout) {
  return unstable_startWorker({
    config: join(checkout, "wrangler.toml"),
    dev: { server: { port: 0 }, inspector: false, logLevel: "error" },
  });
}

/** Scrolls until the verdict and its chart are in sight under the last slider, and drags that one. */
async function slidingOverVerdict(page) {
  await page.setViewportSize({ width: 390, height: 1100 });
  await page.locator(".gap .range-chart").waitFor();
  await page
    .locator(".slider")
    .first()
    .evaluate((slider) => scrollBy(0, slider.getBoundingClientRect().top - 170));
  return sliding(page);
}

/** The quote page in Chromium with an empty cache, and then the batch that it sent in plain workerd. */
export async function page(script) {
  const worker = await serve(".");
  const { origin } = await worker.url;
  const browser = await chromium.launch({ executablePath: browserPath });
  const arrival = async (address) => {
    const waits = [];
    for (let run = 0; run < 7; run++) waits.push(await visit(browser, address));
    return median(waits) / 1000;
  };
  const againstEarlier = async (checkout, link, slider) => {
    const earlier = await serve(checkout);
    try {
      const { origin: its } = await earlier.url;
      report("A shared link, over the earlier release's", link / (await arrival(its + SHARED)), "", { under: 0.75 });
      report("The slider, over the earlier release's", slider / (await visit(browser, `${its}/`, sliding)), "", {
        under: 0.5,
      });
    } finally {
      await earlier.dispose();
    }
  };
  let sent: { requests: { route: string; input: object }[] };
  try {
    const example = await arrival(`${origin}/`);
    report("Arrival to a figure, at 400 ms latency and 4× CPU throttling", example, "s", { under: 1.5 });
    const link = await arrival(origin + SHARED);
    report("  the same from a shared link", link, "s", { under: 1.7 });
    const slider = await visit(browser, `${origin}/`, sliding);
    report("Slider to figure, 95th percentile", slider, "ms", { under: 50 });
    const overVerdict = await visit(browser, `${origin}${SHARED}&need=500000`, slidingOverVerdict);
    report("  the same with the verdict and its chart in sight", overVerdict, "ms", { under: 50 });
    if (process.env.EARLIER_RELEASE) await againstEarlier(process.env.EARLIER_RELEASE, link, slider);
    const [keystroke, requests] = await visit(browser, origin + SHARED, typing);
    report("Last keystroke to figure", keystroke, "s", { under: 0.15 });
    report("Requests for 20 changes, once loaded", requests, "", { under: 1 });
    const [seconds, longest] = await group(browser, origin);
    report("Two designs for 3,000 people, in the page", seconds, "s", { under: 3 });
    report("  the longest wait for a frame meanwhile", longest, "ms", { under: 100 });
    report("5,000 policies under five tables, in the page", await book(browser, origin), "s", { under: 3 });
    sent = await batchOf(browser, origin + SHARED);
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
  report(`The page's batch of ${sent.requests.length} requests, warm`, warm, "ms", { under: 2 });
  report("  the first in an isolate", Math.min(...firsts), "ms", { under: 8 });
}
