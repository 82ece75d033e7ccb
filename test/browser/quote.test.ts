import { expect, it } from "vitest";
import { DOLLARS, ledgerOf } from "../engine/calculations/illustration-ledger.ts";
import {
  about,
  eventually,
  fill,
  HER,
  HER_LINK,
  inBrowser,
  SMALL_SCREEN,
  showDetails,
  whatIfOn,
} from "../support/browser.ts";

const HER_ANSWERS = { "Ahorro por mes": "80.000", "Tu edad": "42", Mujer: true, "Edad de retiro": "60" };
const herIncome = (change) => about(ledgerOf({ ...HER, ...change }).income.projected);
const figureOn = (page) => eventually(page.locator(".figure"));

inBrowser("the quote page", (open) => {
  it("tells a woman of 42 what 80.000 a month comes to, and what it might not", async () => {
    const page = await open("/", { viewport: SMALL_SCREEN });
    await fill(page, HER_ANSWERS);
    const { income, fund, incomeAfter, deposit } = ledgerOf(HER);
    // 216 × 80,000 × 0.9 / 195.1843
    await eventually(page.locator(".answer")).toContainText("cerca de $ 79.700 por mes, en pesos de hoy");
    await eventually(page.locator(".answer")).toContainText(
      `Con el interés mínimo garantizado: ${about(income.guaranteed)}`,
    );
    await eventually(page.locator(".qualifiers")).toContainText("20 % de inflación");
    await eventually(page.getByRole("status")).toContainText("79.700");
    const pastYears = herIncome({ inflation: 0.67, realReturn: -0.233 });
    await eventually(page.locator(".findings :is(h2, h3):visible")).toHaveText([
      "¿Te alcanza?",
      "¿Y si…?",
      "Tu plata, año por año",
      `A los 60 tendrías ${about(fund.projected)}`,
      `La renta empezaría entre ${about(income.low)} y ${about(income.high)}`,
      "¿Qué puede salir mal?",
      "Solo está garantizado el 4 % anual",
      `Si se repiten los años 2017 a 2025, cobrarías ${pastYears}`,
      "Los gastos se llevan el 10 % de tu fondo",
      // Twelve premiums of 80,000, less a tenth and then 8%, are 794,880.
      "Si cancelás a los 43, recuperás $ 795.000",
      "Más detalles",
    ]);
    await eventually(page.locator(".money")).toContainText(`a los 80 valdría ${about(incomeAfter(20).projected)}`);
    await eventually(page.locator(".risks")).toContainText(
      "Te retienen el 8 % hasta que la póliza cumpla 5 años, y después el 5 %.",
    );
    await showDetails(page);
    await eventually(page.locator(".more-details h3")).toHaveText([
      "Casos lado a lado",
      "Depende de cuánto se supone que vas a vivir",
      `Un plazo fijo te duraría hasta los ${Math.floor(deposit.runsOutAge)}`,
      "Tu renta, según la edad a la que te retires",
      "En qué se apoyan estas cifras",
      "Las cifras del contrato",
      "¿Ya tenés ofertas por escrito?",
    ]);
    await page.locator(".by-age .range-chart").press("End");
    await eventually(page.locator(".by-age .readout")).toContainText(
      `A los 67 añosTu renta ${herIncome({ retirementAge: 67 })}`,
    );
    await eventually(page.locator(".charted").first()).toContainText("Habrías aportado $ 17.300.000, que es más");
    await eventually(page.locator(".deposit")).toContainText(
      `${Math.round(10 * deposit.outliveProbability)} de cada 10`,
    );
    await eventually(page.locator(".deposit")).toContainText("va a tus herederos");
    for (const table of ["iam-1996", "cso-2001"])
      await eventually(page.locator(`.lifespans [data-table=${table}]`)).toContainText(herIncome({ table }));
    await eventually(page.locator(".lifespans .for-other-uses")).toContainText("Población argentina");
  });

  it.each(["/", HER_LINK, "/en/", "/#v=2&goal=fund&fund=45000000&age=65&sex=male"])(
    "opens %s on a phone in at most 3,200 px and 450 words",
    async (address) => {
      const page = await open(address, { viewport: SMALL_SCREEN });
      await eventually(page.locator(".history h3")).toContainText(/\$|ARS/);
      expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(3200);
      expect((await page.locator("body").innerText()).trim().split(/\s+/).length).toBeLessThanOrEqual(450);
    },
  );

  it("charges savings by the years that their policy has run", async () => {
    const page = await open("/#v=4&plan=dollars&goal=singlePremium&singlePremium=0&savings=10000&age=50&sex=male");
    const fund = ledgerOf({ sex: "male", age: 50, savings: 10000 }, DOLLARS).saving[1].fund.projected;
    const leaving = page.locator("[data-card=leaving]");
    await eventually(leaving).toContainText(`recuperás US${about(fund.times(0.95))}`);
    await page.getByText("Más opciones").click();
    await fill(page, { "Años que lleva esa póliza": "4" });
    await eventually(leaving).toContainText(`recuperás US${about(fund.times(0.97))}`);
    await eventually(leaving).toContainText("Te retienen el 3 % hasta que la póliza cumpla 10 años, y después nada.");
    await fill(page, { "Años que lleva esa póliza": "12" });
    await eventually(leaving).toContainText(`recuperás US${about(fund)}`);
    await eventually(leaving).toContainText("No te retienen nada por cancelar.");
    await eventually(page.locator(".counted")).toContainText("una póliza que lleva 12 años");
    await eventually(page).toHaveURL(/policyYears=12/);
  });

  it("asks a man of 65 with 45 million about his wife up front", async () => {
    const page = await open("/", { viewport: SMALL_SCREEN });
    await fill(page, {
      "¿De qué dato partís?": "Me retiro ahora",
      "Fondo acumulado": "45.000.000",
      "Tu edad": "65",
      Hombre: true,
      "Que mi pareja siga cobrando si fallezco": true,
      "Edad de tu pareja": "61",
    });
    await page.getByRole("group", { name: "Sexo de tu pareja" }).getByLabel("Mujer").check();
    const wife = { survivorSex: "female", survivorAge: 61, survivorShare: 0.7 };
    const { income, incomeAfter } = ledgerOf({ sex: "male", age: 65, savings: 45e6, ...wife });
    await figureOn(page).toHaveText(about(income.projected));
    await eventually(page.locator(".answer")).toContainText(`A los 80 valdría ${about(incomeAfter(15).projected)}`);
    await eventually(page.locator(".qualifiers")).toContainText(
      `Con el interés mínimo garantizado, ${about(incomeAfter(15).guaranteed)}`,
    );
    await eventually(page.locator(".deposit")).toContainText("no cuenta a tu pareja");

    const waiting = await whatIfOn(page, "Me retiro a los 70");
    await waiting.click();
    await figureOn(page).toHaveText(
      about(ledgerOf({ sex: "male", age: 65, retirementAge: 70, savings: 45e6, ...wife }).income.projected),
    );
    await waiting.click();
    await eventually(page.getByLabel("Fondo acumulado", { exact: true })).toHaveValue("45.000.000");
    await figureOn(page).toHaveText(about(income.projected));
  });

  it("answers a saver of US$ 100 in dollars, and keeps the peso amount apart", async () => {
    const page = await open("/");
    await fill(page, { "Ahorro por mes": "250.000", "Tu edad": "30", Hombre: true, Dólares: true });
    const amount = page.getByLabel("Ahorro por mes", { exact: true });
    await eventually(amount).toHaveAttribute("placeholder", "100");
    const { income } = ledgerOf({ sex: "male", age: 30, monthlyPremium: 100 }, DOLLARS);
    await eventually(page.locator(".answer")).toContainText(`US${about(income.projected)} por mes, en dólares de hoy`);
    await eventually(page.locator(".answer")).toContainText(`US${about(income.guaranteed)}`);
    await amount.fill("10");
    await eventually(page.locator(".qualifiers .warning")).toContainText("mínimo del plan es de USD 15");
    await fill(page, { Pesos: true });
    await eventually(amount).toHaveValue("250.000");
  });

  it("starts from a wanted income, or from a single payment", async () => {
    const page = await open(HER_LINK);
    await fill(page, { "¿De qué dato partís?": "Quiero cobrar", "Renta que querés por mes": "500.000" });
    await figureOn(page).toHaveText(about((500000 * 80000) / ledgerOf(HER).income.projected));
    await fill(page, { "¿De qué dato partís?": "Aporto una vez", "Aporte único": "5.000.000" });
    await figureOn(page).toHaveText(herIncome({ monthlyPremium: 0, singlePremium: 5e6 }));
  });

  it("changes inflation, the return and the premium's growth each alone", async () => {
    const page = await open(HER_LINK);
    await page.getByRole("button", { name: "Cambiar supuestos" }).click();
    await eventually(page.getByLabel("Inflación anual")).toBeFocused();
    for (const inflation of [30, 211.4]) {
      await fill(page, { "Inflación anual": String(inflation).replace(".", ",") });
      const { income } = ledgerOf({ ...HER, inflation: inflation / 100 });
      await eventually(page.locator(".answer")).toContainText(
        `Con el interés mínimo garantizado: ${about(income.guaranteed)}`,
      );
      await figureOn(page).toHaveText("$ 79.700");
    }
    await fill(page, { "Inflación anual": "20", "Rendimiento sobre la inflación": "-2" });
    await figureOn(page).toHaveText(herIncome({ realReturn: -0.02 }));
    await fill(page, { "Suba anual de tu aporte": "10", "Plazo fijo sobre la inflación": "9" });
    await figureOn(page).toHaveText(herIncome({ realReturn: -0.02, premiumGrowth: 0.1 }));
    await eventually(page.locator(".deposit h3")).toHaveText("Con estos supuestos gana el plazo fijo");
  });

  it.each([
    ["Me retiro a los 65", { retirementAge: 65 }],
    ["Se pagan 10 años", { guaranteeYears: 10 }],
    ["Mi pareja", { survivorSex: "male", survivorAge: 42, survivorShare: 0.7 }],
    ["Cobro 20 años", { termYears: 20 }],
    ["Nunca subo mi aporte", { premiumGrowth: 0 }],
  ])("applies “%s” with a tap, and undoes it with another", async (name, change) => {
    const page = await open(HER_LINK, { viewport: SMALL_SCREEN, hasTouch: true });
    const whatIf = await whatIfOn(page, name);
    await eventually(whatIf).toContainText(herIncome(change));
    await whatIf.tap();
    await figureOn(page).toHaveText(herIncome(change));
    await figureOn(page).toBeInViewport();
    await eventually(page.locator(".answer .mark")).toHaveText("Probando");
    await eventually(whatIf).toHaveAttribute("aria-pressed", "true");
    await eventually(whatIf).toContainText("Sin esto $ 79.700");
    await whatIf.tap();
    await figureOn(page).toHaveText("$ 79.700");
  });

  it("answers a touch on a chart with that year's figures, and has each chart's table", async () => {
    const page = await open(HER_LINK, { viewport: SMALL_SCREEN, hasTouch: true });
    await figureOn(page).toHaveText("$ 79.700");
    const { saving, incomeAfter } = ledgerOf(HER);
    const [fund, income] = [page.locator(".charted").first(), page.locator(".charted").last()];
    await fund.getByRole("slider").scrollIntoViewIfNeeded();
    const [chart, label] = await Promise.all(
      [fund.getByRole("slider"), fund.locator("svg text", { hasText: /^50$/ })].map((part) => part.boundingBox()),
    );
    await fund.getByRole("slider").tap({ position: { x: label.x + label.width / 2 - chart.x, y: chart.height / 2 } });
    const { projected, guaranteed } = saving[8].fund;
    await eventually(fund.locator(".readout > *")).toContainText([
      "A los 50 años",
      about(projected),
      about(guaranteed),
      about(projected.times(0.95)),
    ]);
    await income.getByRole("slider").press("ArrowRight");
    await eventually(income.locator(".readout")).toContainText(about(incomeAfter(21).projected));

    await income.getByText("Ver la tabla").click();
    await eventually(income.locator("tbody tr")).toHaveCount(41);
    await eventually(income.locator("tbody tr").nth(10)).toContainText(about(incomeAfter(10).projected).slice(2));
    await fund.getByText("Ver la tabla").click();
    await eventually(fund.locator("tbody tr").last()).toContainText("6017,2815,5514,77");
    expect(await fund.locator(".scroller").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  });

  it("can be used by keyboard alone, sliders too", async () => {
    const page = await open("/");
    await eventually(page.getByRole("button", { name: "Cambiar supuestos" })).toBeEnabled();
    await page.getByLabel("¿De qué dato partís?").focus();
    const keys = [
      "Tab",
      "Tab",
      "Tab",
      "ArrowRight",
      "Tab",
      ..."42",
      "Tab",
      "Tab",
      "Tab",
      ...Array(5).fill("ArrowLeft"),
    ];
    for (const key of keys) await page.keyboard.press(key);
    await eventually(page.getByLabel("Ahorro por mes", { exact: true })).toHaveValue("90.000");
    await figureOn(page).toHaveText(herIncome({ monthlyPremium: 90000 }));
    const later = page.locator(".what-ifs").getByRole("button", { name: "Me retiro a los 65" });
    for (let tabs = 0; tabs < 20 && !(await later.evaluate((button) => button.matches(":focus"))); tabs++)
      await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await figureOn(page).toHaveText(herIncome({ monthlyPremium: 90000, retirementAge: 65 }));
    await eventually(later).toBeFocused();
  });

  it("fits the figure and the main questions on a phone, and keeps the figure in sight", async () => {
    const page = await open("/", { viewport: SMALL_SCREEN });
    for (const part of [".figure", "[name=goal]", "[name=sex] >> nth=0", ".slider >> nth=1", ".contact"])
      await eventually(page.locator(part)).toBeInViewport({ ratio: 1 });
    await page.getByText("Más opciones").click();
    const controls = await page.locator("form input").all();
    for (const control of [...controls, ...controls.toReversed()]) {
      await control.focus();
      await figureOn(page).toBeInViewport({ ratio: 1 });
      const [answer, own] = [await page.locator(".answer").boundingBox(), await control.boundingBox()];
      expect(own.y + own.height / 2).toBeGreaterThan(answer.y + answer.height);
    }
  });

  it.each([80000, 9_000_000, 900_000_000_000])("splits no figure at twice the size, saving %s", async (amount) => {
    for (const view of ["today", "contract"]) {
      const page = await open(`${HER_LINK.replace("80000", amount)}&view=${view}`, {
        viewport: { width: 195, height: 422 },
      });
      await figureOn(page).toBeVisible();
      const [figure, answer] = [
        await page.locator(".figure").boundingBox(),
        await page.locator(".answer").boundingBox(),
      ];
      expect(figure.x + figure.width).toBeLessThanOrEqual(answer.x + answer.width);
      const split = await page.evaluate(() => {
        const [texts, found] = [document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), []];
        while (texts.nextNode())
          for (const { 0: digits, index } of texts.currentNode.data.matchAll(/\d[\d.,]*\d/g)) {
            const range = new Range();
            range.setStart(texts.currentNode, index);
            range.setEnd(texts.currentNode, index + digits.length);
            if (range.getClientRects().length > 1) found.push(digits);
          }
        return found;
      });
      if (amount < 1e9) expect(split).toEqual([]);
      else expect(split).not.toContain((await page.locator(".figure").textContent()).slice(2));
    }
  });

  it("puts errors beside their fields, and keeps what was typed", async () => {
    const page = await open("/");
    await fill(page, { "Ahorro por mes": "mucho", "Tu edad": "70", Hombre: true });
    await eventually(page.locator("[data-field=monthlyPremium] .error")).toContainText("Escribí un número");
    await fill(page, { "Ahorro por mes": "5000" });
    await eventually(page.locator("[data-field=retirementAge] .error")).toContainText("menor que la edad actual");
    await eventually(page.getByLabel("Edad de retiro", { exact: true })).toHaveAttribute("aria-invalid", "true");
    await eventually(page.getByLabel("Tu edad")).toHaveValue("70");
    await eventually(page.locator(".figure, .finding:visible")).toHaveCount(0);
    await fill(page, { "¿De qué dato partís?": "Me retiro ahora", "Tu edad": "118" });
    await eventually(page.locator("[data-field=age] .error")).toContainText("no los 118");
    await fill(page, { "¿De qué dato partís?": "Puedo ahorrar", "Tu edad": "1980" });
    await eventually(page.locator(".error")).toHaveText("Escribí cuántos años tenés, por ejemplo 42.");
  });
});
