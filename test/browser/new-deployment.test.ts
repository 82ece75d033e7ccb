import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { ledgerOf } from "../engine/calculations/illustration-ledger.ts";
import { origin } from "../support/api.ts";
import { about, eventually, fill, HER, inBrowser } from "../support/browser.ts";
import { frameOf, HER_WIDGET, heard, SCRIPT, useHostSite } from "../support/host-site.ts";
import { deployInsurer, editJson } from "../support/insurer.ts";

const UPDATED = "Las condiciones se actualizaron desde que abriste esta página";
const HERS = { "Ahorro por mes": "80.000", "Tu edad": "42", "Edad de retiro": "60", Mujer: true };
const { version } = await (await fetch(`${origin}/version.json`)).json();

inBrowser("a tab left open across a deployment", (open) => {
  const hostPage = useHostSite();

  const earlier = {};
  beforeAll(async () => {
    const change = ({ plans, brand }) => {
      plans[0].assumptions.realReturn = 0.02;
      brand.hide = ["comparisons", "professionals"];
    };
    Object.assign(earlier, await deployInsurer("tables", (folder) => editJson(join(folder, "plan.json"), change)));
  }, 180_000);
  afterAll(() => earlier.remove());

  /** Opens the site as an earlier deployment, whose plan assumed a real return of 2%. `deploy` brings today's. */
  async function openEarlier(address) {
    const asEarlier = async (route) =>
      route.fulfill({ response: await route.fetch({ url: route.request().url().replace(origin, earlier.origin) }) });
    const addresses = `${origin}/**`;
    let checked: unknown;
    const before = async (page) => {
      checked = page.waitForResponse("**/version.json");
      await page.route(addresses, asEarlier);
      await page.addInitScript(() => Object.assign(window, { prints: 0, print: () => window.prints++ }));
    };
    const page = await open(address, { before });
    await checked;
    return { page, deploy: () => page.unrouteAll({ behavior: "wait" }) };
  }
  const comeBack = (frame) =>
    frame.evaluate(() => document.dispatchEvent(new Event("visibilitychange", { bubbles: true })));
  const income = (change) => about(ledgerOf({ ...HER, ...change }).income.projected);

  it("stops quoting when it comes back into view, and then keeps her answers and takes the new terms", async () => {
    const { page, deploy } = await openEarlier("/");
    await fill(page, HERS);
    await comeBack(page);
    await eventually(page.locator(".figure")).toHaveText(income({ realReturn: 0.02 }));
    await deploy();
    await comeBack(page);
    await eventually(page.locator(".answer")).toContainText(UPDATED);
    await fill(page, { "Tu edad": "50" });
    await eventually(page.locator(".figure, .finding:visible")).toHaveCount(0);
    expect(decodeURIComponent(await page.locator(".contact").getAttribute("href"))).not.toContain(
      "La calculadora dice",
    );
    await page.getByRole("button", { name: "Ver la cifra de hoy" }).click();
    await eventually(page.locator(".figure")).toHaveText(income({ age: 50 }));
  });

  it.each([
    ["its button", (page) => page.getByRole("button", { name: "Imprimir" }).click()],
    ["the keyboard", (page) => page.keyboard.press("Control+p")],
  ])("prints by %s only on today's tariff", async (_, print) => {
    for (const isDeployed of [false, true]) {
      const { page, deploy } = await openEarlier("/");
      await fill(page, HERS);
      if (isDeployed) await deploy();
      await print(page);
      if (isDeployed) await eventually(page.locator(".answer")).toContainText(UPDATED);
      await expect.poll(() => page.evaluate(() => window.prints)).toBe(isDeployed ? 0 : 1);
    }
  });

  it("prints offline, where it cannot know", async () => {
    const { page, deploy } = await openEarlier("/");
    await deploy();
    await page.context().setOffline(true);
    await page.getByRole("button", { name: "Imprimir" }).click();
    await expect.poll(() => page.evaluate(() => window.prints)).toBe(1);
  });

  it("sends no old figure from a widget, which keeps what was typed over its host's values", async () => {
    const { page, deploy } = await openEarlier(
      hostPage(SCRIPT + HER_WIDGET.replace(" id", ` cta-url="${hostPage("")}" id`)),
    );
    const widget = frameOf(page);
    await fill(widget, { "Tu edad": "50" });
    await eventually(widget.locator(".figure")).toHaveText(income({ age: 50, realReturn: 0.02 }));
    await deploy();
    await widget.locator("a.primary").click();
    await eventually(widget.locator(".answer")).toContainText(UPDATED);
    expect([page.context().pages().length, await heard(page, "cta")]).toEqual([1, []]);
    await widget.getByRole("button", { name: "Ver la cifra de hoy" }).click();
    await eventually(widget.locator(".figure")).toHaveText(income({ age: 50 }));
    await widget.locator("a.primary").click();
    await expect.poll(() => heard(page, "cta")).toMatchObject([{ detail: { version, input: { age: 50 } } }]);
  });

  it("stops a tool too", async () => {
    const page = await open("/herramientas/reservas/", {
      before: (tab) => tab.route("**/version.json", (route) => route.fulfill({ json: { version: "later" } })),
    });
    await eventually(page.locator(".answer")).toContainText(UPDATED);
  });
});
