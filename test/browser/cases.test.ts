import { expect, it } from "vitest";
import { DOLLARS, ledgerOf } from "../engine/calculations/illustration-ledger.ts";
import { origin } from "../support/api.ts";
import {
  about,
  eventually,
  fill,
  HER,
  HER_LINK,
  inBrowser,
  PHONE,
  showDetails,
  violationsOn,
} from "../support/browser.ts";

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
    await showDetails(page);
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

  it("sets aside the case that she had not kept, with her birth date, and gives it back after a reload", async () => {
    const page = await withThree({});
    await page.getByText("Más opciones").click();
    await fill(page, { Pesos: true, "Usar mi cumpleaños exacto": true, "Fecha de nacimiento": "03/04/1990" });
    await fill(page, { "Ahorro por mes": "123.456" });
    await eventually(page).toHaveURL(/monthlyPremium=123456/);
    const figure = await page.locator(".figure").textContent();
    for (const kept of [0, 2]) {
      await tap(page, `Abrir el caso ${kept + 1}`);
      await eventually(page.locator(".figure")).toHaveText(INCOMES[kept]);
    }
    await eventually(page).toHaveURL(/^[^%]*plan=dollars/);
    expect(page.url()).not.toMatch(/1990|123456/);
    await page.reload();
    await page.getByRole("button", { name: "Volver al caso que no había guardado" }).dblclick();
    await eventually(page.locator(".figure")).toHaveText(figure);
    await eventually(page.getByLabel("Fecha de nacimiento")).toHaveValue("03/04/1990");
    await eventually(page.locator(".way-back")).toHaveCount(0);
  });

  it("shows the partner's age and the guarantee in old age, and on paper what they share under each", async () => {
    const partners = [40, 60].map((age) => `${HER_LINK.slice(1)}&partner=true&survivorSex=male&survivorAge=${age}`);
    const page = await open(`${HER_LINK}&${new URLSearchParams({ case1: partners[0], case2: partners[1] })}`, {
      viewport: PHONE,
    });
    const row = (label) =>
      page.locator(".cases tr", { has: page.locator("th", { hasText: label }) }).locator("td:visible");
    await eventually(row(/^Pareja/)).toHaveText(["Hombre de 40 años", "Hombre de 60 años"]);
    const guaranteed = (survivorAge) =>
      ledgerOf({ ...HER, survivorSex: "male", survivorAge, survivorShare: 0.7 }).incomeAfter(20).guaranteed;
    await eventually(row("Más adelante, con el interés mínimo")).toHaveText(
      [40, 60].map((age) => `${about(guaranteed(age))} a los 80`),
    );
    await eventually(row("Ahorro por mes")).toHaveText(["$ 80.000"]);
    await page.emulateMedia({ media: "print" });
    await eventually(row("Ahorro por mes")).toHaveText(["$ 80.000", "$ 80.000"]);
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
    const example = await open("/");
    await showDetails(example);
    await eventually(example.getByRole("button", { name: "Guardar este caso" })).toBeDisabled();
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
