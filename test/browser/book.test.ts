import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { ENGINE, eventually, fill, inBrowser, inPesos, PHONE, violationsOn } from "../support/browser.ts";
import { cellsIn, joined, typedWorkbook } from "../support/rows.ts";

const PAGE = "/herramientas/valuacion-de-cartera/";
const IN_ENGLISH = "/en/tools/book-valuation/";

const HEADINGS = ["Póliza", "Sexo", "Fecha de nacimiento", "Fecha de inicio", "Renta", "Fecha de fallecimiento"];
const HIS = ["ZX-771", "Masculino", "31/03/1951", "01/04/2016", "450000", ""];
const ENDED = ["ZX-772", "Femenino", "14/02/1949", "01/03/2014", "380000", "20/05/2025"];
// His reserve on 2026-12-31, under IAM 1996 at 4%, was summed payment by payment apart from the engine.
const HIS_RESERVE = "49714261.07";

const figure = (page) => page.locator(".answer .figure");
const choose = (page, rows) =>
  page.setInputFiles("#book-file", { name: "cartera.csv", mimeType: "text/csv", buffer: Buffer.from(joined(rows)) });

async function downloaded(page, button = "Descargar la planilla") {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: button }).click(),
  ]);
  return { name: download.suggestedFilename(), ...cellsIn(readFileSync(await download.path())) };
}

const valuesIn = (sheet) => sheet.flat().map((cell) => cell?.v);

/** Men who are watched from their 70th birthday to their 71st, which is the day on which some of them die. */
function menOf70(count, deaths) {
  const died = (row) => (row < deaths ? "31/12/2026" : "");
  return [
    HEADINGS,
    ...Array.from({ length: count }, (_, row) => [
      `P${row}`,
      "Masculino",
      "31/12/1955",
      "31/12/2020",
      "450000",
      died(row),
    ]),
  ];
}

function rateOfMenAt70() {
  const rows = readFileSync("tables/rates/iam-1996.csv", "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return Number(rows.find(([age]) => age === "70")[rows.find(([age]) => age === "age").indexOf("male")]);
}

inBrowser("the valuation of a book", (open) => {
  it("is listed for professionals, and opens on a marked example that the browser values as the build did", async () => {
    const page = await open("/en/professionals/");
    await page.getByRole("link", { name: "Value a book of annuities" }).click();
    await eventually(page.locator(".answer")).toContainText(/Example Reserve under the plan's table.*under IAM 1996/);
    await eventually(page.locator(".qualifiers")).toContainText(
      /no future rises from the fund.*no regulatory reserve.*invented book of 1,500/,
    );
    await eventually(page.locator(".by-table tbody tr")).toHaveCount(8);
    await eventually(page.locator(".verdicts li")).toHaveCount(8);
    await eventually(page.locator(".payments svg")).toBeVisible();
    await eventually(page.locator(".sensitivities tbody tr")).toContainText([
      /less.*\+ARS/,
      /more.*−ARS/,
      /death.*\+ARS/,
    ]);

    const { name, Totals, Basis } = await downloaded(page, "Download the workbook");
    expect(name).toBe("valuation-2026-12-31-pesos-example.xlsx");
    expect(valuesIn(Totals)).toContain(Number((await figure(page).textContent()).replace(/[^\d.]/g, "")));
    expect(valuesIn(Basis)).toContain("An example, on an invented book.");
  });

  it("shows the example's same figures in another year", async () => {
    const built = await figure(await open(IN_ENGLISH)).textContent();
    const page = await open(IN_ENGLISH, { before: (blank) => blank.clock.setFixedTime("2031-06-15T12:00:00Z") });
    await fill(page, { "Valuation date": "31/12/2026" });
    await eventually(page.locator(".deaths")).toContainText("fill in “Compare deaths since”");
    await eventually(figure(page)).toHaveText(built);
  });

  it("values her workbook on the day that she chooses, downloads it, and neither sends nor keeps it", async () => {
    const sent = [];
    const before = async (blank) => {
      await blank.clock.setFixedTime("2027-03-10T12:00:00Z");
      blank.context().on("request", (request) => sent.push(`${request.method()} ${request.url()}`));
    };
    const page = await open(PAGE, { before, viewport: PHONE });
    const buffer = Buffer.from(typedWorkbook({ Datos: [HEADINGS, HIS, ENDED] }));
    await page.setInputFiles("#book-file", { name: "cartera.xlsx", mimeType: "application/octet-stream", buffer });
    // The example's dates are never used with her book.
    await eventually(page.locator(".answer")).toHaveText("Falta completar: fecha de valuación.");
    await page.getByRole("button", { name: "Valuar al 31/12/2026" }).click();
    await eventually(figure(page)).toHaveText(inPesos(HIS_RESERVE));
    await eventually(page.locator(".answer")).toContainText(/^\s*Reserva con la tabla del plan.*por 1 póliza en curso/);
    await eventually(page.locator(".qualifiers")).toContainText(/No es una reserva regulatoria.*ya terminadas: 1/);
    expect(await violationsOn(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);

    const { name, ...sheets } = await downloaded(page);
    expect(name).toBe("valuacion-2026-12-31-pesos.xlsx");
    expect(Object.keys(sheets)).toEqual(["Resultados", "Totales", "Flujos", "Bases"]);
    expect(valuesIn([sheets.Resultados[1]])).toEqual(
      expect.arrayContaining(["ZX-771", "iam-1996", Number(HIS_RESERVE)]),
    );
    expect(sent.filter((request) => !request.startsWith("GET ") || /\/v1\/|\?/.test(request))).toEqual([]);
    const kept = await page.evaluate(() => JSON.stringify([{ ...sessionStorage }, { ...localStorage }, location.href]));
    expect(kept).not.toMatch(/ZX-77|450000|1951/);

    await page.reload();
    await eventually(page.locator(".answer")).toContainText("Ejemplo");
    await eventually(page.getByLabel("Fecha de valuación")).toHaveValue("31/12/2026");
  });

  it("marks the total incomplete while rows fail, says how to mend each, and tells of one that she takes out", async () => {
    const page = await open(PAGE);
    await choose(page, [
      HEADINGS,
      HIS,
      ["<b>B</b>", "Femenino", "31/02/1950", "01/04/2016", "450000", ""],
      ["C", "Femenino", "15/02/1950", "01/04/2016", "450000", "20/05/2010"],
      ["D", "Femenino", "15/02/1950", "01/04/2016", "USD 500", ""],
    ]);
    await fill(page, { "Fecha de valuación": "31/12/2026" });
    await eventually(figure(page)).toHaveText(inPesos(HIS_RESERVE));
    await eventually(page.locator(".answer")).toContainText("Reserva incompleta");
    await eventually(page.locator(".qualifiers")).toContainText("dejan afuera 3 de 4 filas");
    await eventually(page.locator(".left-out details")).toContainText([
      /1 con un error en la fecha de nacimiento.*Fila 3 · <b>B<\/b> «31\/02\/1950»/,
      /1 con un error en la fecha de fallecimiento.*Fila 4 · C.*anterior al inicio de la renta/,
      /1 en otra moneda que la del plan.*Fila 5 · D/,
    ]);
    await page.locator(".left-out summary").first().click();
    await page.getByRole("button", { name: /^Quitar: Fila 3/ }).dblclick();
    await eventually(page.locator(".qualifiers")).toContainText(/dejan afuera 2 de 3 filas.*Filas que quitaste.*: 1\./);
    expect(valuesIn((await downloaded(page)).Bases).join(" ")).toMatch(/El total está incompleto.*Filas que quitaste/);
  });

  it("shows no reserve when no row can be valued, and names the field behind a refusal", async () => {
    const page = await open(PAGE);
    await choose(page, [HEADINGS, HIS.with(4, "")]);
    await fill(page, { "Fecha de valuación": "31/12/2026" });
    await eventually(figure(page)).toHaveText("Nada valuado");
    await eventually(page.locator(".qualifiers")).toContainText("1 póliza con la renta en blanco");

    await choose(page, [HEADINGS, HIS, ENDED]);
    await fill(page, { "Comparar fallecimientos desde": "15/01/2027" });
    await eventually(page.locator("[data-field=experienceFrom] .error")).toContainText("un día anterior");
    await page.getByRole("button", { name: /^Quitar “Comparar/ }).click();
    await eventually(figure(page)).toHaveText(inPesos(HIS_RESERVE));
  });

  it("asks what an unknown column is before any reserve, and keeps a quarterly payment as one payment", async () => {
    const page = await open(PAGE);
    await fill(page, { "Fecha de valuación": "31/12/2026" });
    const headings = ["Póliza", "Sexo", "Fecha de nacimiento", "Vigor", "Renta", "Frecuencia"];
    await choose(page, [headings, HIS.with(5, "12"), ["Q", "Femenino", "15/02/1950", "15/04/2027", "900000", "4"]]);
    await eventually(page.locator(".qualifiers")).toContainText("respondé arriba las preguntas sobre tu cartera");
    await page.getByLabel(/^«Vigor»/).check();
    await eventually(figure(page)).toHaveText(inPesos(HIS_RESERVE));
    await eventually(page.locator(".qualifiers")).toContainText("empiezan después, y no se valúan: 1");

    await fill(page, { "Fecha de valuación": "31/12/2027" });
    await page.getByText("Ver o cambiar cómo se leyó cada columna").click();
    await eventually(page.locator(".answer")).toContainText("por 2 pólizas");
    const asPayments = await figure(page).textContent();
    await page.locator("#column-E").selectOption("Renta anual");
    await eventually(figure(page)).not.toHaveText(asPayments);
    await page.locator("#column-E").selectOption("Renta, cada pago");
    await eventually(figure(page)).toHaveText(asPayments);
  });

  it.each([
    [5000, 40, "rule out the plan's table", "fewer died than it expects, so its reserve is too low"],
    [5000, 150, "rule out the plan's table", "more died than it expects, so its reserve is too high"],
    [5000, 95, "rule out no table", "Not ruled out"],
    [50, 1, "too few deaths to judge any table", "Too few deaths to tell"],
  ])("says of %i men with %i deaths: %s", async (count, deaths, finding, verdict) => {
    const page = await open(IN_ENGLISH);
    await page.getByText("More options").click();
    const ticked = page.locator("[name=table]:checked");
    while ((await ticked.count()) > 0) await ticked.last().click();
    await choose(page, menOf70(count, deaths));
    await fill(page, { "Valuation date": "31/12/2026", "Compare deaths since": "31/12/2025" });
    await eventually(page.locator(".deaths h3")).toContainText(finding);
    await eventually(page.locator(".deaths")).toContainText(`31 December 2026, ${deaths} annuitant`);
    const expected = -count * Math.log(1 - rateOfMenAt70());
    await eventually(page.locator(".verdicts li")).toContainText([
      new RegExp(`${verdict}.*Expected: ${expected.toFixed(expected < 1 ? 2 : 1)}\\.`),
    ]);
  });

  it("gives a file of the living its reserve and no verdict, whether it lacks the deaths or she leaves them out", async () => {
    const page = await open(PAGE);
    await fill(page, { "Fecha de valuación": "31/12/2026", "Comparar fallecimientos desde": "01/01/2017" });
    await choose(
      page,
      [HEADINGS, HIS].map((cells) => cells.slice(0, -1)),
    );
    await eventually(figure(page)).toHaveText(inPesos(HIS_RESERVE));
    await eventually(page.locator(".deaths")).toContainText("necesita una columna con las fechas de fallecimiento");
    await eventually(page.locator(".verdicts")).toHaveCount(0);

    await choose(page, [
      [...HEADINGS, "Estado"],
      [...HIS, "Vigente"],
      [...ENDED, "Fallecida"],
    ]);
    await page.getByLabel("Contarlas todas").check();
    await eventually(page.locator(".deaths")).toContainText("falleció 1 rentista");
    await page.getByLabel("Dejarlas afuera").check();
    await eventually(page.locator(".deaths")).toContainText("necesita una columna con las fechas de fallecimiento");
  });

  it("compares no deaths while a row fails, and then warns of the row taken out and of a repeated policy", async () => {
    const page = await open(PAGE);
    await fill(page, { "Fecha de valuación": "31/12/2026", "Comparar fallecimientos desde": "01/01/2017" });
    await choose(page, [HEADINGS, HIS, HIS, ENDED, ENDED.with(0, "B").with(5, "no sé")]);
    await eventually(page.locator(".deaths")).toContainText("Corregilas o quitalas");
    await eventually(page.locator(".verdicts")).toHaveCount(0);
    await eventually(page.locator(".qualifiers")).toContainText("se cuentan cada vez: ZX-771");
    await page.locator(".left-out summary").click();
    await page.getByRole("button", { name: /^Quitar: Fila 5/ }).click();
    await eventually(page.locator(".deaths")).toContainText(/falleció 1 rentista.*Dejaste afuera filas/);
  });

  it("sends nothing when its engine cannot load, says so, and recovers", async () => {
    const posted = [];
    const before = (blank) =>
      blank.context().on("request", (request) => request.url().includes("/v1/") && posted.push(request));
    const page = await open(PAGE, { before, withoutEngine: true });
    await choose(page, [HEADINGS, HIS]);
    await fill(page, { "Fecha de valuación": "31/12/2026" });
    const again = page.getByRole("button", { name: "Reintentar" });
    await eventually(again).toBeVisible();
    await page.context().unroute(ENGINE);
    await again.click();
    await eventually(figure(page)).toHaveText(inPesos(HIS_RESERVE));
    await page.getByRole("button", { name: "Volver a leerla" }).click();
    await eventually(page.locator(".row-file > .notes")).toHaveText("cartera.csv: 1 póliza.");
    expect(posted).toEqual([]);
  });
});
