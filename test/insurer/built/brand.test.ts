import { expect, inject, it, test } from "vitest";
import { ask, origin } from "../../support/api.ts";
import {
  eventually,
  fill,
  HER,
  HER_LINK,
  inBrowser,
  PHONE,
  recordRequests,
  violationsOn,
} from "../../support/browser.ts";
import { auditSite, pagesSaying } from "../../support/site-audit.ts";

const LEGAL = "Ficticia Retiro es una aseguradora inventada y no vende nada.";
const MAROON = "rgb(138, 21, 56)";

test("every link leads somewhere, and every page has its logo and notice and none of what it hides", async () => {
  const pages = await auditSite({ origin, checkout: inject("checkout") });
  expect(pages.size).toBeGreaterThan(500);
  for (const [path, page] of pages) {
    const isEnglish = path.startsWith("/en/");
    expect(page.querySelector(".masthead .logo").getAttribute("alt"), path).toBe("Ficticia Retiro");
    expect(page.querySelector(".legal").textContent).toContain(isEnglish ? "is an invented insurer" : LEGAL);
    expect(page.querySelector(".colophon nav").textContent).toContain(isEnglish ? "Privacy" : "Privacidad");
  }
  const hidden = /plazo fijo|bank deposit|Es justa|offer fair|ni usamos cookies|set no cookies/i;
  // The API keeps every route and field, so its reference still describes them.
  expect(pagesSaying(pages, hidden)).toEqual(["/api/", "/en/api/"]);
  expect((await fetch(`${origin}/herramientas/oferta-justa/`)).status).toBe(404);
  expect(pages.get("/").querySelector("h1").textContent).toBe("Tu retiro, en números");
  expect(pages.get("/privacidad/").querySelector("main table").textContent).toContain("Mientras cotizás");
});

inBrowser("the example insurer's brand", (open) => {
  const KINDS = [
    HER_LINK,
    `${HER_LINK}&view=contract&tariff=2026-06&day=2026-06-02`,
    "/comparar/mujer/45/",
    "/herramientas/proyeccion/",
    "/privacidad/",
    "/tablas/ficticia-rentas/",
    "/embed/#theme=auto&chart=fund",
  ];
  it.each(KINDS)("%s meets WCAG 2.2 AA in light and dark, and fits a phone", async (path) => {
    const page = await open(path, { viewport: PHONE });
    await eventually(page.locator("[aria-busy=true]")).toHaveCount(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      expect(await violationsOn(page)).toEqual([]);
    }
  });

  it("colours the figure, the charts and the widget, and prints the logo and the notice", async () => {
    const [page, widget] = [await open(HER_LINK), await open("/embed/")];
    for (const each of [page, widget]) {
      await eventually(each.locator(".answer")).toHaveCSS("background-color", MAROON);
      await eventually(each.getByRole("heading", { level: 1 })).toHaveText("Tu retiro, en números");
    }
    await eventually(page.locator(".projected polyline").first()).toHaveCSS("stroke", MAROON);
    await eventually(page.locator(".lifespans .own rect").first()).toHaveCSS("fill", MAROON);
    await page.emulateMedia({ media: "print" });
    for (const each of [page, widget]) {
      await eventually(each.getByRole("img", { name: "Ficticia Retiro" })).toBeVisible();
      await eventually(each.getByText(LEGAL)).toBeVisible();
    }
  });

  it("sends its form the case as plain values, and none of an example", async () => {
    const page = await open("/");
    const form = page.getByRole("link", { name: "Quiero que me asesoren" });
    const sent = async () => Object.fromEntries(new URL(await form.getAttribute("href")).searchParams);
    expect(await sent()).toEqual({ origen: "cotizador" });
    await fill(page, { "Ahorro por mes": "80.000", "Tu edad": "42", Mujer: true });
    const [{ income }] = (await ask("illustration", HER)).results;
    await expect.poll(sent).toEqual({
      origen: "cotizador",
      edad: "42",
      sexo: "female",
      retiro: "60",
      aporte: "80000",
      renta: income.projected,
      moneda: "ARS",
      tarifa: "2026-12",
      summary: expect.stringContaining("Mujer de 42 años"),
      link: expect.stringContaining("age=42"),
    });
  });

  it("tells its analytics of each quote and lead, and of no example", async () => {
    const page = await open("/");
    await page.context().route("https://www.ficticia.example/**", (route) => route.fulfill({ body: "" }));
    const told = () => page.evaluate(() => window.dataLayer);
    await fill(page, { "Ahorro por mes": "80.000", "Tu edad": "42" });
    await eventually(page.locator(".answer .example")).toBeVisible();
    expect(await told()).toEqual([]);
    await fill(page, { Mujer: true });
    const quote = { event: "retirement_quote", plan: "pesos", tariff: "2026-12" };
    await expect.poll(told).toEqual([quote]);
    await page.getByRole("link", { name: "Quiero que me asesoren" }).click();
    await expect.poll(told).toEqual([quote, { ...quote, event: "retirement_cta" }]);
  });

  it("sends the widget's own event for the same case, in either view, and runs no analytics in the widget", async () => {
    const listening = (page) =>
      page.addInitScript(() => document.addEventListener("vitalicia:quote", ({ detail }) => (window.told = detail)));
    const [contract, illustration] = [await ask("quote", { ...HER, lang: "es" }), await ask("illustration", HER)];
    const toldAt = async (link) => {
      const page = await open(link, { before: listening });
      return (await page.waitForFunction(() => window.told)).jsonValue();
    };
    const today = await toldAt(HER_LINK);
    const fixed = await toldAt(`${HER_LINK}&view=contract`);
    for (const told of [today, fixed])
      expect(told).toMatchObject({ tariff: "2026-12", link: expect.stringContaining("age=42") });
    expect(today.illustration.results[0].income).toEqual(illustration.results[0].income);
    expect(fixed.contract.route).toBe("quote");
    expect(fixed.contract.results[0]).toEqual(contract.results[0]);
    expect([today.contract, fixed.illustration]).toEqual([undefined, undefined]);
    const addresses = [];
    await eventually((await open("/embed/", { before: recordRequests(addresses) })).locator(".figure")).toBeVisible();
    expect(addresses.filter((address) => address.includes("analytics"))).toEqual([]);
  });
});
