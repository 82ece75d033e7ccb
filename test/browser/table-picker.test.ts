import { writeFileSync } from "node:fs";
import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { expect, it } from "vitest";
import { ask } from "../support/api.ts";
import { eventually, fill, inBrowser, inPesos, PHONE, recordRequests } from "../support/browser.ts";
import { fall, mortalityDatabase, pensionPlans, workbook } from "../support/publishers.ts";
import {
  AGES,
  bothSexes,
  CLEAN,
  csv,
  female,
  male,
  men,
  rate,
  rowsOf,
  scratchFolder,
} from "../support/table-samples.ts";

const PAGE = "/herramientas/tabla-propia/";
const MAN_OF_65 = { Hombre: true, Edad: "65" };

const drop = (page, file, name = "tabla") =>
  page.locator("#table-file").setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(file) });
const notes = (page) => page.locator("#table-file-notes");
const column = (page, number) => page.getByLabel(`Columna ${number}`, { exact: true });

async function expectPriceOn(page, table, more) {
  const { results } = await ask("annuity-amount", { sex: "male", age: 65, fund: 30000000, table, ...more });
  await eventually(page.locator(".figure")).toHaveText(inPesos(results[0].income));
}

inBrowser("the table picker", (open) => {
  const openFor = async (file, options) => {
    const page = await open(PAGE, options);
    await fill(page, MAN_OF_65);
    await drop(page, file);
    return page;
  };

  it("lists a column that is headed by a name alone, beside one that says qx", async () => {
    const scaled = (scale) => male.q.map((q) => (q === 1 ? 1 : Number((scale * q).toFixed(6))));
    const columns = [scaled(0.9), male.q, scaled(0.8)];
    const rows = male.q.map((_, row) => [male.firstAge + row, ...columns.map((rates) => rates[row])].join(";"));
    const page = await openFor(["Edad;GAM 71;CSO 80 qx;RV 2009", ...rows].join("\n"));
    await eventually(notes(page)).toHaveText("El archivo tiene 3 tablas. Elegí una.");
    await eventually(page.locator("#which option")).toHaveText([
      "Elegí…",
      /^1\. GAM 71 ·/,
      /^2\. CSO 80 qx ·/,
      /^3\. RV 2009 ·/,
    ]);
    await eventually(page.locator(".figure")).toHaveCount(0);
    await fill(page, { "Tabla a usar": "table 3" });
    await column(page, 4).selectOption("rates male");
    await expectPriceOn(page, { male: { ...male, q: columns[2] } });
  });

  it("prices none of several tables until one is chosen, and then names it", async () => {
    const page = await openFor(workbook({ Planes: pensionPlans }, "xls"));
    await eventually(notes(page)).toHaveText("El archivo tiene 3 tablas. Elegí una.");
    await eventually(page.locator(".figure")).toHaveCount(0);
    await fill(page, { "Tabla a usar": "table 2" });
    await expectPriceOn(page, { male });
    await eventually(page.locator(".card h4").first()).toContainText("Healthy Retiree");
    for (const [number, mark] of [
      [1, "ages"],
      [2, ""],
      [3, "rates female"],
      [7, "rates male"],
    ])
      await eventually(column(page, number)).toHaveValue(mark);

    await fill(page, { "Tabla a usar": "table 1" });
    await eventually(notes(page).locator(".error")).toContainText(/termina a los 80 años.*columna 6 .*varones/);
    await eventually(page.locator(".figure")).toHaveCount(0);
  });

  it("asks before it prices under a doubt, asks again after a change, and reads the cells that are named", async () => {
    const rows = men().map(([age, q], index) => [index, rate("female", age), q, age]);
    const page = await openFor(csv([["Edad", "Tabla vieja", "Tabla nueva", "Edad"], ...rows]));
    await fill(page, { "Tabla a usar": "table 2" });
    await eventually(notes(page)).toContainText("edades en A2:A92, valores en C2:C92");
    await eventually(notes(page)).toContainText("Sus edades podrían ser las de D2:D92");
    await eventually(page.locator(".figure")).toHaveCount(0);
    await eventually(page.locator(".headline")).toContainText("revisión de cómo se leyó la tabla");
    await page.getByLabel(/^Lo revisé/).check();
    await expectPriceOn(page, { male: { ...male, firstAge: 0 } });
    await fill(page, { "Unidad de sus tasas": "fraction" });
    await eventually(page.locator(".figure")).toHaveCount(0);

    await page.getByText("Indicar qué celdas leer").click();
    await page.getByLabel("Celdas de las edades").pressSequentially("D2:D92");
    await page.getByLabel("Celdas de tasas de varones").pressSequentially("C2:C92");
    await expectPriceOn(page, { male });
    await eventually(page.getByLabel(/^Lo revisé/)).toHaveCount(0);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  });

  it("prices nobody under a table that states no sex, until its column is marked", async () => {
    const page = await openFor(csv([["x", "qx"], ...men()]));
    await eventually(notes(page)).toContainText(/sexo/);
    await eventually(page.locator(".figure")).toHaveCount(0);
    await fill(page, { "Columna 2": "rates male" });
    await expectPriceOn(page, { male });
  });

  it("names the columns that were marked in place of the table first chosen", async () => {
    const page = await openFor(workbook({ Planes: pensionPlans }, "xls"));
    await fill(page, { "Tabla a usar": "table 2" });
    await fill(page, { "Columna 3": "", "Columna 7": "", "Columna 8": "rates male" });
    await eventually(page.locator(".card h4").first()).toContainText("Disabled Retiree");
    await eventually(page.locator(".card h4").first()).not.toContainText("Healthy");
  });

  it("reads a corrected file that is chosen again under the same name", async () => {
    const [page, path] = [await open(PAGE), join(scratchFolder(), "tabla.csv")];
    await fill(page, MAN_OF_65);
    for (const [sex, rates] of Object.entries({ male, female })) {
      writeFileSync(path, csv([["age", "male"], ...rowsOf((age) => [rate(sex, age)])]));
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.locator("#table-file").click()]);
      await chooser.setFiles(path);
      await expectPriceOn(page, { male: rates });
    }
  });

  it("shows and asks the year of a table that improves by calendar year, and keeps select rates", async () => {
    const rows = men().map(([age, q]) => [age, q / 2, q, 0.01, 0.02]);
    const page = await openFor(csv([["x", "q[x]", "qx (ultimate)", "improvement 2013", "improvement 2014"], ...rows]));
    await fill(page, { "Año base": "2012", "Conservar sus tasas selectas": true });
    await page.getByLabel(/^Lo revisé/).check();
    await eventually(page.locator(".headline")).toContainText(`esa edad en ${new Date().getFullYear()}`);
    await fill(page, { "Año en que tiene esa edad": "2040" });
    await eventually(page.locator(".headline")).toContainText("esa edad en 2040");
    const column = {
      ...male,
      select: { firstAge: 20, q: male.q.map((q) => [q / 2]) },
      improvementByYear: { firstYear: 2013, s: [[0.01, 0.02]] },
    };
    await expectPriceOn(page, { baseYear: 2012, male: column }, { year: 2040 });
  });

  it("takes a correction by keyboard, and undoes it", async () => {
    const page = await openFor(mortalityDatabase("Nowhere, Females", [2020]));
    await eventually(notes(page)).toContainText(`mujeres: 20–110 (q65 = ${String(female.q[45]).replace(".", ",")})`);
    await column(page, 4).focus();
    await page.keyboard.press("ArrowUp");
    await expectPriceOn(page, { male: female });
    await eventually(column(page, 4)).toBeFocused();
    await page.getByRole("button", { name: /^Deshacer/ }).press("Enter");
    await eventually(column(page, 4)).toHaveValue("rates female");
    await eventually(page.locator(".cells .scroller")).toBeFocused();
  });

  it("says what a lost scale costs, and prices with it once it is marked and dated", async () => {
    const page = await openFor(
      csv([["age", "male", "Trend"], ...rowsOf((age) => [rate("male", age), (100 * fall(age)).toFixed(2)])]),
    );
    await eventually(notes(page).locator(".warning")).toContainText("las rentas quedan subvaluadas");
    await eventually(page.locator(".figure")).toHaveCount(0);
    await page.getByLabel(/^Lo revisé/).check();
    await expectPriceOn(page, { male });
    await fill(page, { "Columna 3": "improvement male", "Unidad de su mejora": "percent" });
    await eventually(notes(page)).toHaveText(/^La tabla tiene mejora\. Escribí abajo su año base/);
    await eventually(page.locator(".figure")).toHaveCount(0);
    await page.getByLabel("Año base").pressSequentially("2012");
    await expectPriceOn(page, { baseYear: 2012, male: { ...male, improvement: AGES.map((age) => Number(fall(age))) } });
  });

  it("asks for units without naming an option, and forgets them with the next file", async () => {
    const page = await openFor(csv([["x", "male"], ...men(3).slice(0, -1)]));
    await eventually(notes(page).locator(".error")).toHaveText(/elegí las unidades\. El problema/);
    await fill(page, { "Unidad de sus tasas": "per-mille" });
    await expectPriceOn(page, { male: { ...male, q: male.q.slice(0, -1) } });
    await drop(page, CLEAN, "otra");
    await eventually(notes(page)).toContainText("mujeres");
    await eventually(page.getByLabel("Unidad de sus tasas")).toHaveValue("");
  });

  it("forgets the units with the next table of the same file too", async () => {
    const page = await openFor(workbook({ A: [["x", "male"], ...men(3).slice(0, -1)], B: [["x", "male"], ...men()] }));
    await fill(page, { "Tabla a usar": "table 1", "Unidad de sus tasas": "per-mille" });
    await expectPriceOn(page, { male: { ...male, q: male.q.slice(0, -1) } });
    await fill(page, { "Tabla a usar": "table 2" });
    await eventually(page.getByLabel("Unidad de sus tasas")).toHaveValue("");
    await expectPriceOn(page, { male });
  });

  it("lets a sheet in which no table was found be marked, and shows its text as text", async () => {
    const rows = [["n", "leeftijd", "<img src=x>"], ...men().map((row, index) => [index, ...row])];
    const page = await openFor(
      workbook({ Otra: [["x", "qx"], ...bothSexes().map(([age, , q]) => [age, q])], Mía: rows }, "ods"),
    );
    await fill(page, { "Tabla a usar": "sheet 2" });
    await eventually(page.locator(".cells td").nth(2)).toHaveText("<img src=x>");
    await fill(page, { "Columna 2": "ages", "Columna 3": "rates unisex" });
    await expectPriceOn(page, { male });
  });

  it("loads the workbook library only for a workbook, and says so if it cannot", async () => {
    const addresses = [];
    const page = await openFor(CLEAN, { before: recordRequests(addresses) });
    await expectPriceOn(page, { male });
    expect(addresses.filter((address) => address.includes("/library."))).toEqual([]);
    await page.route("**/library.*", (route) => route.abort());
    await drop(page, workbook({ Planes: pensionPlans }), "libro");
    await eventually(notes(page)).toContainText("No se pudo cargar el lector");
  });

  it.each(["light", "dark"])("passes axe and fits a phone, in the %s theme", async (colorScheme) => {
    const sheet = [
      ["", "age", "male", "improvement", "z"],
      ...rowsOf((age) => [rate("male", age), fall(age), 3]).map((row) => ["", ...row]),
    ];
    const page = await openFor(workbook({ A: sheet, B: sheet }), { colorScheme, viewport: PHONE });
    await fill(page, { "Tabla a usar": "table 1", "Año base": "2020" });
    await eventually(page.locator(".figure")).toBeVisible();
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  });
});
