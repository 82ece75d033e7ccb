import { expect, it } from "vitest";
import { DOLLARS, ledgerOf } from "../engine/calculations/illustration-ledger.ts";
import { origin } from "../support/api.ts";
import { about, eventually, fill, HER, HER_LINK, inBrowser, PHONE, violationsOn } from "../support/browser.ts";

const INCOMES = [
  about(ledgerOf(HER).income.projected),
  about(ledgerOf({ ...HER, retirementAge: 65 }).income.projected),
  `US${about(ledgerOf({ ...HER, retirementAge: 65, monthlyPremium: 100 }, DOLLARS).income.projected)}`,
];
const incomesOn = (page) => eventually(page.locator(".cases .got tr:first-child td"));
const tap = (page, name) => page.getByRole("button", { name }).click();

inBrowser("cases side by side", (open) => {
  async function withThree(options) {
    const page = await open(HER_LINK, options);
    for (const [kept, change] of [
      {},
      { "Edad de retiro": "65" },
      { Dólares: true, "Ahorro por mes": "100" },
    ].entries()) {
      await fill(page, change);
      await page.getByRole("button", { name: "Guardar este caso" }).dblclick();
      await incomesOn(page).toHaveText(INCOMES.slice(0, kept + 1));
    }
    return page;
  }

  it("keeps three, marks what differs, compares no currencies, and opens them all from one link", async () => {
    const page = await withThree({ viewport: PHONE, permissions: ["clipboard-read", "clipboard-write"] });
    await eventually(page.locator(".differs th")).toHaveText([
      /^Plan/,
      /^Edad de retiro/,
      /^Ahorro por mes/,
      /^Supuestos/,
    ]);
    await eventually(page.locator(".cases caption")).toContainText("no se pueden comparar");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      expect(await violationsOn(page)).toEqual([]);
    }
    await fill(page, { "Tu edad": "" });
    await eventually(page.locator(".figure")).toHaveCount(0);
    await tap(page, "Copiar su enlace");
    await incomesOn(await open(await page.evaluate(() => navigator.clipboard.readText()))).toHaveText(INCOMES);
    await fill(page, { "Tu edad": "43" });
    await eventually(page.locator(".cases")).toContainText("Ya tenés tres");
    await eventually(page).toHaveURL(/age=43.*case3=/);
    await incomesOn(await open(page.url())).toHaveText(INCOMES);
  });

  it("opens one, removes one and brings it back, and outlasts a reload and another link", async () => {
    const page = await withThree({});
    await tap(page, "Abrir el caso 1");
    await eventually(page.locator(".figure")).toHaveText(INCOMES[0]);
    await page.getByRole("button", { name: "Quitar el caso 2" }).dblclick();
    await incomesOn(page).toHaveText([INCOMES[0], INCOMES[2]]);
    await tap(page, "Recuperar el caso");
    await page.reload();
    await incomesOn(page).toHaveText(INCOMES);
    await page.goto(`${origin}/en/#v=2&monthlyPremium=5000&age=30&sex=male`);
    await eventually(page.locator(".cases thead th")).toHaveText(["Case 1", "Case 2", "Case 3"]);
  });

  it("prints them alone, on one page", async () => {
    const page = await withThree({ before: (tab) => tab.addInitScript(() => (window.print = () => {})) });
    await tap(page, "Imprimir los casos");
    await eventually(page.locator("html")).toHaveClass(/printing-cases/);
    await page.emulateMedia({ media: "print" });
    await eventually(page.locator(".figure")).toBeHidden();
    await eventually(page.locator(".cases").getByText(/Versión/)).toBeVisible();
    expect((await page.pdf({ format: "Letter" })).toString("latin1").match(/\/Type\s*\/Page\b/g)).toHaveLength(1);
    await eventually(page.locator("html")).not.toHaveClass(/printing-cases/);
  });

  it("keeps no example, and says why a case has no figure", async () => {
    await eventually((await open("/")).getByRole("button", { name: "Guardar este caso" })).toBeDisabled();
    const kept = new URLSearchParams({
      case1: HER_LINK.slice(1).replace("pesos", "euros"),
      case2: "<b>",
      case3: HER_LINK.slice(1).replace("age=42", "age=70"),
    });
    await incomesOn(await open(`${HER_LINK}&${kept}`)).toHaveText([
      /^Falta completar: ahorro por mes/,
      /^Falta completar/,
      /no puede ser menor/,
    ]);
  });
});
