import { expect, it } from "vitest";
import { ledgerOf } from "../engine/calculations/illustration-ledger.ts";
import {
  about,
  eventually,
  fill,
  HER,
  HER_LINK,
  inBrowser,
  PHONE,
  SMALL_SCREEN,
  violationsOn,
} from "../support/browser.ts";

const hers = (change) => ledgerOf({ ...HER, ...change });
const income = (change) => about(hers(change).income.projected);
const figureOn = (page) => eventually(page.locator(".figure"));
const tap = (page, name) => page.getByRole("button", { name }).click();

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

  it("is in sight with its years, its floor and its source, on a page that stays short", async () => {
    for (const address of ["/", HER_LINK]) {
      const page = await open(address, { viewport: SMALL_SCREEN });
      const card = page.locator(".history");
      await eventually(card.locator("h2")).toHaveText(
        "De 2017 a 2025, la tasa testigo perdió 23,3 % por año frente a los precios",
      );
      await eventually(card.locator("strong")).toHaveText(bars(80000));
      for (const words of [/solo un piso/, /ArgentinaDatos/]) await eventually(card.getByText(words)).toBeVisible();
      expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(4500);
      await fill(page, { Dólares: true });
      await figureOn(page).toContainText("US$");
      await eventually(card).toHaveCount(0);
    }
  });

  it("follows the premium that an income needs, and names any other as an example", async () => {
    const page = await open("/#v=2&goal=income&income=100000&age=42&retirementAge=60&sex=female");
    await eventually(page.locator(".history strong")).toHaveText(bars((100000 * 80000) / hers().income.projected));
    await eventually((await open("/#v=2&goal=fund&fund=9000000&age=65&sex=male")).locator(".history")).toContainText(
      "Un ejemplo: $ 80.000 por mes",
    );
  });

  it("keeps its place, without amounts, while the API works out that premium's record", async () => {
    const before = (tab) =>
      tab.route("**/v1/batch", (route) => route.request().postDataJSON().requests.length > 1 && route.continue());
    const link = "/#v=2&goal=income&income=100000&age=42&retirementAge=60&sex=female";
    const page = await open(link, { before, withoutEngine: true });
    await eventually(page.locator(".history strong")).toHaveText(["…", "…", "…"]);
  });

  it("tries those years on her case with a tap, in her link too, and takes them off with another", async () => {
    const page = await open(HER_LINK);
    await tap(page, "Probar esos años");
    const tried = income({ inflation: 0.67, realReturn: -0.233 });
    await figureOn(page).toHaveText(tried);
    await eventually(page.locator(".trying")).toContainText(/Inflación del 67\s% anual.*pierde 23,3\s% por año/);
    await eventually(page).toHaveURL(/v=4.*if\.realReturn=-23\.3%25/);
    await figureOn(await open(page.url())).toHaveText(tried);
    await tap(page, "Probar esos años");
    await figureOn(page).toHaveText("$ 79.700");
  });
});

inBrowser("is it enough", (open) => {
  const WANTS = { "Quiero vivir con": "500.000", "Jubilación que espero": "350.000" };
  const gap = (page) => eventually(page.locator(".gap [role=status]"));
  const ENOUGH = "Con estos supuestos te alcanza al retirarte.";

  it("shows the gap, and closes it either way with a tap that can be undone", async () => {
    const page = await open(HER_LINK, { viewport: PHONE });
    await fill(page, WANTS);
    await gap(page).toContainText(`Te faltarían ${about(150000 - hers().income.projected)} por mes.`);
    await gap(page).toContainText(`A los 80 faltarían ${about(150000 - hers().incomeAfter(20).projected)}`);
    await eventually(page.locator(".gap .range-chart")).toHaveAttribute("aria-valuetext", /A los 70/);
    expect([69, 70].map((retirementAge) => hers({ retirementAge }).income.projected.gte(150000))).toEqual([
      false,
      true,
    ]);
    expect(await violationsOn(page)).toEqual([]);

    // 80,000 · 150,000 / 79,678.53 is 150,605.19.
    await tap(page, /Ahorrar \$\s71\.000 más por mes: \$\s151\.000 en total/);
    await figureOn(page).toHaveText(income({ monthlyPremium: 151000 }));
    await gap(page).toContainText(ENOUGH);
    await tap(page, "Deshacer ese cambio");
    await figureOn(page).toHaveText("$ 79.700");
    await tap(page, "Retirarme a los 70");
    await figureOn(page).toHaveText(income({ retirementAge: 70 }));
    await eventually(page).toHaveURL(/retirementAge=70.*need=500000&pension=350000/);
    await gap(await open(page.url())).toContainText(ENOUGH);
  });

  it.each([
    ["goal=income&income=100000&age=42&retirementAge=60", /Ahorrar \$\s50\.200 más/, "Retirarme a los 66"],
    [
      "goal=singlePremium&singlePremium=20000000&age=42&retirementAge=60",
      /\$\s32\.600\.000 en total/,
      /Retirarme a los 7/,
    ],
    ["goal=fund&fund=20000000&age=60", /Poner \$\s9\.300\.000 más/, /Retirarme a los 7/],
  ])("closes it both ways for someone with %s", async (answers, ...ways) => {
    const page = await open(`/#v=2&sex=female&${answers}&need=150000`);
    for (const way of ways) {
      await gap(page).toContainText("Te faltarían");
      await tap(page, way);
      await gap(page).toContainText(ENOUGH);
      await tap(page, "Deshacer ese cambio");
    }
  });

  it("keeps the quote through a mistake, and says when no age or no saving is needed", async () => {
    const page = await open(HER_LINK);
    await fill(page, { "Quiero vivir con": "mucho" });
    await eventually(page.locator(".enough .error")).toBeVisible();
    await figureOn(page).toHaveText("$ 79.700");
    await fill(page, { "Quiero vivir con": "9.000.000" });
    await eventually(page.locator(".gap")).toContainText("No alcanza ni a los 85");
    await fill(page, { "Jubilación que espero": "9.000.000" });
    await gap(page).toHaveText("La jubilación que esperás ya te alcanza sola.");
    const inEnglish = await open(`/en${HER_LINK}&need=9000000`);
    await eventually(inEnglish.locator(".gap")).toContainText("It is not enough by 85;");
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
    await eventually(page).toHaveURL(/v=4.*taxRate/);
    const cash = about(hers(SCHEDULE).fund.projected.times(0.2 * 0.95));
    for (const each of [page, await open(page.url()), await open(SCHEDULE_LINK)]) {
      await figureOn(each).toHaveText(income(SCHEDULE));
      await eventually(each.locator(".qualifiers")).toContainText(`${cash} en efectivo, tras una quita del 5 %`);
      // 35% of the cap of 753,472.14.
      await eventually(each.locator(".qualifiers")).toContainText(
        /\$\s264\.000 menos de Ganancias.*tope de la deducción es el de 2026/,
      );
      await eventually(each.locator(".mark text")).toHaveText(["Pausa", "Extra", "Efectivo"]);
    }
    const said = /una pausa de los 45 a los 47; \$\s5\.000\.000,00 extra a los 50; el 20\s% del fondo en efectivo/;
    expect(decodeURIComponent(await page.locator(".contact").getAttribute("href"))).toMatch(said);
    await eventually(page.locator(".outcome-column .print-only").first()).toContainText(said);
    await tap(page, "Ver el contrato");
    await eventually(page.locator(".counted")).toContainText(/^El contrato no cuenta: medio aporte/);
    await eventually(page).toHaveURL(/view=contract.*pauses\.1\.toAge=47/);
  });

  it("marks the row at fault, and offers to take it back", async () => {
    const page = await open(`${SCHEDULE_LINK}&pauses.3.fromAge=70`);
    await eventually(page.locator('[data-field="pauses.3.fromAge"] .error')).toHaveText(
      "Para empezar una pausa, ingresá una edad entre 42 y 60.",
    );
    await tap(page, /Quitar “Dejo de ahorrar a los \(3\)”/);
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
