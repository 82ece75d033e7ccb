import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { LIMITS } from "../../worker/engine/index.ts";
import { DOLLARS, ledgerOf } from "../engine/calculations/illustration-ledger.ts";
import { origin } from "../support/api.ts";
import {
  about,
  eventually,
  fill,
  gzippedSize,
  HER,
  HER_LINK,
  inBrowser,
  recordRequests,
  SMALL_SCREEN,
} from "../support/browser.ts";

const EXAMPLE = about(ledgerOf({ sex: "female", age: 40, monthlyPremium: 80000 }).income.projected);
const herIncome = (change) => about(ledgerOf({ ...HER, ...change }).income.projected);
const figureOn = (page) => eventually(page.locator(".figure"));
const PAGE_SCRIPTS = /_astro\/.*\.js$/;

inBrowser("the quote page, as it loads", (open) => {
  it("opens on an answer marked as an example, with or without its script", async () => {
    const bare = await open("/", { javaScriptEnabled: false });
    await eventually(bare.locator(".answer")).toContainText(`Ejemplo Desde los 65 cobrarías cerca de ${EXAMPLE}`);
    await eventually(bare.locator(".range-chart")).toHaveCount(2);

    const addresses = [];
    const page = await open("/", { before: recordRequests(addresses) });
    await eventually(page.getByRole("button", { name: "Cambiar supuestos" })).toBeEnabled();
    await eventually(page.locator(".example")).toBeVisible();
    expect(addresses.filter((address) => address.includes("/v1/"))).toEqual([]);
    await fill(page, { "Tu edad": "42" });
    await figureOn(page).toHaveText(herIncome({ retirementAge: 65 }));
    await eventually(page.locator(".example")).toBeVisible();
    await fill(page, { "Ahorro por mes": "80.000", Mujer: true });
    await eventually(page).toHaveURL(/sex=female/);
    await eventually(page.locator(".example")).toHaveCount(0);
  });

  it("shows the example's figures in no frame of a shared link", async () => {
    const watch = async (page) => {
      await page.route(/_astro\/.*\.js$|\/v1\//, (route) => setTimeout(() => route.continue(), 150));
      await page.addInitScript(() => {
        window.seen = new Set();
        const look = () => {
          for (const part of document.querySelectorAll(".figure, [data-card=fund] h3"))
            if (part.checkVisibility({ visibilityProperty: true }))
              window.seen.add(part.textContent.replace(/\s/g, " "));
          requestAnimationFrame(look);
        };
        look();
      });
    };
    const page = await open(HER_LINK, { before: watch });
    await expect
      .poll(() => page.evaluate(() => [...window.seen]), { timeout: 20_000 })
      .toEqual(["$ 79.700", "A los 60 tendrías $ 15.600.000"]);
  });

  it("draws a link's cards together when its engine answers first, so that none pushes another down", async () => {
    const watch = async (page) => {
      await page.route("**/v1/batch", () => {});
      await page.addInitScript(() => {
        window.places = new Set();
        const look = () => {
          const card = document.querySelector(".what-ifs");
          if (card?.checkVisibility({ visibilityProperty: true })) window.places.add(card.offsetTop);
          requestAnimationFrame(look);
        };
        look();
      });
    };
    const page = await open(HER_LINK, { viewport: SMALL_SCREEN, before: watch });
    await eventually(page.locator(".what-ifs strong").first()).toHaveText(herIncome({ premiumGrowth: 0 }));
    await page.evaluate(() => new Promise(requestAnimationFrame));
    expect(await page.evaluate(() => [...window.places])).toHaveLength(1);
  });

  it("keeps what was typed before its script arrived, and hides the example meanwhile", async () => {
    const page = await open("/metodo/");
    await page.route(PAGE_SCRIPTS, () => {});
    await page.goto(`${origin}/`, { waitUntil: "commit" });
    await fill(page, { "Ahorro por mes": "50.000", "Tu edad": "42", "Edad de retiro": "60" });
    await figureOn(page).toBeHidden();
    await page.unroute(PAGE_SCRIPTS);
    await figureOn(page).toHaveText(herIncome({ monthlyPremium: 50000 }));
    await figureOn(page).toBeVisible();
  });

  it("asks once for each settled change, in a batch that counts as ordinary", async () => {
    const sent = [];
    const record = (page) => page.on("request", (request) => request.url().includes("/v1/") && sent.push(request));
    const page = await open(HER_LINK, { before: record, withoutEngine: true });
    await figureOn(page).toHaveText("$ 79.700");
    await fill(page, { "Ahorro por mes": "50.000" });
    await figureOn(page).toHaveText(herIncome({ monthlyPremium: 50000 }));
    await eventually(page.locator(".what-ifs strong").first()).toContainText("$");
    expect(sent.map((request) => request.url())).toEqual([`${origin}/v1/batch`, `${origin}/v1/batch`]);
    expect(sent[1].postDataJSON().requests.length).toBeLessThanOrEqual(LIMITS.ordinaryBatch);
  });

  it("holds still while it waits, and never shows a figure for other answers", async () => {
    const page = await open(HER_LINK, { viewport: SMALL_SCREEN, withoutEngine: true });
    await figureOn(page).toHaveText("$ 79.700");
    const places = () => page.$$eval("form, .what-ifs, footer", (parts) => parts.map(({ offsetTop }) => offsetTop));
    const before = await places();
    const held = [];
    await page.route("**/v1/batch", (route) =>
      route.request().postDataJSON().requests[0].input.age === 40 ? held.push(route) : route.continue(),
    );
    await fill(page, { "Tu edad": "40" });
    expect(await page.locator(".figure, [data-card]:not(.stale)").count()).toBe(0);
    await expect.poll(() => held.length).toBe(1);
    expect(await places()).toEqual(before);
    const body = new URL(await page.locator(".contact").getAttribute("href")).searchParams.get("body");
    expect(body).toContain("Mujer de 40 años");
    expect(body).not.toContain("La calculadora dice");
    await fill(page, { "Tu edad": "50" });
    await figureOn(page).toHaveText(herIncome({ age: 50 }));
    await held[0].continue();
    await figureOn(page).toHaveText(herIncome({ age: 50 }));
  });

  it("says when it is offline, and recovers unasked", async () => {
    const page = await open(HER_LINK, { withoutEngine: true });
    await figureOn(page).toHaveText("$ 79.700");
    await page.context().setOffline(true);
    await fill(page, { "Tu edad": "50" });
    await eventually(page.locator(".answer")).toContainText("Estás sin conexión");
    await page.context().setOffline(false);
    await figureOn(page).toHaveText(herIncome({ age: 50 }));
  });

  it("recovers unasked from a failure that the browser does not notice", async () => {
    const before = async (opening) => {
      await opening.clock.install();
      await opening.route("**/v1/batch", (route) => route.abort(), { times: 1 });
    };
    const page = await open(HER_LINK, { before, withoutEngine: true });
    await eventually(page.locator(".answer")).toContainText("No pudimos conectar");
    await page.clock.runFor(4000);
    await figureOn(page).toHaveText("$ 79.700");
  });

  it("offers a retry when the API says 429", async () => {
    const refuse = (route) => route.fulfill({ status: 429, contentType: "application/problem+json", body: "{}" });
    const page = await open(HER_LINK, {
      before: (opening) => opening.route("**/v1/batch", refuse, { times: 1 }),
      withoutEngine: true,
    });
    await eventually(page.locator(".answer")).toContainText("demasiadas consultas");
    await page.getByRole("button", { name: "Reintentar" }).click();
    await figureOn(page).toHaveText("$ 79.700");
  });

  it("promises no minute on Cloudflare's own 429, asks rarely, and leads to figures that need no request", async () => {
    let requests = 0;
    const refuse = (route) =>
      ++requests && route.fulfill({ status: 429, contentType: "text/html", body: "<h1>1027</h1>" });
    const before = async (opening) => {
      await opening.clock.install();
      await opening.route("**/v1/batch", refuse);
    };
    const page = await open(HER_LINK, { before, withoutEngine: true });
    await eventually(page.locator(".answer")).toContainText("puede tardar horas en volver");
    await eventually(page.getByRole("link", { name: "Ver cifras ya calculadas" })).toHaveAttribute(
      "href",
      "/comparar/mujer/42/",
    );
    await page.clock.runFor("05:00");
    expect(requests).toBe(1);
    await page.unroute("**/v1/batch");
    await page.clock.runFor("06:00");
    await figureOn(page).toHaveText("$ 79.700");
  });

  it("opens a link of format 2, with its plan and assumptions", async () => {
    const page = await open(
      "/#v=2&view=today&plan=dollars&goal=monthlyPremium&monthlyPremium=200&age=30.5&retirementAge=62&sex=male&savings=5000&guaranteeYears=10&inflation=4%25&realReturn=3%25&premiumGrowth=1%25&spread=2%25",
    );
    const saver = { sex: "male", age: 30.5, retirementAge: 62, monthlyPremium: 200, savings: 5000, guaranteeYears: 10 };
    const { income } = ledgerOf(
      { ...saver, inflation: 0.04, realReturn: 0.03, premiumGrowth: 0.01, spread: 0.02 },
      DOLLARS,
    );
    await figureOn(page).toHaveText(`US${about(income.projected)}`);
    await eventually(page.locator(".money")).toContainText(`US${about(income.high)}`);
  });

  it.each([
    [HER_LINK.replace("&age=42", ""), "tu edad"],
    [HER_LINK.replace("pesos", "euros"), "ahorro por mes"],
  ])("fills no gap in a link with the example: %s", async (link, lacking) => {
    const page = await open(link);
    await eventually(page.locator(".answer")).toHaveText(`Falta completar: ${lacking}.`);
  });

  it("names every script in its HTML, so that none waits for another to arrive", async () => {
    const addresses = [];
    const page = await open(HER_LINK, { before: recordRequests(addresses) });
    await figureOn(page).toHaveText("$ 79.700");
    const html = await (await fetch(`${origin}/`)).text();
    const scripts = addresses.map((address) => new URL(address).pathname).filter((path) => path.endsWith(".js"));
    expect(scripts.length).toBeGreaterThan(1);
    expect(scripts.filter((path) => !html.includes(path))).toEqual([]);
  });

  it("loads at most 140 KB of gzipped JavaScript, charts and engine included, all from its own origin", async () => {
    const addresses = [];
    const page = await open(HER_LINK, { before: recordRequests(addresses) });
    await figureOn(page).toHaveText("$ 79.700");
    expect(addresses.filter((address) => !address.startsWith(origin))).toEqual([]);
    const scripts = addresses.filter((address) => address.endsWith(".js"));
    const inline = await page.locator("script:not([src])").allTextContents();
    expect(inline.join()).toContain("income-gap");
    expect((await gzippedSize(scripts)) + gzipSync(inline.join()).length).toBeLessThanOrEqual(140_000);
  });
});
