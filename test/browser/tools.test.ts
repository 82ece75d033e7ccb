import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { ask, origin } from "../support/api.ts";
import { about, eventually, fill, inBrowser, inPesos } from "../support/browser.ts";
import { bothSexes, male, xlsx, xtbml } from "../support/table-samples.ts";

const MAN_OF_65 = { Hombre: true, Edad: "65" };
const MARCH = { monthlyReferenceRate: 0.0203, monthlyInvestmentReturn: 0.0505 };
const TERM_COVER = { "Suma asegurada": "10.000", Hombre: true, Edad: "40", Plazo: "10" };
const wholePesos = (amount) => inPesos(String(Math.round(Number(amount))));

/** Each tool: what is typed, the same request to the API, and the figure to find in its answer. */
const TOOLS = [
  [
    "oferta-justa",
    { "Fondo que te piden": "30.000.000", "Renta mensual que te ofrecen": "175.000", ...MAN_OF_65 },
    ["offer-check", { sex: "male", age: 65, fund: 30000000, income: 175000 }],
    ({ results }) => inPesos(results[0].fairIncome),
  ],
  [
    "retiro-programado",
    { "Fondo acumulado": "30.000.000", ...MAN_OF_65 },
    ["programmed-withdrawal", { sex: "male", age: 65, fund: 30000000 }],
    ({ results }) => about(results[0].income),
  ],
  [
    "proyeccion",
    {
      "Ahorro por mes, en dinero de hoy": "50.000",
      Mujer: true,
      Edad: "40",
      "¿Qué rendimiento vas a ingresar?": "70%",
      "Peor año": "-10",
      "Año típico": "6,5",
      "Mejor año": "15 %",
      "Inflación anual": "2",
    },
    [
      "projection",
      {
        sex: "female",
        age: 40,
        monthlyPremium: 50000,
        distribution: "triangular",
        min: -0.1,
        mode: 0.065,
        inflation: 0.02,
        transferShare: 0.7,
        max: 0.15,
      },
    ],
    ({ results }) => about(results[0].incomeRange.p50),
  ],
  [
    "estado-de-cuenta",
    {
      "Inicio de la póliza": "1/1/2023",
      "Fondo antes del primer mes": "6.000",
      "Tasas mensuales": "Mes\tTasa testigo\tRendimiento\nmar-25\t2,03%\t5,05%\n",
      "Aportes y retiros": "15/03/2025\tRetiro\t$ 500,00\n01/03/2025 prima 1.250,50",
      "Día del rescate": "10042025",
    },
    [
      "policy-statement",
      {
        startDate: "2023-01-01",
        openingFund: 6000,
        months: [{ month: "2025-03", ...MARCH }],
        movements: [
          { date: "2025-03-01", type: "premium", amount: 1250.5 },
          { date: "2025-03-15", type: "withdrawal", amount: 500 },
        ],
        exitDate: "2025-04-10",
      },
    ],
    ({ result }) => inPesos(result.exit.surrenderValue),
  ],
  [
    "precio-de-una-renta",
    { "Importe de cada pago": "1.000", ...MAN_OF_65, Diferimiento: "5" },
    ["annuity-price", { sex: "male", age: 65, income: 1000, deferYears: 5 }],
    ({ results }) => inPesos(results[0].price),
  ],
  [
    "reservas",
    { "Importe de cada pago": "1.000", Hombre: true, "Edad al inicio": "65", Transcurridos: "4" },
    ["annuity-reserve", { sex: "male", age: 65, income: 1000, elapsedYears: 4 }],
    ({ results }) => inPesos(results[0].reserve),
  ],
  [
    "aumentos",
    { "Renta antes del primer mes": "100", "Tasas mensuales": "03/2025; 2,03; 5,05" },
    ["annuity-increase", { income: 100, months: [MARCH] }],
    ({ result }) => inPesos(result.income),
  ],
  [
    "seguro-de-vida",
    TERM_COVER,
    ["life-insurance", { sex: "male", age: 40, sumInsured: 10000, termYears: 10 }],
    ({ results }) => inPesos(results[0].annualPremium.gross),
  ],
  [
    "recargo-de-seguridad",
    { ...MAN_OF_65, Rentistas: "5.000" },
    ["safety-loading", { sex: "male", age: 65, lives: 5000 }],
    ({ results }) => `${Number((100 * results[0].loading).toFixed(2))} %`.replace(".", ","),
  ],
];

inBrowser("the tools", (open) => {
  it.each(TOOLS)(
    "%s shows the API's figure, with a chart and its working",
    async (slug, answers, request, figureOf) => {
      const page = await open(`/herramientas/${slug}/`);
      await fill(page, answers);
      await eventually(page.locator(".figure")).toHaveText(figureOf(await ask(...request)));
      await eventually(page.locator(".chart svg").first()).toBeVisible();
      await page.getByText("¿Cómo se calculó?").click();
      await eventually(page.locator(".formula").first()).toBeVisible();
    },
  );

  it("values term cover as an option beside its premium", async () => {
    const page = await open("/herramientas/seguro-de-vida/");
    const { results } = await ask("term-cover-value", { sex: "male", age: 40, sumInsured: 10000, termYears: 10 });
    await eventually(page.locator(".card-figure").last()).toHaveText(inPesos(results[0].value));
    await eventually(page.locator(".result")).toContainText("descuenta desde el final del plazo");
  });

  it("simulates term cover on pasted death counts", async () => {
    const page = await open("/herramientas/seguro-de-vida/");
    await fill(page, {
      ...TERM_COVER,
      "Modelo de vida de la opción": "Defunciones por edad",
      Defunciones: "Desde\tHasta\tDefunciones\n40\t50\t1.000\n50\t90\t9.000",
      "Vidas a simular": "100.000",
    });
    // A tenth die: 10,000 × 0.1 × exp(−0.2), with a standard error of √(0.1 × 0.9 / 100,000).
    await eventually(page.locator(".card-figure").last()).toHaveText("$ 818,73");
    await eventually(page.locator(".card").last()).toContainText(/± 0,095\s%/);
  });

  it("says what a tariff rise adds to a reserve", async () => {
    const page = await open("/herramientas/reservas/");
    await fill(page, {
      "Importe de cada pago": "1.000",
      Hombre: true,
      "Edad al inicio": "60",
      Transcurridos: "5",
      "Suba de la tarifa": "10",
    });
    await eventually(page.locator(".headline")).toContainText(/\$\s156\.334,43.*agrega \$\s15\.633,44 a su cargo/);
  });

  it("fits pasted returns, shows them as a box plot, and asks about bare fractions", async () => {
    const page = await open("/herramientas/proyeccion/");
    await fill(page, {
      "Ahorro por mes, en dinero de hoy": "50.000",
      Hombre: true,
      Edad: "35",
      "¿Qué rendimiento vas a ingresar?": "70%",
      "Inflación anual": "0",
    });
    await page.getByLabel("Rendimientos anuales").selectOption("history");
    await fill(page, { "Rendimientos pasados": "0,197\n0,198\n-0,117" });
    await eventually(page.locator("[data-field=returns] .error")).toContainText("porcentaje o una fracción");
    await fill(page, { "Rendimientos pasados": "19,7\n19,8\n14,8\n-1,5\n16\n3,2\n-11,7\n84,4\n15,2\n10,7" });
    // Dieulefait's years, less the outlier.
    const triangle = { distribution: "triangular", min: -0.117, mode: 0.148, max: 0.198 };
    const { results } = await ask("projection", {
      sex: "male",
      age: 35,
      monthlyPremium: 50000,
      transferShare: 0.7,
      inflation: 0,
      ...triangle,
    });
    await eventually(page.locator(".card-figure").first()).toHaveText(wholePesos(results[0].incomeRange.p50));
    await eventually(page.locator(".result")).toContainText("El plan no garantiza eso");
    await eventually(page.getByRole("img", { name: "Los rendimientos que pegaste" })).toBeVisible();
  });

  it("puts the currency before an amount, and any other unit after its number", async () => {
    const page = await open("/herramientas/proyeccion/");
    const unitLeads = async (name) => {
      const leftOf = async (part) => (await page.locator(`[data-field=${name}] ${part}`).boundingBox()).x;
      return (await leftOf(".unit")) < (await leftOf("input"));
    };
    expect(await unitLeads("monthlyPremium")).toBe(true);
    expect(await unitLeads("age")).toBe(false);
    expect(await unitLeads("inflation")).toBe(false);
  });

  it("names the row of a refused movement", async () => {
    const page = await open("/herramientas/estado-de-cuenta/");
    await fill(page, { "Inicio de la póliza": "1/1/2023", "Tasas mensuales": "03/2025; 2 %; 5 %" });
    await fill(page, { "Aportes y retiros": "01/03/2025; prima; 100\n15/03/2025; retiro; 9.000.000" });
    await eventually(page.locator("[data-field=movements] .error")).toContainText("Fila 2");
    await eventually(page.locator(".qualifiers")).toContainText("Aportes y retiros. Fila 2");
    await eventually(page.locator(".fixes")).toHaveCount(0);
  });

  it("reads a dropped table, shows its warnings and prices it, keeping its name as text", async () => {
    const page = await open("/herramientas/tabla-propia/");
    await fill(page, MAN_OF_65);
    const misprinted = readFileSync("tables/rates/iam-1996.csv", "utf8").replace("0.022068", "0.033068");
    const inSpanish = misprinted
      .replaceAll(",", ";")
      .replaceAll(".", ",")
      .replace("age;male;female", "Edad;Varones;Mujeres");
    const name = "<img src=x>.csv";
    await page.locator("#table-file").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(inSpanish) });
    await eventually(page.locator("#table-file-notes")).toContainText("a los 72 años");
    const q = misprinted
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => Number(line.split(",")[1]));
    const { results } = await ask("annuity-amount", {
      sex: "male",
      age: 65,
      fund: 30000000,
      table: { male: { firstAge: 5, q } },
    });
    await eventually(page.locator(".figure")).toHaveText(inPesos(results[0].income));
    await eventually(page.locator(".card h4").first()).toHaveText(name);

    await page
      .locator("#table-file")
      .setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(inSpanish.replace(/^40;.*\n/m, "")) });
    await eventually(page.locator("#table-file-notes .error")).toContainText("40");
    await eventually(page.locator(".figure")).toHaveCount(0);
  });

  it.each([
    ["a workbook", xlsx({ Tabla: [["Edad", "Varones", "Mujeres"], ...bothSexes()] })],
    ["XTbML", xtbml()],
  ])("reads %s under the site's policy", async (_, file) => {
    const page = await open("/herramientas/tabla-propia/");
    await fill(page, MAN_OF_65);
    await page
      .locator("#table-file")
      .setInputFiles({ name: "tabla", mimeType: "application/octet-stream", buffer: Buffer.from(file) });
    const { results } = await ask("annuity-amount", { sex: "male", age: 65, fund: 30000000, table: { male } });
    await eventually(page.locator(".figure")).toHaveText(inPesos(results[0].income));
  });

  it("reads a file chosen before its script arrived, and offers no dead button meanwhile", async () => {
    const page = await open("/metodo/");
    await page.route("**/_astro/*.js", () => {});
    await page.goto(`${origin}/herramientas/tabla-propia/`, { waitUntil: "commit" });
    await page
      .locator("#table-file")
      .setInputFiles({ name: "t.xml", mimeType: "text/xml", buffer: Buffer.from(xtbml()) });
    await eventually(page.getByLabel("Dólares")).toBeDisabled();
    await page.unroute("**/_astro/*.js");
    await eventually(page.locator("#table-file-notes")).toContainText("Edades leídas");
    await eventually(page.locator(".example")).toBeVisible();
    await eventually(page.locator(".figure")).toBeVisible();
  });

  it("tries a route from the API reference", async () => {
    const page = await open("/api/");
    const quote = page.locator('[data-route="/v1/quote"]');
    await quote.locator("summary").click();
    await quote.getByRole("button", { name: "Enviar" }).click();
    await eventually(quote.locator("pre")).toContainText('"gross": "252.66"');
    expect(await page.locator("[data-route]").count()).toBe(
      Object.keys((await (await page.request.get(new URL("/v1/openapi.json", page.url()).href)).json()).paths).length,
    );
  });
});
