import { expect, it } from "vitest";
import { lifeOn, referenceFactor, referenceRefundFactor } from "../engine/actuarial/reference.ts";
import { about, eventually, fill, HER_LINK, inBrowser, inPesos, PHONE, whatIfOn } from "../support/browser.ts";

const her = lifeOn("iam-1996", "female", 60);
const him = lifeOn("iam-1996", "male", 65);
// 216 months of 80,000 less a tenth, in today's money.
const herIncome = (factor) => about(15_552_000 / factor);
const priceOf = (factor) => inPesos((1000 * factor).toFixed(2));

inBrowser("annuity options", (open) => {
  it("a saver taps a step, and her income then keeps its worth", async () => {
    const page = await open(HER_LINK, { viewport: PHONE });
    const income = herIncome(referenceFactor({ escalation: 0.04 }, 0.04, her));
    const step = await whatIfOn(page, /Empiezo con menos y sube un 4\s% extra/);
    await eventually(step).toContainText(income);
    await step.click();
    await eventually(page.locator(".figure")).toHaveText(income);
    await eventually(page.locator(".outcome-column")).toContainText("con una suba fija del 4 % cada año");
    await eventually(page.locator("[data-card=income]")).toContainText("no pierde contra los precios");
    await eventually(page.locator("[data-card=income] .range-chart")).toHaveAttribute(
      "aria-valuetext",
      new RegExp(`^A los 80 años. Tu renta: .\\s${income.slice(2)}`),
    );
    await eventually(page.getByRole("button", { name: /Mis herederos/ })).toBeDisabled();
  });

  it("a refund is explained, travels in the link, and marks both answers when it cannot be had", async () => {
    const page = await open(HER_LINK);
    await (await whatIfOn(page, /Mis herederos/)).click();
    await eventually(page).toHaveURL(/cashRefund=true/);
    const shared = await open(page.url());
    await eventually(shared.locator(".figure")).toHaveText(herIncome(referenceRefundFactor({}, 0.04, her)));
    // The factor is 203.3 payments, which take 104 months when each is (1.2/1.04)^(1/12) times the last.
    await eventually(shared.locator(".conditions")).toContainText(
      "Tras 17 años de renta fija no queda nada; con las subas que se suponen acá, tras cerca de 9 años",
    );
    await shared.getByText("Más opciones").click();
    await fill(shared, { "Años garantizados": "10" });
    for (const field of ["cashRefund", "guaranteeYears"])
      await eventually(shared.locator(`[data-field=${field}] .error`)).toContainText(
        "no se combina con años garantizados",
      );
    await eventually(shared.locator(".figure")).toHaveCount(0);
  });

  it("an actuary prices a deferred, stepped annuity for a sick man and his wife, on a pasted curve", async () => {
    const page = await open("/herramientas/precio-de-una-renta/");
    await page.getByText("Más opciones").click();
    await fill(page, {
      "Importe de cada pago": "1.000",
      Hombre: true,
      Edad: "65",
      Diferimiento: "3",
      "Una curva de tasas": true,
      "Tasas spot": "Plazo (años)\tTasa spot\n1\t6,5%\n2\t5,25%\n3\t4,125%",
      "Suba fija de la renta por año": "2",
      "Mortalidad respecto de la tabla": "200",
      "Que mi pareja siga cobrando si fallezco": true,
      "Edad de tu pareja": "62",
      "Mortalidad de tu pareja": "100",
    });
    await fill(page.locator("[data-field=survivorSex]"), { Mujer: true });
    const terms = { deferYears: 3, escalation: 0.02, survivorShare: 0.7, yieldCurve: [0.065, 0.0525, 0.04125] };
    const lives = [lifeOn("iam-1996", "male", 65, 2), lifeOn("iam-1996", "female", 62)];
    // A rate of the curve is over 6%, so each payment is summed unless the actuary asks otherwise.
    await eventually(page.locator(".figure")).toHaveText(
      priceOf(referenceFactor({ ...terms, method: "udd" }, 0, ...lives)),
    );
    await fill(page, { Método: "woolhouse" });
    await eventually(page.locator(".figure")).toHaveText(priceOf(referenceFactor(terms, 0, ...lives)));
    await eventually(page.getByLabel("Interés anual", { exact: true })).toHaveCount(0);
    const chart = page.locator("figure", { hasText: "La curva de tasas" });
    await eventually(chart.locator("svg .series path")).toHaveCount(2);
    expect(await chart.locator("tbody tr").nth(2).textContent()).toMatch(/^34,125\s%/);
  });

  it("a link of format 1 keeps the annuitant's mortality for his wife, and a new one asks for hers", async () => {
    const fields =
      "income=1000&sex=male&age=65&mortalityScale=200%25&partner=true&survivorSex=female&survivorAge=62&survivorShare=70%25";
    const lives = [lifeOn("iam-1996", "male", 65, 2), lifeOn("iam-1996", "female", 62, 2)];
    const old = await open(`/herramientas/precio-de-una-renta/#v=1&${fields}`);
    await eventually(old.locator(".figure")).toHaveText(
      priceOf(referenceFactor({ survivorShare: 0.7 }, 0.04, ...lives)),
    );
    const page = await open(`/herramientas/precio-de-una-renta/#v=2&${fields}`);
    await eventually(page.locator("[data-field=survivorMortalityScale] .error")).toBeVisible();
    await eventually(page.locator(".figure")).toHaveCount(0);
  });

  it("a reserve takes a refund", async () => {
    const page = await open("/herramientas/reservas/");
    await page.getByText("Más opciones").click();
    await fill(page, {
      "Importe de cada pago": "1.000",
      Hombre: true,
      "Edad al inicio": "65",
      Transcurridos: "0",
      "Que mis herederos reciban lo que no llegue a cobrar": true,
    });
    await eventually(page.locator(".figure")).toHaveText(priceOf(referenceRefundFactor({}, 0.04, him)));
  });
});
