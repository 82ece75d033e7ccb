import { gzipSync } from "node:zlib";
import AxeBuilder from "@axe-core/playwright";
import { chromium, expect as expectOfPlaywright } from "@playwright/test";
import { afterAll, afterEach, beforeAll, describe } from "vitest";
import { origin } from "./api.ts";
import { browserPath } from "./find-browser.ts";

/** Waits for what it asserts of a page. */
export const eventually = expectOfPlaywright.configure({ timeout: 20_000 });

export const PHONE = { width: 360, height: 740 };
export const SMALL_SCREEN = { width: 390, height: 844 };
export const DESKTOP = { width: 1280, height: 900 };

export const HER = { sex: "female", age: 42, retirementAge: 60, monthlyPremium: 80000 };
export const HER_LINK = "/#v=2&plan=pesos&goal=monthlyPremium&monthlyPremium=80000&age=42&retirementAge=60&sex=female";

export const OFFERS_LINK = [
  "/herramientas/oferta-justa/#v=1&plan=pesos&sex=male&age=65&partner=true&survivorSex=female&survivorAge=63&fund=30000000",
  "offerA=true&nameA=Sur&incomeA=178000&survivorShareA=0%25&riseA=never",
  "offerB=true&nameB=Norte+%26+Co&incomeB=174000&survivorShareB=0%25&riseB=never&guaranteeYearsB=10",
  "offerC=true&incomeC=155000&survivorShareC=70%25&riseC=never&interest=4%25&table=iam-1996%2Ccso-2001",
].join("&");

/** Those that open on an example's result. */
export const TOOLS = [
  "oferta-justa",
  "retiro-programado",
  "proyeccion",
  "estado-de-cuenta",
  "precio-de-una-renta",
  "reservas",
  "cambio-de-tabla",
  "aumentos",
  "seguro-de-vida",
  "recargo-de-seguridad",
];

const QUICK_AND_OFFLINE = [
  "--disable-gpu",
  // The full browser would build its address bar for every page. This list replaces Playwright's own.
  "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,PaintHolding,HttpsUpgrades,OptimizationHints,NetworkTimeServiceQuerying,MediaRouter,AimEnabled,PreconnectToSearch",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

/** The address of any page's engine. */
export const ENGINE = /\/engine\/\w+\.js$/;
const INLINE_ENGINE = /<script id="engine">.+?<\/script>/s;

/** Takes out the engine that the quote page carries, so that it must ask for the engine's file. */
export function withoutInlineEngine(scope) {
  return scope.route(
    ({ pathname, origin: its }) => its === origin && ["/", "/en/"].includes(pathname),
    async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: (await response.text()).replace(INLINE_ENGINE, "") });
    },
  );
}

async function takeEngineOut(context) {
  await withoutInlineEngine(context);
  await context.route(ENGINE, (route) => route.abort());
}

/**
 * A suite whose tests get `open(address, options)`. Any script error or blocked resource fails the test.
 * With `withoutEngine`, the page's engine fails to load, and so it asks the API.
 */
export function inBrowser(name, suite) {
  describe.skipIf(!browserPath)(name, () => {
    let browser: Awaited<ReturnType<typeof chromium.launch>>;
    const faults = [];
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath: browserPath, args: QUICK_AND_OFFLINE });
    });
    afterEach(async () => {
      for (const context of browser.contexts()) await context.close();
      eventually(faults.splice(0)).toEqual([]);
    });
    afterAll(() => browser.close());

    suite(async (address, { before, expectsBlocking, expectsErrors, withoutEngine, ...options } = {}) => {
      const context = await browser.newContext({
        viewport: DESKTOP,
        timezoneId: "America/Argentina/Buenos_Aires",
        ...options,
      });
      const page = await context.newPage();
      page.on("pageerror", (error) => expectsErrors || faults.push(error.message));
      page.on("console", (message) => {
        if (!expectsBlocking && message.text().includes("Content Security Policy")) faults.push(message.text());
      });
      if (withoutEngine) await takeEngineOut(context);
      await before?.(page);
      await page.goto(new URL(address, origin).href);
      return page;
    });
  });
}

/** Fills a form by its labels: text is typed or chosen, and `true` ticks. */
export async function fill(scope, answers) {
  for (const [label, answer] of Object.entries(answers)) {
    const control = scope.getByLabel(label, { exact: true });
    // A list's box for pasting is folded away under its row fields.
    await control.evaluate((element) => element.closest(".pasting")?.setAttribute("open", ""));
    // A click can miss a frame of another origin that has just been scrolled or resized.
    if (answer === true) await eventually(() => control.check()).toPass();
    else if (await control.evaluate(({ tagName }) => tagName === "SELECT")) await control.selectOption(answer);
    else await control.fill(answer);
  }
}

/** Opens the quote page's last fold, which has the other tables, the kept cases, the contract and the working. */
export async function showDetails(page) {
  await eventually(page.locator(".links button")).toBeEnabled();
  if (!(await page.locator(".more-details[open]").count())) await page.locator(".more-details > summary").click();
}

export async function showContract(page) {
  await showDetails(page);
  await page.getByRole("button", { name: /Ver el contrato|See the contract/ }).click();
}

/** A what-if's button, once those that are folded away are in sight. */
export async function whatIfOn(page, name) {
  await page.locator(".what-ifs details").evaluate((fold) => fold.setAttribute("open", ""));
  return page.locator(".what-ifs").getByRole("button", { name });
}

/** The API's "1234.50" as a Spanish page writes it, made without Intl. */
export function inPesos(amount) {
  const [whole, cents] = amount.split(".");
  return `$ ${whole.replace(/\B(?=(\d{3})+$)/g, ".")}${cents ? `,${cents}` : ""}`;
}

/** An estimate as a Spanish page writes it: three digits, and whole pesos or dollars. */
export function about(amount) {
  return inPesos(String(Math.round(amount < 100 ? amount : Number(Number(amount).toPrecision(3)))));
}

/** Collects every address a page asks for. */
export function recordRequests(addresses) {
  return (page) => page.on("request", (request) => addresses.push(request.url()));
}

export async function gzippedSize(addresses) {
  const files = await Promise.all([...new Set(addresses)].map(async (address) => (await fetch(address)).arrayBuffer()));
  return files.reduce((total, file) => total + gzipSync(file).length, 0);
}

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

export async function violationsOn(page) {
  const { violations } = await new AxeBuilder({ page }).withTags(WCAG_22_AA).analyze();
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
