import { expect, it } from "vitest";
import { ledgerOf } from "../engine/calculations/illustration-ledger.ts";
import { ask } from "../support/api.ts";
import { about, ENGINE, eventually, fill, inBrowser, recordRequests, SMALL_SCREEN } from "../support/browser.ts";

const SAVERS_TOOLS = ["oferta-justa", "retiro-programado", "proyeccion", "estado-de-cuenta"];
const STATEMENT = "/herramientas/estado-de-cuenta/";
const figureOn = (page) => eventually(page.locator(".figure"));
const pasteInto = (field, text) =>
  field.evaluate((input, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", pasted);
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);

inBrowser("the savers' tools", (open) => {
  it.each(SAVERS_TOOLS)("%s opens on a marked example, which leaves when she types", async (slug) => {
    const addresses = [];
    const page = await open(`/herramientas/${slug}/`, { viewport: SMALL_SCREEN, before: recordRequests(addresses) });
    await eventually(page.locator(".example")).toBeInViewport();
    await figureOn(page).toBeInViewport();
    await eventually(page.getByRole("button", { name: "Imprimir" })).toBeEnabled();
    expect(addresses.filter((address) => address.includes("/v1/"))).toEqual([]);
    await page.locator("input[placeholder]").first().fill("1");
    await eventually(page.locator(".example, .figure, input[placeholder*='0'], .in-example")).toHaveCount(0);
  });

  // 1,000 less a tenth, paid on the month's last day, earns nothing.
  it("goes on refusing yearly rates after one of them is edited", async () => {
    const page = await open("/herramientas/estado-de-cuenta/");
    await fill(page, { "Tasas mensuales": "Mes\tTestigo\tRendimiento (TNA)\n03/2025\t2%\t45%\n04/2025\t2%\t48%" });
    const error = page.locator("[data-field=months] .error");
    await eventually(error).toContainText("Fila 1: La columna «Rendimiento (TNA)» está en otra unidad");
    await fill(page, { "Rendimiento, fila 1": "3,75 %" });
    await eventually(error).toContainText("Fila 2: La columna «Rendimiento (TNA)» está en otra unidad");
    await fill(page, { "Rendimiento, fila 2": "4 %" });
    await eventually(error).toHaveCount(0);
  });

  it("adds nothing of the example to her own months", async () => {
    const page = await open(STATEMENT);
    await fill(page, { "Tasas mensuales": "07/2025; 2 %; 1 %" });
    await eventually(page.locator(".answer")).toHaveText("Falta completar: inicio de la póliza.");
    await fill(page, { "Inicio de la póliza": "1/7/2025", "Aportes y retiros": "31/07/2025; prima; 1.000" });
    await eventually(page.locator(".answer")).toContainText("Tu fondo $ 900,00");
  });

  // 6,000 × (1 + 0.7 × 0.0505), and then 2% more.
  it("takes a statement in row fields, typed or pasted, and undoes a removal", async () => {
    const page = await open(STATEMENT, { viewport: SMALL_SCREEN });
    await fill(page, {
      "Inicio de la póliza": "1/1/2023",
      "Fondo antes del primer mes": "6.000",
      "Mes, fila 1": "03/2025",
      "Tasa testigo, fila 1": "2,03",
    });
    await eventually(page.locator("[data-field=months] .error")).toHaveText("Fila 1: Completá: rendimiento.");
    await fill(page, { "Rendimiento, fila 1": "5,05" });
    await figureOn(page).toHaveText("$ 6.212,10");
    await page.locator("[data-field=months]").getByRole("button", { name: "Agregar una fila" }).click();
    await eventually(page.getByLabel("Mes, fila 2")).toHaveValue("04/2025");
    await eventually(page.getByLabel("Tasa testigo, fila 2")).toBeFocused();
    await pasteInto(page.getByLabel("Tasa testigo, fila 2"), "2%\t0%");
    await figureOn(page).toHaveText("$ 6.336,34");
    await pasteInto(
      page.getByLabel("Fecha, fila 1"),
      "Importe\tTipo\tFecha\n1.000\tprima\t30/04/2025\n500\textra\t30/04/2025",
    );
    await eventually(page.getByLabel("Tipo, fila 2")).toHaveValue("Extra");
    await page.locator("[data-field=movements]").getByRole("button", { name: "Quitar la fila 2" }).dblclick();
    await figureOn(page).toHaveText("$ 7.236,34");
    await page.getByRole("button", { name: "Deshacer" }).click();
    await eventually(page.getByLabel("Importe, fila 2")).toHaveValue("500");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(SMALL_SCREEN.width);
  });

  it("opens a tool's link of format 1 in either language, keeps it in the address, and prints its data", async () => {
    const fields =
      "#v=1&plan=pesos&startDate=2023-01-01&openingFund=6000&months=03%2F2025%0B2%2C03%0B5%2C05%0B&movements=31%2F03%2F2025%3B+prima%3B+1.000&interest=4%25&transferShare=70%25&adminCharge=5%25&salesCharge=5%25&levy=0%25&lang=es";
    await figureOn(await open(`/en/tools/policy-statement/${fields}`)).toHaveText("ARS 7,112.10");
    const page = await open(STATEMENT + fields);
    await figureOn(page).toHaveText("$ 7.112,10");
    await fill(page, { "Fondo antes del primer mes": "60.000" });
    await eventually(page).toHaveURL(/openingFund=60000/);
    await figureOn(await open(page.url())).toHaveText("$ 63.021,00");
    await page.emulateMedia({ media: "print" });
    await eventually(page.locator("form")).toBeHidden();
    await eventually(page.getByText("Fondo antes del primer mes: $ 60.000,00")).toBeVisible();
    await eventually(page.getByRole("table", { name: "Datos ingresados: tasas mensuales" })).toContainText("5,05 %");
  });

  it("starts the projection from the plan's assumptions, and sets it beside the quote", async () => {
    const page = await open("/herramientas/proyeccion/");
    const { projected } = ledgerOf({ sex: "male", age: 35, monthlyPremium: 80000 }).income;
    await eventually(page.locator(".headline")).toContainText(`La cotización da ${about(projected)}`);
    const middle = Number((await page.locator(".figure").textContent()).replace(/\D/g, ""));
    expect(Math.abs(middle / projected - 1)).toBeLessThan(0.02);
    const toQuote = page.getByRole("link", { name: "Ver este caso en la cotización" });
    await eventually(toQuote).toHaveCount(0);
    await fill(page, {
      "Ahorro por mes, en dinero de hoy": "80.000",
      Hombre: true,
      Edad: "35",
      "Inflación anual": "30",
    });
    const { guaranteed } = ledgerOf({ sex: "male", age: 35, monthlyPremium: 80000, inflation: 0.3 }).income;
    await eventually(page.locator(".headline")).toContainText(
      `Con el interés mínimo garantizado, ${about(guaranteed)}`,
    );
    await toQuote.click();
    await eventually(page.locator(".answer")).toContainText(`Con el interés mínimo garantizado: ${about(guaranteed)}`);
  });

  it.each([65, 68])(
    "gives a man of %i his income on the projection's first screen, and takes him to its quote",
    async (age) => {
      const page = await open("/herramientas/proyeccion/");
      await fill(page, { "Ahorro por mes, en dinero de hoy": "80.000", Hombre: true, Edad: String(age) });
      await eventually(page.locator(".answer")).toHaveText("Falta completar: fondo acumulado.");
      await fill(page, { "Fondo acumulado": "30 millones" });
      const { income, incomeAfter } = ledgerOf({ sex: "male", age, retirementAge: age, savings: 30e6 });
      await figureOn(page).toHaveText(about(income.projected));
      await eventually(page.locator(".qualifiers")).toContainText(`y ${about(incomeAfter(80 - age).high)}`);
      await eventually(page).toHaveURL(/savings=30000000/);
      await figureOn(await open(page.url())).toHaveText(about(income.projected));
      await page.getByRole("link", { name: "Ver este caso en la cotización" }).click();
      await eventually(page.locator("#quote .figure")).toHaveText(about(income.projected));
    },
  );

  it("takes her answers from the withdrawal to the annuity's quote, and to the offers", async () => {
    const page = await open("/herramientas/retiro-programado/#v=1&fund=30000000&sex=female&age=62&inflation=30%25");
    await page.getByRole("link", { name: "Cotizar la renta con este fondo" }).click();
    const { income } = ledgerOf({ sex: "female", age: 62, retirementAge: 62, savings: 30e6 });
    await eventually(page.locator("#quote .figure")).toHaveText(about(income.projected));
    await eventually(page.locator(".qualifiers")).toContainText("30 % de inflación");
    await page.goBack();
    await page.getByRole("link", { name: "Comparar mis ofertas" }).click();
    await eventually(page.locator("#fund")).toHaveValue("30.000.000");
  });

  it("asks for a month to check a balance against, or starts from it, and says what leaving costs", async () => {
    const page = await open(STATEMENT);
    await fill(page, {
      "Inicio de la póliza": "1/1/2023",
      "Saldo según tu resumen": "100.000",
      "Día del rescate": "01/06/2025",
    });
    await eventually(page.locator("[data-field=statedBalance] .error")).toContainText("al menos un mes");
    await page.getByRole("button", { name: "Tomarlo como el saldo" }).click();
    await eventually(page.locator(".qualifiers")).toContainText("Te retienen el 8 % de tu fondo.");
    const fund = Number(
      (await page.locator(".qualifiers").textContent()).match(/entero: \$\s([\d.]+)/)[1].replace(".", ""),
    );
    expect(fund).toBeCloseTo(100_000, -2);
    await page.getByText("Más opciones").click();
    await fill(page, { "Lo que retiene mi póliza por el rescate": "50" });
    await eventually(page.locator(".qualifiers")).toContainText("Te retienen el 50 % de tu fondo.");
    await figureOn(page).toHaveText(/^\$\s50\.0\d\d,\d\d$/);
    await fill(page, { "Día del rescate": "01/06/2020" });
    await eventually(page.locator("[data-field=exitDate] .error")).toContainText("el 1 de enero de 2023");
  });

  it.each([
    ["gives an answer that cannot be shown", "ports[0].postMessage({ status: 200, body: { input: {}, result: {} } })"],
    ["throws", "null.fault"],
  ])("says so, and keeps her answers, when its engine %s", async (_, fault) => {
    const body = `onmessage = ({ ports }) => ${fault}; postMessage("ready");`;
    const before = (tab) =>
      tab.context().route(ENGINE, (route) => route.fulfill({ contentType: "text/javascript", body }));
    const page = await open(`${STATEMENT}#v=1&startDate=2023-01-01&openingFund=6000&exitDate=2025-06-01`, {
      before,
      expectsErrors: true,
    });
    await eventually(page.locator(".answer")).toContainText("Algo falló al calcular este caso");
    await eventually(page.getByLabel("Fondo antes del primer mes")).toHaveValue("6.000");
  });

  it("answers someone whose withdrawal runs past the age of 100", async () => {
    const page = await open("/herramientas/retiro-programado/#v=1&fund=30000000&sex=female&age=99");
    const { results } = await ask("programmed-withdrawal", { sex: "female", age: 99, fund: 30e6 });
    const [{ income, payoutYears }] = results;
    expect(payoutYears).toBeGreaterThan(1);
    const later = about(income / 1.04 ** (payoutYears - 1));
    await eventually(page.locator(".answer")).toContainText(`A los ${98 + payoutYears}: ${later}`);
  });

  // Credited 20% and priced at 4%, the withdrawal loses 1/1.04 of its worth a year; on the guarantee alone, 1/1.2.
  it("gives the programmed withdrawal in today's money", async () => {
    const page = await open("/herramientas/retiro-programado/");
    await eventually(page.locator(".answer")).toContainText(
      `En pesos de hoy. A los 80: ${about(180665.63 / 1.04 ** 15)}`,
    );
    await eventually(page.locator(".qualifiers")).toContainText(
      `el retiro valdría ${about(180665.63 / 1.2 ** 15)} a los 80`,
    );
    const left = (30e6 * (1 - 1.04 ** -10)) / (1 - 1.04 ** -20) / 1.04 ** 10;
    const row = page.locator("figure", { hasText: "herederos, en pesos de hoy" }).locator("tbody tr").nth(10);
    expect(Number((await row.locator("td").first().textContent()).replace(/\.|,.*/g, ""))).toBeCloseTo(left, -1);
  });
});
