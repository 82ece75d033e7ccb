import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { ledgerOf } from "../engine/calculations/illustration-ledger.ts";
import { about, eventually, fill, inBrowser, inPesos, PHONE, violationsOn } from "../support/browser.ts";
import { cellsIn, joined } from "../support/rows.ts";

const PAYROLL = [
  ["Legajo", "Nombre", "Sexo", "Edad", "Sueldo", "Antigüedad", "Categoría"],
  ["1", "Ibáñez", "F", "30", "1000000", "1", "Operario"],
  ["2", "<b>Peña</b>", "M", "52", "1500000", "10", "operario"],
  ["3", "Ruiz", "F", "40", "2000000", "4", "Analista"],
  ["4", "Sosa", "M", "28", "2400000", "0", "Analista"],
  ["5", "Vera", "F", "55", "6000000", "20", "Gerente"],
  ["6", "Zárate", "M", "66", "1200000", "30", "Operario"],
];
const figureOn = (page) => eventually(page.locator(".answer .figure"));
const pesos = (amount) => inPesos(amount.toFixed(2));
const choose = (page, rows = PAYROLL) =>
  page.setInputFiles("#payroll-file", { name: "n.csv", mimeType: "text/csv", buffer: Buffer.from(joined(rows)) });
const type = async (page, texts) => {
  for (const [id, text] of Object.entries(texts)) await page.locator(`#${id}`).fill(text);
};
const pagesOf = async (page) => (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type\s*\/Page\b/g);

// Operarios are paid the general 3%, analysts 5% and the manager 8%. The man of 66 is not quoted.
const BY_CATEGORY = 0.03 * 2_500_000 + 0.05 * 4_400_000 + 0.08 * 6_000_000;

inBrowser("an employer's design", (open) => {
  async function byCategory(options?) {
    const page = await open("/empresas/", {
      ...options,
      before: (tab) => tab.addInitScript(() => (window.print = () => {})),
    });
    await choose(page);
    await type(page, { employerRate: "3", employeeRate: "2" });
    await page.getByText("Categorías, tramos").click();
    await eventually(page.locator("#by option")).toContainText(["Nada", "Sexo", "Categoría"]);
    await page.locator("#by").selectOption("Categoría");
    await type(page, { "categories-0-1": "5", "categories-1-1": "8", "categories-1-2": "6" });
    await figureOn(page).toHaveText(pesos(BY_CATEGORY));
    return page;
  }

  it("prices three categories, then a cap, a match and past service, and restates each", async () => {
    const page = await byCategory({ viewport: PHONE });
    await eventually(page.locator(".restated")).toHaveText(
      "La empresa aporta el 3 % del sueldo (en cambio, Analista 5 %, Gerente 8 %); el empleado, el 2 % (en cambio, Gerente 6 %).",
    );
    await eventually(page.locator(".by-category tbody td:last-child")).toHaveText(
      [75_000, 220_000, 480_000].map(pesos),
    );

    await type(page, { salaryCap: "4.000.000", matchShare: "50", matchUpTo: "4", pastServiceShare: "10" });
    // The match adds 1% to everyone's rate, and 2% to the manager's.
    const premiums = [0.04 * 1e6, 0.04 * 1.5e6, 0.06 * 2e6, 0.06 * 2.4e6, 0.1 * 4e6];
    await figureOn(page).toHaveText(pesos(premiums.reduce((sum, premium) => sum + premium)));
    const past = [1, 10, 4, 0, 20].reduce((sum, years, row) => sum + 0.1 * premiums[row] * 12 * years, 0);
    await eventually(page.locator(".past-service h3")).toHaveText(`Aparte, ${pesos(past)} por única vez`);
    await eventually(page.locator(".restated")).toContainText(
      /más el 50\s% de lo que aporte el empleado, contado hasta el 4/,
    );
    expect(await violationsOn(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
    expect(await pagesOf(page)).toHaveLength(1);
  });

  it("pays each band on its own slice, in whatever order they are typed", async () => {
    const page = await open("/empresas/");
    await choose(page);
    await type(page, { employerRate: "2" });
    await page.getByText("Categorías, tramos").click();
    await fill(page, { "Tramos de sueldo": "5.000.000; 10\n2.000.000; 6" });
    await figureOn(page).toHaveText(pesos(0.02 * 8_500_000 + 0.06 * 3_400_000 + 0.1 * 1_000_000));
    await fill(page, { "Tramos de sueldo": "2.000.000; 10\n2.000.000; 6" });
    await eventually(page.locator("[data-field=bands] .error")).toBeVisible();
  });

  it("sets two designs side by side, prints both, and links to them without the payroll", async () => {
    const page = await byCategory({ permissions: ["clipboard-read", "clipboard-write"] });
    await page.getByRole("button", { name: "Comparar con otro diseño" }).dblclick();
    await type(page, { employerRateB: "4" });
    const row = (label) => eventually(page.locator(".designs tr", { hasText: label }).locator("td"));
    await row("La empresa, por mes").toHaveText([BY_CATEGORY, BY_CATEGORY + 25_000].map(pesos));
    await eventually(page.locator(".designs .differs th")).toHaveText([/^La empresa aporta/]);
    const shareOf = (sex, age, rate) => ledgerOf({ sex, age, monthlyPremium: rate * 1e6 }).income.projected / 1e4;
    const young = (rate) => Math.round((shareOf("female", 30, rate) + shareOf("male", 28, 0.07)) / 2);
    await row("Con menos de 35").toContainText([`${young(0.05)} %`, `${young(0.06)} %`]);
    expect(await pagesOf(page)).toHaveLength(1);

    await page.getByLabel("Diseño B").check();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByText("Descargar la planilla").click(),
    ]);
    expect(cellsIn(readFileSync(await download.path())).Resumen[3][1].v).toBe(BY_CATEGORY + 25_000);

    await page.getByRole("button", { name: "Copiar el enlace del diseño" }).click();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    expect(decodeURIComponent(link)).not.toMatch(/Ibáñez|Vera|6000000/);
    const shared = await open(link.replace("/empresas/", "/en/employers/"));
    await eventually(shared.locator("[data-field=by] .error")).toContainText("Bring a payroll that has that column");
    await choose(shared);
    await eventually(shared.locator(".designs tbody td")).toContainText(["775,000.00", "800,000.00"]);

    await type(page, { employerRateB: "400" });
    await eventually(page.locator("[data-field=employerRateB] .error")).toBeVisible();
    await page.getByRole("button", { name: "Quitar el diseño B" }).click();
    await figureOn(page).toHaveText(pesos(BY_CATEGORY));
  });

  it("says when a category's rates reach nobody, and takes each person's own rate from her row", async () => {
    const page = await byCategory();
    await type(page, { "categories-1-0": "Gerentes" });
    await eventually(page.locator(".qualifiers .warning")).toContainText("no hay nadie de «Gerentes»");

    const own = await open("/empresas/");
    await choose(
      own,
      PAYROLL.slice(0, 4).map((cells, row) => [...cells, ["Aporte empresa %", "3", "6", ""][row]]),
    );
    await figureOn(own).toHaveText(pesos(30_000 + 90_000));
    await eventually(own.locator(".left-out summary")).toHaveText("1 con el porcentaje de la empresa en blanco");
    await type(own, { employerRate: "1" });
    await figureOn(own).toHaveText(pesos(140_000));
  });

  it("prints one employee's page, or a page for each, and nothing of anyone else on it", async () => {
    const page = await byCategory();
    await fill(page, {
      "De lo que aportó la empresa, quien se va conserva": "cliff",
      "Antigüedad para conservar todo": "4",
    });
    await eventually(page.locator(".leavers h3")).toContainText("3 de 5");
    await page.getByText("Una hoja para cada empleado").click();
    await fill(page, { "O buscá una por nombre o legajo": "ibanez" });
    await eventually(page.locator(".statements li")).toHaveCount(1);
    await page.getByRole("button", { name: "Imprimir: 1 · Ibáñez" }).click();
    await eventually(page.locator("html")).toHaveClass(/printing-statements/);
    await page.emulateMedia({ media: "print" });
    const { income, saving } = ledgerOf({ sex: "female", age: 30, monthlyPremium: 50000 });
    const printed = (await page.locator("body").innerText()).replace(/\s+/g, " ");
    for (const words of [
      `Vitalicia Tu plan de retiro 1 · Ibáñez Desde los 65 cobrarías cerca de ${about(income.projected)}`,
      `garantizado: ${about(income.guaranteed)}`,
      "La empresa, por mes $ 30.000,00 Vos, por mes $ 20.000,00",
      `1 año 0 % ${about(saving[1].fund.projected.times(0.4))} ${about(saving[1].fund.guaranteed.times(0.4))}`,
      `3 años 100 % ${about(saving[3].fund.projected)}`,
    ])
      expect(printed).toContain(words);
    expect(printed).not.toMatch(/Vera|775\.000/);
    expect(await pagesOf(page)).toHaveLength(1);

    await page.emulateMedia({ media: null });
    await page.getByRole("button", { name: "Imprimir todas (5)" }).click();
    await eventually(page.locator(".statement header p")).toContainText([
      "Ibáñez",
      "<b>Peña</b>",
      "Ruiz",
      "Sosa",
      "Vera",
    ]);
    await eventually(page.locator("html")).toHaveClass(/printing-statements/);
    expect(await pagesOf(page)).toHaveLength(5);
    await eventually(page.locator(".statement")).toHaveCount(0);
  });

  it("quotes with one tap someone whom only his retirement age leaves out, and takes that back", async () => {
    const page = await byCategory();
    await page.getByRole("button", { name: "Cotizar a 1 persona" }).dblclick();
    await figureOn(page).toHaveText(pesos(BY_CATEGORY + 36_000));
    await eventually(page.locator(".other-ages li")).toHaveText("Fila 7 · 6 · Zárate a los 67");
    await page.getByRole("button", { name: "Volver a dejarlas afuera" }).click();
    await figureOn(page).toHaveText(pesos(BY_CATEGORY));
  });
});
