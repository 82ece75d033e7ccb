import { expect, it } from "vitest";
import { origin } from "../support/api.ts";
import { eventually, fill, HER_LINK, inBrowser } from "../support/browser.ts";

const link = (page, name) => page.getByRole("link", { name, exact: true });

inBrowser("what is typed lasts for the visit", (open) => {
  const openHers = async (options?) => {
    const page = await open(HER_LINK, options);
    await eventually(page.locator(".figure")).toHaveText("$ 79.700");
    return page;
  };

  it("pasted rows outlast a change of language, with the same meaning", async () => {
    const page = await open("/herramientas/estado-de-cuenta/");
    await fill(page, {
      "Inicio de la póliza": "1/1/2023",
      "Fondo antes del primer mes": "6.000",
      "Tasas mensuales": "mar-25\t2,03%\t5,05%",
      "Aportes y retiros": "31/03/2025; prima; 1.000",
    });
    // 6,000 × (1 + 0.7 × 0.0505) + 900
    await eventually(page.locator(".figure")).toHaveText("$ 7.112,10");
    await link(page, "English").click();
    await eventually(page.locator(".figure")).toHaveText("ARS 7,112.10");
    await eventually(page.getByLabel("Payments and withdrawals", { exact: true })).toHaveValue(
      "31/03/2025; prima; 1,000",
    );
  });

  it("a refused quote stays refused in the other language, and after a reload", async () => {
    const page = await openHers();
    await fill(page, { "Ahorro por mes": "90.000", "Tu edad": "70" });
    await eventually(page.locator(".field .error")).toBeVisible();
    expect(page.url()).toBe(`${origin}/`);
    await link(page, "English").click();
    await page.waitForURL("**/en/");
    await page.reload();
    await eventually(page.getByLabel("Monthly saving", { exact: true })).toHaveValue("90,000");
    await eventually(page.locator(".field .error")).toBeVisible();
    await eventually(page.locator(".figure")).toHaveCount(0);
  });

  it("the quote is there on coming back by the menu, with what its link leaves out", async () => {
    const page = await openHers();
    await page.getByText("Más opciones").click();
    await fill(page, { "Usar mi cumpleaños exacto": true, "Fecha de nacimiento": "03/04/1990", Dólares: true });
    await fill(page, { "Ahorro por mes": "1.250" });
    await eventually(page).toHaveURL(/monthlyPremium=1250/);
    const figure = await page.locator(".figure").textContent();
    await link(page, "Método").click();
    await link(page, "Cotizar").click();
    await eventually(page.locator(".figure")).toHaveText(figure);
    await eventually(page).toHaveURL(/monthlyPremium=1250/);
    await link(page, "English").click();
    await eventually(page.getByLabel("Date of birth")).toHaveValue("03/04/1990");
    await fill(page, { Pesos: true });
    await eventually(page.getByLabel("Monthly saving", { exact: true })).toHaveValue("80,000");
  });

  it("going back to an earlier address undoes nothing that was typed since", async () => {
    const page = await openHers();
    await link(page, "Método").click();
    await link(page, "Cotizar").click();
    await eventually(page.locator(".figure")).toHaveText("$ 79.700");
    await fill(page, { "Ahorro por mes": "800.000" });
    await eventually(page.locator(".figure")).toHaveText("$ 797.000");
    // `goBack` ends at any change of address, so the page must have written its own first.
    await eventually(page).toHaveURL(/monthlyPremium=800000/);
    await page.goBack();
    await page.waitForURL("**/metodo/");
    await page.goBack();
    await eventually(page.locator(".figure")).toHaveText("$ 797.000");
  });

  it("someone else's link comes before it", async () => {
    const page = await openHers();
    await link(page, "Método").click();
    await page.goto(`${origin}/#v=1&goal=fund&fund=81500&age=65&sex=male`);
    await eventually(page.locator(".figure")).toHaveText("$ 521,32");
  });

  it("it stays in the tab alone, and an example is not kept", async () => {
    const page = await open("/");
    await fill(page, { Dólares: true });
    await eventually(page.locator(".figure")).toContainText("US$");
    expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
    await fill(page, { "Tu edad": "33", "Ahorro por mes": "100", Mujer: true });
    await eventually(page).toHaveURL(/age=33/);
    expect(await page.context().storageState()).toEqual({ cookies: [], origins: [] });
    const other = await page.context().newPage();
    await other.goto(origin);
    await eventually(other.getByLabel("Tu edad")).toHaveValue("");
  });

  it("a browser that refuses to keep anything still quotes", async () => {
    const refuse = () => Object.defineProperty(window, "sessionStorage", { get: () => JSON.parse("refused") });
    const page = await openHers({ before: (tab) => tab.addInitScript(refuse) });
    await eventually(link(page, "English")).toHaveAttribute("href", /v=5/);
    await link(page, "English").click();
    await eventually(page.locator(".figure")).toHaveText("ARS 79,700");
  });
});
