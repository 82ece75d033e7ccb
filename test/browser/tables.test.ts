import { expect, it } from "vitest";
import { lifeOn, referenceFactor, survivors } from "../engine/actuarial/reference.ts";
import {
  about,
  eventually,
  fill,
  HER_LINK,
  inBrowser,
  inPesos,
  PHONE,
  showDetails,
  violationsOn,
} from "../support/browser.ts";

const OFFERS = "/herramientas/oferta-justa/#v=3&plan=pesos&sex=male&age=65&fund=30000000";
/** The men's GAM 1971 curve, from the integral of Beard's law. */
const hazard = (x) => 0.0004 * x + Math.log(1 + 1.7 * 2.418e-5 * 1.10996 ** x) / (1.7 * Math.log(1.10996));
const q = Array.from({ length: 98 }, (_, years) =>
  years === 97 ? 1 : 1 - Math.exp(hazard(18 + years) - hazard(19 + years)),
);
const manOn = (table, age) =>
  table === "gam-1971-fit" ? { l: survivors({ firstAge: 18, q }), ageMonths: 12 * age } : lifeOn(table, "male", age);
const factorOn = (table, terms = {}, age = 65) => referenceFactor(terms, 0.04, manOn(table, age)).toNumber();
const rowsOn = (scope) => scope.locator(".for-annuities li");

inBrowser("an offer among the tables", (open) => {
  it("comes from a comparison page with her details, and takes its place in order", async () => {
    const page = await open("/comparar/hombre/65/", { viewport: PHONE });
    await page.getByRole("link", { name: "Ubicar una oferta en esta escala" }).click();
    await eventually(page.getByLabel("Edad", { exact: true })).toHaveValue("65");
    await fill(page, { "Fondo que te piden": "30.000.000", "Renta mensual que te ofrecen": "187.000" });
    const scale = page.locator(".offers-on-scale");
    await eventually(scale).toContainText("Oferta A iguala o supera a 2 de las 6 tablas para rentas.");
    await eventually(rowsOn(scale)).toContainText([
      about(30e6 / factorOn("gam-1971-fit")),
      "GAM 1983",
      "SIJP 2006",
      /hasta los 85.*192\.000/,
      /Oferta A.*187\.000/,
      "GAM 1994",
      "IAM 2012",
    ]);
    expect(await violationsOn(page)).toEqual([]);
    await fill(page, { "Renta mensual que te ofrecen": "150.000" });
    await eventually(scale).toContainText("Oferta A paga menos que las 6 tablas para rentas.");
  });

  it("keeps the order of offers on the same terms under every table", async () => {
    const page = await open(`${OFFERS}&offerA=true&incomeA=170000&offerB=true&incomeB=180000`);
    await eventually(page.locator(".headline")).toContainText("El orden es el mismo con todas las tablas para rentas.");
  });

  it("shares a scale only with offers on the same terms", async () => {
    const offers =
      "offerA=true&incomeA=200000&offerB=true&incomeB=170000&offerC=true&incomeC=180000&guaranteeYearsC=20";
    const page = await open(`${OFFERS}&${offers}`);
    const scales = page.locator(".offers-on-scale .table-scale");
    await eventually(scales).toHaveCount(2);
    const guaranteed = scales.filter({ hasText: "Oferta C" });
    await eventually(guaranteed.locator(".offered")).toHaveCount(1);
    await eventually(guaranteed.locator("[data-table=gam-1971-fit]")).toContainText(
      about(30e6 / factorOn("gam-1971-fit", { guaranteeYears: 20 })),
    );
    await eventually(scales.filter({ hasText: "Oferta A" }).locator(".offered")).toContainText([
      "Oferta A",
      "Oferta B",
    ]);
  });
});

inBrowser("the quote's tables", (open) => {
  it("are on the same picture, which follows her answers", async () => {
    const page = await open(HER_LINK, { viewport: PHONE });
    await showDetails(page);
    await eventually(rowsOn(page)).toHaveCount(6);
    await eventually(page.locator(".lifespans .own b")).toHaveText("$ 79.700");
    await fill(page, { "Ahorro por mes": "160.000" });
    await eventually(page.locator(".lifespans .own b")).toHaveText("$ 159.000");
    await eventually(page.locator(".lifespans")).toContainText(/hasta los 83 paga .* no es peor negocio/);
    await eventually(page.locator(".qualifiers .warning")).toHaveCount(0);
    expect(await violationsOn(page)).toEqual([]);
  });

  it("offer no smokers' table, though a link that names one still opens on it", async () => {
    const link = `${HER_LINK}&view=contract`;
    await eventually((await open(link)).locator("[name=table]")).toHaveCount(8);
    const page = await open(`${link}&table=cso-2001-smoker`);
    await eventually(page.locator(".explanation")).toContainText("CSO 2001 fumadores");
    await eventually(page.getByLabel("CSO 2001 fumadores")).toBeChecked();
  });

  it("are refused in plain words past eight", async () => {
    const page = await open("/herramientas/reservas/");
    await page.getByText("Más opciones").click();
    for (const box of await page.locator("[name=table]").all()) await box.check();
    await eventually(page.locator("[data-field=table] .error")).toHaveText("Marcá 8 tablas como máximo.");
  });
});

inBrowser("the cost of changing table", (open) => {
  const reserve = (table, age) => Number((1000 * factorOn(table, {}, age)).toFixed(2));
  const gap = (age) => inPesos((reserve("iam-1996", age) - reserve("gam-1971-fit", age)).toFixed(2));

  it("is the difference of two reserves, today and later, and frees as much the other way", async () => {
    const page = await open("/herramientas/cambio-de-tabla/");
    const [older, newer] = [{ value: "gam-1971-fit" }, { value: "iam-1996" }];
    await fill(page, { "Importe de cada pago": "1.000", Hombre: true, "Edad al inicio": "65", Transcurridos: "3" });
    await fill(page, { "Tabla actual": older, "Tabla nueva": newer });
    await eventually(page.locator(".answer")).toContainText(`Cambiar de tabla hoy cuesta ${gap(68)}`);
    const later = page.getByRole("table", { name: "Si el cambio llega después" }).locator("tbody tr");
    await eventually(later.nth(2)).toContainText(`+${gap(78)}`);
    await eventually(page.getByRole("table", { name: "a cada tabla" }).locator("tbody tr")).toHaveCount(10);
    await fill(page, { "Tabla actual": newer });
    await eventually(page.locator(".explanation")).toContainText("Las dos tablas son la misma.");
    await fill(page, { "Tabla nueva": older });
    await page.reload();
    await eventually(page.locator(".answer")).toContainText(`Cambiar de tabla hoy libera ${gap(68)}`);
  });
});
