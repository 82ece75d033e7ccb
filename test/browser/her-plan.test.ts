import { expect, it } from "vitest";
import { ledgerOf } from "../engine/calculations/illustration-ledger.ts";
import { about, eventually, fill, HER, HER_LINK, inBrowser, SMALL_SCREEN, showContract } from "../support/browser.ts";

const hers = (change) => ledgerOf({ ...HER, ...change });
const income = (change) => about(hers(change).income.projected);
const figureOn = (page) => eventually(page.locator(".figure"));
const tap = (page, name) => page.getByRole("button", { name }).click();

const PAST = { inflation: 0.67, realReturn: -0.233 };

/** Released as format 4. */
const SCHEDULE_LINK = `${HER_LINK.replace("v=2", "v=4")}&thirteenthPremium=true&pauses.1.fromAge=45&pauses.1.toAge=47&topUps.1.age=50&topUps.1.amount=5000000&lumpSumShare=20%25&taxRate=35%25`;
const SCHEDULE = {
  thirteenthPremium: true,
  pauses: [{ fromAge: 45, toAge: 47 }],
  topUps: [{ age: 50, amount: 5e6 }],
  lumpSumShare: 0.2,
  // A top-up bears this part of the charges alone.
  adminCharge: 0.05,
};

inBrowser("what really happened", (open) => {
  // Inflation, the tasa testigo and deposits, from 2017 to 2025.
  const YEARS = [
    [24.8, 13.2, 20.4],
    [47.6, 21.2, 36.5],
    [53.8, 25.9, 58.7],
    [36.1, 11.5, 34.2],
    [50.9, 23.4, 40.2],
    [94.8, 38.3, 68.3],
    [211.4, 66.5, 151.2],
    [117.8, 38, 69],
    [31.5, 22.9, 39.9],
  ];
  function bars(premium) {
    const left = (pure, column) =>
      YEARS.flatMap((year) => Array(12).fill(year)).reduce(
        (fund, year) => (fund + pure) * ((100 + year[column]) / (100 + year[0])) ** (1 / 12),
        0,
      );
    return [108 * premium, left(0.9 * premium, 1), left(premium, 2)].map(about);
  }

  it("is in sight with its years and its floor, and has its bars and its source a tap away", async () => {
    for (const address of ["/", HER_LINK]) {
      const page = await open(address, { viewport: SMALL_SCREEN });
      const card = page.locator(".history");
      await eventually(
        card.getByText(/perdió 23,3\s% por año frente a los precios. La aseguradora puede pagar más/),
      ).toBeVisible();
      await card.getByText("Ver qué pasó").click();
      await eventually(card.locator("strong")).toHaveText(bars(80000));
      await eventually(card.getByText(/ArgentinaDatos/)).toBeVisible();
      await fill(page, { Dólares: true });
      await figureOn(page).toContainText("US$");
      await eventually(card).toHaveCount(0);
    }
  });

  it("follows the premium that an income needs, and tells a retiree of his old age", async () => {
    const page = await open("/#v=2&goal=income&income=100000&age=42&retirementAge=60&sex=female");
    const premium = (years) => (100000 * 80000) / hers(years).income.projected;
    await eventually(page.locator(".history strong")).toHaveText(bars(premium({})));
    await eventually(page.locator(".history h3")).toContainText(`tendrías que ahorrar ${about(premium(PAST))}`);
    const retiree = await open("/#v=2&goal=fund&fund=9000000&age=65&sex=male");
    const { guaranteed, projected } = ledgerOf({ sex: "male", age: 65, savings: 9e6, ...PAST }).incomeAfter(15);
    expect(projected.gt(guaranteed)).toBe(true);
    await eventually(retiree.locator(".history h3")).toContainText(`a los 80 cobrarías ${about(projected)}`);
    await eventually(retiree.locator(".history")).toContainText("Un ejemplo: $ 80.000 por mes");
  });

  it("tries those years on her case with a tap, marks the figure, and links to them", async () => {
    const page = await open(HER_LINK);
    await tap(page, "Probar esos años");
    await figureOn(page).toHaveText(income(PAST));
    await eventually(page.locator(".answer .mark")).toHaveText("Como en 2017–2025");
    await eventually(page.locator(".explanation")).toContainText(/67\s% de inflación.*pierde 23,3\s% por año/);
    await eventually(page).toHaveURL(/if\.realReturn=-23\.3%25/);
    await figureOn(await open(page.url())).toHaveText(income(PAST));
    await tap(page, "Probar esos años");
    await figureOn(page).toHaveText("$ 79.700");
  });

  it("ends both of their rates together, by a tap or when she types either", async () => {
    const page = await open(`${HER_LINK}&if.inflation=67%25&if.realReturn=-23.3%25`);
    await eventually(page.locator(".trying button")).toHaveText([/Se repiten los años 2017 a 2025/]);
    await page.locator(".trying button").click();
    await figureOn(page).toHaveText("$ 79.700");
    await tap(page, "Probar esos años");
    await tap(page, "Cambiar supuestos");
    await fill(page, { "Inflación anual": "30" });
    await figureOn(page).toHaveText("$ 79.700");
    await eventually(page.locator(".trying")).toHaveCount(0);
  });

  it("opens a released link that has only one of the two", async () => {
    const page = await open(`${HER_LINK.replace("v=2", "v=4")}&if.realReturn=-23.3%25`);
    await figureOn(page).toHaveText(income({ realReturn: -0.233 }));
    await eventually(page.locator(".trying button")).toHaveText([/El fondo pierde 23,3/]);
  });
});

inBrowser("her own schedule", (open) => {
  it("is priced, charted, linked, sent and printed", async () => {
    const page = await open(HER_LINK);
    await page.getByText("Más opciones").click();
    await fill(page, {
      "Sumo medio aporte con cada aguinaldo": true,
      "Dejo de ahorrar a los": "45",
      "Retomo a los": "47",
      "Aporte extra a los": "50",
      "Cuánto, en pesos de hoy": "5.000.000",
      "Parte en efectivo al retirarme": "20",
      "Mi alícuota de Ganancias": "35",
    });
    await eventually(page).toHaveURL(/v=5.*taxRate/);
    const cash = about(hers(SCHEDULE).fund.projected.times(0.2 * 0.95));
    for (const each of [page, await open(page.url()), await open(SCHEDULE_LINK)]) {
      await figureOn(each).toHaveText(income(SCHEDULE));
      await eventually(each.locator(".qualifiers")).toContainText(
        `${cash} en efectivo, después de que te retengan el 5 %`,
      );
      // 35% of the cap of 753,472.14.
      await eventually(each.locator(".qualifiers")).toContainText(
        /\$\s264\.000 menos de Ganancias.*tope de la deducción es el de 2026/,
      );
      await eventually(each.locator(".span text")).toHaveText(["Pausa", "Extra", "Efectivo"]);
    }
    const said = /una pausa de los 45 a los 47; \$\s5\.000\.000,00 extra a los 50; el 20\s% del fondo en efectivo/;
    expect(decodeURIComponent(await page.locator(".contact").getAttribute("href"))).toMatch(said);
    await eventually(page.locator(".outcome-column .print-only").first()).toContainText(said);
    await showContract(page);
    await eventually(page.locator(".counted")).toContainText(/^El contrato no cuenta: medio aporte/);
    await eventually(page).toHaveURL(/view=contract.*pauses\.1\.toAge=47/);
  });

  it("marks the row at fault, and offers to take it back", async () => {
    const page = await open(`${SCHEDULE_LINK}&pauses.3.fromAge=70`);
    await eventually(page.locator('[data-field="pauses.3.fromAge"] .error')).toHaveText(
      "Para empezar una pausa, ingresá una edad entre 42 y 60.",
    );
    await tap(page, "Quitar la pausa (3)");
    await figureOn(page).toHaveText(income(SCHEDULE));
  });

  it("puts the client's and the adviser's names on the paper, as text, and nowhere else", async () => {
    const sent = [];
    const before = async (tab) => {
      tab.on("request", (request) => sent.push(request.url() + request.postData()));
      await tab.addInitScript(() =>
        document.addEventListener("vitalicia:quote", ({ detail }) => (window.told = detail)),
      );
    };
    const page = await open(HER_LINK, { before, withoutEngine: true });
    await page.getByText("Nombres, solo para").click();
    await fill(page, { "Preparada para": "<b>Cliente Uno</b>", "Preparada por": "Asesor Uno", "Tu edad": "50" });
    await page.waitForFunction(() => window.told?.input.age === 50);
    const elsewhere = await page.evaluate(() => [
      location.href,
      { ...sessionStorage },
      window.told,
      document.querySelector(".contact").href,
    ]);
    expect(JSON.stringify([sent, elsewhere])).not.toContain("Uno");
    await page.emulateMedia({ media: "print" });
    await eventually(
      page.getByText("Preparada para <b>Cliente Uno</b>. Preparada por Asesor Uno. Mujer de 50"),
    ).toBeVisible();
  });
});
