import { expect, it } from "vitest";
import { origin } from "../support/api.ts";
import {
  eventually,
  HER_LINK,
  inBrowser,
  OFFERS_LINK,
  PHONE,
  recordRequests,
  showDetails,
  TOOLS,
  violationsOn,
} from "../support/browser.ts";

const QUOTES = [
  "/",
  "/en/",
  `${HER_LINK}&need=400000&pension=300000&pensionAge=65&rent=20000&rentAge=60`,
  `${HER_LINK.replace("v=2", "v=3")}&view=contract&if.termYears=20`,
  "/#v=2&goal=fund&fund=45000000&age=65&sex=male&partner=true&survivorSex=female&survivorAge=61",
];
const CALCULATORS = [...QUOTES, OFFERS_LINK, ...TOOLS.map((slug) => `/herramientas/${slug}/`)];
const OTHERS = [
  "/embed/#theme=auto&chart=income&plan=pesos,dollars",
  "/comparar/",
  "/comparar/mujer/60/",
  "/en/compare/man/70/dollars/",
  "/profesionales/",
  "/graficos-actuariales/",
  "/tablas/",
  "/tablas/iam-1996/",
  "/herramientas/",
  "/herramientas/tabla-propia/",
  "/empresas/",
  "/herramientas/valuacion-de-cartera/",
  "/metodo/",
  "/glosario/",
  "/insertar/",
  "/api/",
  "/no-existe/",
];

/** The first few folds stand for the rest, which are built alike. */
function unfold(page) {
  return page.evaluate(() => {
    const limit = location.pathname.startsWith("/tablas/") ? 1 : 5;
    for (const details of [...document.querySelectorAll("details")].slice(0, limit)) details.open = true;
  });
}

inBrowser("every kind of page, on a phone", (open) => {
  it.each([...CALCULATORS, ...OTHERS])("%s meets WCAG 2.2 AA, fits 360 px and asks no other origin", async (path) => {
    const addresses = [];
    const page = await open(path, { viewport: PHONE, before: recordRequests(addresses) });
    if (CALCULATORS.includes(path)) {
      await eventually(page.locator(".figure")).toBeVisible();
      if (/^\/herramientas\/.*\/$/.test(path)) await eventually(page.locator(".chart svg").first()).toBeVisible();
      if (QUOTES.includes(path)) await showDetails(page);
      await page.locator(".working summary").first().click();
      await eventually(page.locator(".formula").first()).toBeVisible();
    }
    if (path.startsWith("/embed/")) await eventually(page.locator(".range-chart")).toBeVisible();
    await unfold(page);
    expect(await violationsOn(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);
    expect(addresses.filter((address) => !address.startsWith(origin))).toEqual([]);
  });

  it.each([
    "/#v=1&monthlyPremium=5000&age=70&sex=male",
    "/#v=1&monthlyPremium=5000&age=30&sex=male",
    "/",
    HER_LINK,
    "/comparar/",
    "/comparar/mujer/45/",
    "/embed/#theme=auto&chart=fund",
    OFFERS_LINK,
    "/en/tools/book-valuation/",
  ])("%s meets it in the dark too", async (path) => {
    const page = await open(path, { colorScheme: "dark" });
    await eventually(page.locator(".figure, .error, .chart").filter({ visible: true }).first()).toBeVisible();
    expect(await violationsOn(page)).toEqual([]);
  });
});
