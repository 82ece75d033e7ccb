import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { By, Key } from "selenium-webdriver";
import { beforeEach, expect, it, onTestFinished } from "vitest";
import { ledgerOf } from "../engine/calculations/illustration-ledger.ts";
import { ask, origin } from "../support/api.ts";
import { about, HER, HER_LINK, inPesos, OFFERS_LINK, TOOLS } from "../support/browser.ts";
import { COMPARING_MS, expectWorkersCents, expectWorkersCentsInTools } from "../support/engine-cases.ts";
import { HER_WIDGET, SCRIPT, sandboxed, useHostSite } from "../support/host-site.ts";
import { pensionPlans, workbook } from "../support/publishers.ts";
import { male } from "../support/table-samples.ts";
import { inOtherBrowsers } from "../support/webdriver.ts";

const herIncome = (change) => about(ledgerOf({ ...HER, ...change }).income.projected);

inOtherBrowsers("the quote, the tools and the widget", (browser) => {
  const hostPage = useHostSite();
  const find = (selector) => browser().findElement(By.css(selector));
  const inPage = (read, ...values) => expect.poll(() => browser().executeScript(read, ...values), { timeout: 20_000 });
  const textOf = (selector) =>
    inPage((wanted) => document.querySelector(wanted)?.textContent.replace(/\s/g, " "), selector);
  const styleOf = (selector, property) =>
    inPage((wanted, name) => getComputedStyle(document.querySelector(wanted))[name], selector, property);
  async function retype(selector, text) {
    // WebKit's driver does not scroll to a field that is partly in view, and then cannot click its centre.
    await browser().executeScript(
      (wanted) => document.querySelector(wanted).scrollIntoView({ block: "center" }),
      selector,
    );
    await find(selector).click();
    await find(selector).sendKeys(Key.END, Key.BACK_SPACE.repeat(12), text);
  }

  async function enterWidget() {
    await inPage(() => window.heard.map(({ name }) => name)).toEqual(["ready", "quote"]);
    const frame = await browser().executeScript(() =>
      document.querySelector("vitalicia-quote").shadowRoot.querySelector("iframe"),
    );
    await browser().switchTo().frame(frame);
    await textOf(".figure").toBe("$ 79.700");
  }

  beforeEach(async () => {
    await browser().get(`${origin}/glosario/`);
    await browser().executeScript(() => sessionStorage.clear());
  });

  it("gives the cents of workerd, in seeded cases and in each tool", { timeout: COMPARING_MS }, async () => {
    const evaluate = (run, argument) => browser().executeScript(`return (${run})(arguments[0])`, argument);
    await expectWorkersCents(evaluate);
    await expectWorkersCentsInTools(evaluate);
  });

  it("opens a shared quote, with its colours and charts, and follows what is typed", async () => {
    await browser().get(origin + HER_LINK);
    await textOf(".figure").toBe("$ 79.700");
    await styleOf(".answer", "backgroundColor").toBe("rgb(14, 90, 85)");
    await styleOf(".contact", "backgroundColor").toBe("rgb(14, 90, 85)");
    await styleOf(".box", "borderTopColor").toBe("rgb(124, 133, 129)");
    await styleOf("[name=sex]:checked + span", "backgroundColor").toBe("rgb(216, 227, 223)");
    await inPage(() => document.querySelectorAll(".range-chart .projected polyline").length).toBe(2);

    await retype("#monthlyPremium", "125000");
    await inPage(() => document.querySelector("#monthlyPremium").value).toBe("125.000");
    await browser().executeScript(() => scrollTo(0, 0));
    await find("[name=sex][value=male]").click();
    await textOf(".figure").toBe(herIncome({ monthlyPremium: 125000, sex: "male" }));
    await inPage(() => location.hash).toContain("monthlyPremium=125000");
  });

  it("opens the contract of a released link, to the cent, and ranks offers", async () => {
    await browser().get(`${origin}/#v=1&goal=income&income=1000&age=35&sex=male`);
    await textOf(".figure").toBe("$ 252,66");
    await browser().get(origin + OFFERS_LINK);
    await inPage(() => document.querySelectorAll(".ranking > li").length).toBe(3);
  });

  it.each(TOOLS)("answers the example of %s, with a chart", async (slug) => {
    await browser().get(`${origin}/herramientas/${slug}/`);
    await textOf(".figure").toMatch(/\d/);
    await inPage(() => document.querySelectorAll(".chart svg").length).toBeGreaterThan(0);
  });

  it.each(["xlsx", "xls", "ods"])("prices the table picked from an .%s workbook", async (kind) => {
    const folder = mkdtempSync(join(tmpdir(), "vitalicia-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "book"), workbook({ Planes: pensionPlans }, kind));
    await browser().get(`${origin}/herramientas/tabla-propia/`);
    await find("#table-file").sendKeys(join(folder, "book"));
    await textOf("#table-file-notes").toBe("El archivo tiene 3 tablas. Elegí una.");
    await find("[name=sex][value=male]").click();
    await retype("#age", "65");
    await find("option[value='table 2']").click();
    const { results } = await ask("annuity-amount", { sex: "male", age: 65, fund: 30000000, table: { male } });
    await textOf(".figure").toBe(inPesos(results[0].income).replace(/\s/g, " "));
  });

  it("quotes a payroll from a workbook", async () => {
    await browser().get(`${origin}/empresas/`);
    await find("#payroll-file").sendKeys(resolve("test/fixtures/rows/payroll.xlsx"));
    await retype("#employerRate", "3");
    await retype("#employeeRate", "0");
    await textOf(".file-columns").toContain("15 de marzo de 1980");
    await textOf(".left-out").toContain("Muñoz José");
  });

  it("fits the widget in a host's sidebar, in its colour and theme, and tells the host", async () => {
    const widget = HER_WIDGET.replace(">", ' color="#c2185b" theme="dark">');
    await browser().get(hostPage(`${SCRIPT}<div style="width: 280px">${widget}</div>`));
    await enterWidget();
    await styleOf(".embed", "backgroundColor").toBe("rgb(28, 35, 36)");
    await styleOf("a.primary", "backgroundColor").toBe("rgb(194, 24, 91)");
    await retype("#age", "50");
    await textOf(".figure").toBe(herIncome({ age: 50 }));
    await inPage(() => innerHeight - Math.ceil(document.querySelector(".embed").getBoundingClientRect().height)).toBe(
      0,
    );
    await inPage(() => innerHeight).toBeLessThanOrEqual(700);
    await browser().switchTo().defaultContent();
    await inPage(() => window.heard.at(-1).detail.input?.age).toBe(50);
  });

  it("runs the widget inside a site builder's sandbox", async () => {
    await browser().get(hostPage(sandboxed(hostPage(SCRIPT + HER_WIDGET))));
    await browser().switchTo().frame(0);
    await enterWidget();
    await styleOf("a.primary", "backgroundColor").toBe("rgb(14, 90, 85)");
  });
});
