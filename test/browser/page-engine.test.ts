import { expect, it } from "vitest";
import { ledgerOf } from "../engine/calculations/illustration-ledger.ts";
import { origin } from "../support/api.ts";
import {
  about,
  ENGINE,
  eventually,
  fill,
  HER,
  HER_LINK,
  inBrowser,
  recordRequests,
  SMALL_SCREEN,
  showContract,
  showDetails,
  TOOLS,
  whatIfOn,
  withoutInlineEngine,
} from "../support/browser.ts";
import { COMPARING_MS, expectWorkersCents, expectWorkersCentsInTools } from "../support/engine-cases.ts";
import { frameOf, HER_WIDGET, heard, SCRIPT, sandboxed, useHostSite } from "../support/host-site.ts";
import { CLEAN } from "../support/table-samples.ts";

const herIncome = (change) => about(ledgerOf({ ...HER, ...change }).income.projected);
const ofTheApi = (addresses) => addresses.filter((address) => address.includes("/v1/"));

inBrowser("the engine in the page", (open) => {
  const hostPage = useHostSite();
  /** Opens a page, and waits for the check of its version, which follows the loading of its engine. */
  async function loaded(address, { before, ...options } = {}) {
    let checked: unknown;
    const watching = async (page) => {
      checked = page.waitForResponse("**/version.json");
      await before?.(page);
    };
    const page = await open(address, { ...options, before: watching });
    await checked;
    return page;
  }

  it("gives the cents of workerd, in seeded cases and in each tool", { timeout: COMPARING_MS }, async () => {
    const page = await open("/glosario/");
    await expectWorkersCents((run, argument) => page.evaluate(run, argument));
    await expectWorkersCentsInTools((run, argument) => page.evaluate(run, argument));
  });

  it.each([
    ["offline", (page) => page.context().setOffline(true)],
    ["on a dead signal", (page) => page.route("**/*", () => {})],
  ])("works %s as soon as it has loaded, untouched", async (_, cutOff) => {
    const page = await open("/");
    await cutOff(page);
    await fill(page, { "Ahorro por mes": "50.000", "Tu edad": "42", "Edad de retiro": "60", Mujer: true });
    await eventually(page.locator(".figure")).toHaveText(herIncome({ monthlyPremium: 50000 }));
    await eventually(await whatIfOn(page, "Me retiro a los 65")).toContainText(
      herIncome({ monthlyPremium: 50000, retirementAge: 65 }),
    );
    await page.locator("#need").fill("200.000");
    await eventually(page.locator(".gap .option").first()).toBeVisible();
    await showDetails(page);
    await page.getByRole("button", { name: "Guardar este caso" }).click();
    await eventually(page.locator(".cases table, .by-age")).toHaveCount(2);
    await showContract(page);
    await page.getByText("¿Cómo se calculó?").click();
    await eventually(page.locator(".formula").first()).toBeVisible();
    await fill(page, { "Edad de retiro": "30" });
    await eventually(page.locator(".fixes")).toContainText("Retirarme a los 47");
    await eventually(page.locator(".not-loaded")).toBeHidden();
  });

  it("answers a shared link without asking the API, or waiting for the engine's file", async () => {
    const addresses = [];
    const page = await loaded(HER_LINK, { before: recordRequests(addresses) });
    await eventually(page.locator(".what-ifs strong").first()).toContainText("$");
    expect(addresses.filter((address) => address.includes("/v1/") || ENGINE.test(address))).toEqual([]);
  });

  it("lets a tool's engine answer in place of a request that hangs", async () => {
    const { promise: asked, resolve: hang } = Promise.withResolvers();
    const before = async (tab) => {
      await tab.route("**/v1/*", hang);
      await tab.context().route(ENGINE, (route) => asked.then(() => route.continue()));
    };
    const page = await open("/herramientas/retiro-programado/#v=1&fund=30000000&sex=male&age=65", { before });
    await eventually(page.locator(".result[aria-busy=false] .figure")).toHaveText("$ 181.000", { timeout: 10_000 });
  });

  it("quotes offline in a sandboxed widget too", async () => {
    const page = await loaded(hostPage(sandboxed(`${origin}/embed/#age=42&sex=female&retirement-age=60`)));
    await page.context().setOffline(true);
    await fill(page.frameLocator("iframe"), { "Ahorro por mes": "50.000" });
    await eventually(page.frameLocator("iframe").locator(".figure")).toHaveText(herIncome({ monthlyPremium: 50000 }));
  });

  it.each([
    ["is refused", (route) => route.abort()],
    ["is cut short", (route) => route.fulfill({ contentType: "text/javascript", body: "void 0" })],
  ])("asks the API when the engine's file %s, says nothing of it, and tries it again", async (_, fail) => {
    const addresses = [];
    const before = async (tab) => {
      await withoutInlineEngine(tab);
      await recordRequests(addresses)(tab).route(ENGINE, fail);
    };
    const page = await loaded(HER_LINK, { before });
    await eventually(page.locator(".figure")).toHaveText("$ 79.700");
    await eventually(page.locator(".not-loaded")).toBeHidden();
    expect(ofTheApi(addresses)).toHaveLength(1);
    await page.unroute(ENGINE);
    await page.route("**/v1/batch", () => {});
    await fill(page, { "Tu edad": "50" });
    await eventually(page.locator(".figure")).toHaveText(herIncome({ age: 50 }));
  });

  it("follows a slider in every frame, and tells others only where the finger lifts", async () => {
    const addresses = [];
    const page = await loaded(HER_LINK, { before: recordRequests(addresses), viewport: { width: 1280, height: 1400 } });
    await eventually(page).toHaveURL(/view=today/);
    await eventually(page.locator(".what-ifs strong").first()).toContainText("$");
    await page.evaluate(() => {
      const text = (selector) => document.querySelector(selector)?.textContent.replace(/\s/g, " ");
      Object.assign(window, { shown: new Set(), told: [] });
      const look = () => {
        const parts = [".figure", ".charted h3", ".what-ifs strong"].map(text);
        window.shown.add(JSON.stringify([document.getElementById("monthlyPremium").value, ...parts]));
        requestAnimationFrame(look);
      };
      look();
      document.addEventListener("vitalicia:quote", ({ detail }) =>
        window.told.push(`event ${detail.input.monthlyPremium}`),
      );
      navigation.addEventListener("currententrychange", () =>
        window.told.push(/monthlyPremium=\d+/.exec(location.hash)[0]),
      );
      const status = document.querySelector(".saver > [role=status]");
      new MutationObserver(() => status.textContent && window.told.push("status")).observe(status, {
        childList: true,
        characterData: true,
        subtree: true,
      });
    });
    addresses.length = 0;
    const { x, y, width, height } = await page.getByLabel("Deslizar: ahorro por mes").boundingBox();
    await page.mouse.move(x + 5, y + height / 2);
    await page.mouse.down();
    for (let step = 1; step <= 20; step++) {
      await page.mouse.move(x + (width * step) / 20, y + height / 2);
      // The finger rests once, for longer than a pause in typing.
      await page.waitForTimeout(step === 10 ? 700 : 20);
    }
    expect(await page.evaluate(() => window.told)).toEqual([]);
    await page.mouse.up();
    await expect
      .poll(() => page.evaluate(() => window.told.sort()))
      .toEqual(["event 1200000.00", "monthlyPremium=1200000", "status"]);
    const frames = (await page.evaluate(() => [...window.shown])).map((frame) => JSON.parse(frame));
    expect(frames.length).toBeGreaterThan(5);
    for (const [typed, ...shown] of frames) {
      const monthlyPremium = Number(typed.replaceAll(".", ""));
      const fund = about(ledgerOf({ ...HER, monthlyPremium }).fund.projected);
      expect(shown).toEqual([
        herIncome({ monthlyPremium }),
        `A los 60 tendrías ${fund}`,
        herIncome({ monthlyPremium, premiumGrowth: 0 }),
      ]);
    }
    expect(addresses.filter((address) => !address.endsWith("favicon.svg"))).toEqual([]);
  });

  it("leaves what is out of sight alone while a slider moves, and draws it when the finger lifts", async () => {
    const page = await loaded(HER_LINK, { viewport: SMALL_SCREEN });
    const leaving = page.locator("[data-card=leaving] h3");
    await eventually(page.locator(".what-ifs strong").first()).toContainText("$");
    const { x, y, width, height } = await page.getByLabel("Deslizar: ahorro por mes").boundingBox();
    await page.mouse.move(x + 5, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width, y + height / 2, { steps: 5 });
    await eventually(page.locator(".figure")).toHaveText(herIncome({ monthlyPremium: 1_200_000 }));
    await eventually(leaving).toContainText("$ 795.000");
    await page.mouse.up();
    await eventually(leaving).toContainText(about(12 * 1_200_000 * 0.9 * 0.92));
    await eventually(page.locator(".what-ifs strong").first()).toHaveText(
      herIncome({ monthlyPremium: 1_200_000, premiumGrowth: 0 }),
    );
  });

  it("tells the widget's host once of a case that the API and then the engine answer", async () => {
    const { promise: released, resolve: release } = Promise.withResolvers();
    const before = (page) => page.route(ENGINE, (route) => released.then(() => route.continue()));
    const page = await open(hostPage(SCRIPT + HER_WIDGET), { before });
    await expect.poll(() => heard(page, "quote")).toHaveLength(1);
    const checked = page.waitForResponse("**/version.json");
    release();
    await checked;
    await fill(frameOf(page), { "Tu edad": "50" });
    await expect.poll(async () => (await heard(page, "quote")).map(({ detail }) => detail.input.age)).toEqual([42, 50]);
  });

  it("counts an age on the plan's day, in any time zone", async () => {
    // It is still the 25th in Buenos Aires, so she turns 42 tomorrow.
    const before = (page) => page.clock.setFixedTime("2026-12-26T01:00:00Z");
    const page = await loaded(HER_LINK, { before, timezoneId: "Asia/Tokyo" });
    await page.context().setOffline(true);
    await page.getByText("Más opciones").click();
    await fill(page, { "Usar mi cumpleaños exacto": true, "Fecha de nacimiento": "26/12/1984" });
    await eventually(page.locator(".figure")).toHaveText(herIncome({ age: 41 + 11 / 12 }));
  });

  it.each(TOOLS)("%s answers offline, from a web worker whose file is cached for good", async (tool) => {
    const page = await loaded(`/herramientas/${tool}/`);
    await page.context().setOffline(true);
    await fill(page, { Dólares: true });
    await eventually(page.locator(".result[aria-busy=false] .figure")).toBeVisible();
    await page.locator(".working summary").first().click();
    await eventually(page.locator(".formula").first()).toBeVisible();
    const [worker] = page.workers();
    expect((await fetch(worker.url())).headers.get("cache-control")).toBe("public, max-age=31536000, immutable");
  });

  it.each([
    ["estado-de-cuenta", (page) => fill(page, { Dólares: true })],
    [
      "tabla-propia",
      async (page) => {
        await page
          .locator("input[type=file]")
          .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(CLEAN) });
        await fill(page, { Mujer: true, Edad: "65" });
      },
    ],
  ])("%s sends nothing to the API, even without its engine", async (tool, use) => {
    const addresses = [];
    const page = await loaded(`/herramientas/${tool}/`, { withoutEngine: true, before: recordRequests(addresses) });
    await use(page);
    await eventually(page.locator(".answer")).toContainText("No pudimos conectar");
    await page.context().unroute(ENGINE);
    await page.getByRole("button", { name: "Reintentar" }).click();
    await eventually(page.locator(".result[aria-busy=false] .figure")).toBeVisible();
    expect(ofTheApi(addresses)).toEqual([]);
  });
});
