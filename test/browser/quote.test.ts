import { expect, it } from "vitest";
import { ask, origin } from "../support/api.ts";
import { eventually, fill, gzippedSize, inBrowser, inPesos, PHONE, recordRequests } from "../support/browser.ts";

const PAPERS_CASE = {
  "Lo que quiero cobrar": true,
  "Renta que querés por mes": "1.000",
  "Tu edad": "35",
  Hombre: true,
};
const SAVER = { sex: "male", age: 35 };

inBrowser("the quote page", (open) => {
  it("gives the premium of Silva Quintana 4.3 under each table, and announces it", async () => {
    const page = await open("/", { viewport: PHONE });
    await fill(page, PAPERS_CASE);
    await eventually(page.locator(".figure")).toHaveText("$ 252,66");
    await eventually(page.locator(".card-figure")).toHaveText(["$ 252,66", "$ 224,15"]);
    await eventually(page.locator(".card .difference").last()).toHaveText("−$ 28,51 (−11,3 %)");
    await eventually(page.getByRole("status")).toContainText("252,66");
    await eventually(page.locator(".result")).toContainText("Sin ajuste por inflación");
    await eventually(page.locator(".result")).toContainText("No incluye impuestos");
  });

  it("agrees with the API in English", async () => {
    const page = await open("/en/");
    await fill(page, { "Monthly saving": "81,500", "Your age": "42", Woman: true });
    const { results } = await ask("quote", { sex: "female", age: 42, monthlyPremium: 81500 });
    await eventually(page.locator(".figure")).toHaveText(`ARS ${results[0].income.replace(/\B(?=(\d{3})+\.)/g, ",")}`);
  });

  it("reads 81.500 as Argentines mean it, for someone retiring now (Silva Quintana 4.10)", async () => {
    const page = await open("/");
    await fill(page, { "Mi fondo: me retiro ahora": true, "Fondo acumulado": "81.500", "Tu edad": "65", Hombre: true });
    await eventually(page.locator("[data-field=fund]")).toContainText("Entendimos: $ 81.500,00");
    await eventually(page.locator(".card-figure")).toHaveText(["$ 521,32", "$ 587,62"]);
    const later = await ask("quote", { sex: "male", age: 65, retirementAge: 68, savings: 81500 });
    await eventually(page.locator(".what-ifs strong").last()).toHaveText(inPesos(later.results[0].income));
  });

  it("prices a guarantee, a partner, a term and retiring later", async () => {
    const page = await open("/");
    await fill(page, PAPERS_CASE);
    const changes = [
      { guaranteeYears: 10 },
      { survivorSex: "female", survivorAge: 35, survivorShare: 0.7 },
      { termYears: 20 },
      { retirementAge: 68 },
    ];
    const answers = await Promise.all(changes.map((change) => ask("quote", { ...SAVER, income: 1000, ...change })));
    await eventually(page.locator(".what-ifs strong")).toHaveText(
      answers.map(({ results }) => inPesos(results[0].monthlyPremium.gross)),
    );
  });

  it("shows the API's working", async () => {
    const page = await open("/");
    await fill(page, PAPERS_CASE);
    await page.getByText("¿Cómo se calculó?").click();
    await eventually(page.locator(".working")).toContainText("156,33443");
    await eventually(page.locator(".working sub").first()).toBeVisible();
  });

  it("links to the same result, without the birth date, in either language", async () => {
    const page = await open("/");
    await fill(page, {
      "Ahorro por mes": "$ 1.500.000,50",
      "Usar mi cumpleaños exacto": true,
      "Fecha de nacimiento": "03/04/1980",
      Mujer: true,
    });
    await page.getByText("Más opciones").click();
    await fill(page, { "Interés anual": "4,5 %", "Años garantizados": "10" });
    await eventually(page.locator("[data-field=birthDate]")).toContainText("3 de abril de 1980");
    const { results } = await ask("quote", {
      sex: "female",
      birthDate: "1980-04-03",
      monthlyPremium: "1500000.50",
      interest: 0.045,
      guaranteeYears: 10,
    });
    await eventually(page.locator(".figure")).toHaveText(inPesos(results[0].income));
    const link = await page.getByRole("link", { name: "Enlace a este resultado" }).getAttribute("href");
    expect(link).not.toMatch(/1980|birth/i);

    const restored = await open(link);
    await eventually(restored.locator(".figure")).toHaveText(inPesos(results[0].income));
    await eventually(restored.getByRole("link", { name: "English" })).toHaveAttribute("href", /#v=1/);
    await restored.getByRole("link", { name: "English" }).click();
    await eventually(restored.getByLabel("Monthly saving")).toHaveValue("1,500,000.50");
  });

  it("opens a link of format 1 (Silva Quintana 4.9: 70% to a survivor costs 187.426602)", async () => {
    const page = await open(
      "/#v=1&goal=income&income=1000&age=35&retirementAge=65&sex=male&partner=true&survivorSex=female&survivorAge=33&survivorShare=70%25&interest=4%25&table=iam-1996",
    );
    await eventually(page.locator(".card")).toContainText("$ 187.426,60");
  });

  it("puts errors beside their fields, and keeps what was typed", async () => {
    const page = await open("/");
    await fill(page, { "Ahorro por mes": "mucho", "Tu edad": "70", Hombre: true });
    await eventually(page.locator("[data-field=monthlyPremium] .error")).toContainText("Escribí un número");
    await fill(page, { "Ahorro por mes": "5000" });
    await eventually(page.locator("[data-field=retirementAge] .error")).toContainText("debe superar la edad actual");
    await eventually(page.getByLabel("Edad de retiro")).toHaveAttribute("aria-invalid", "true");
    await eventually(page.getByLabel("Tu edad")).toHaveValue("70");
    await eventually(page.locator(".figure")).toHaveCount(0);
  });

  it.each([
    ["the network fails", (route) => route.abort(), "No pudimos conectar"],
    ["the API says 429", (route) => route.fulfill({ status: 429, body: "{}" }), "demasiadas consultas"],
  ])("offers a retry when %s", async (_, fail, words) => {
    const page = await open("/", { before: (opening) => opening.route("**/v1/quote", fail) });
    await fill(page, PAPERS_CASE);
    await eventually(page.locator(".result")).toContainText(words);
    await page.unroute("**/v1/quote");
    await page.getByRole("button", { name: "Reintentar" }).click();
    await eventually(page.locator(".figure")).toHaveText("$ 252,66");
  });

  it("never shows a figure for other inputs, however slow an answer is", async () => {
    const page = await open("/");
    await fill(page, PAPERS_CASE);
    await eventually(page.locator(".figure")).toHaveText("$ 252,66");
    const held = [];
    await page.route("**/v1/quote", (route) =>
      route.request().postDataJSON().age === 40 ? held.push(route) : route.continue(),
    );
    await fill(page, { "Tu edad": "40" });
    expect(await page.locator(".figure, .card-figure").count()).toBe(0);
    await expect.poll(() => held.length).toBe(1);
    await fill(page, { "Tu edad": "50" });
    const newer = inPesos((await ask("quote", { sex: "male", age: 50, income: 1000 })).results[0].monthlyPremium.gross);
    await eventually(page.locator(".figure")).toHaveText(newer);
    await held[0].fulfill({ json: await ask("quote", { sex: "male", age: 40, income: 1000 }) });
    await eventually(page.locator(".what-ifs strong")).toHaveCount(4);
    await eventually(page.locator(".figure")).toHaveText(newer);
  });

  it("keeps what was typed before its script arrived", async () => {
    const held = [];
    const page = await open("/metodo/");
    await page.route("**/_astro/*.js", (route) => held.push(route));
    await page.goto(`${origin}/`, { waitUntil: "commit" });
    await fill(page, { "Ahorro por mes": "50.000", "Tu edad": "35", Hombre: true });
    await page.unroute("**/_astro/*.js");
    const { results } = await ask("quote", { ...SAVER, monthlyPremium: 50000 });
    await eventually(page.locator(".figure")).toHaveText(inPesos(results[0].income));
  });

  it("can be filled in by keyboard alone", async () => {
    const page = await open("/");
    await page.getByLabel("Lo que puedo ahorrar por mes").focus();
    for (const key of ["ArrowDown", "Tab", ..."1000", "Tab", ..."35", "Tab", "Tab", "Tab", "ArrowRight", "Enter"])
      await page.keyboard.press(key);
    await eventually(page.locator(".figure")).toHaveText("$ 252,66");
    await eventually(page.locator(".result")).toBeFocused();
  });

  it("prints on one page", async () => {
    const page = await open("/");
    await fill(page, PAPERS_CASE);
    await eventually(page.locator(".what-ifs strong")).toHaveCount(4);
    const pdf = (await page.pdf({ format: "A4" })).toString("latin1");
    expect(pdf.match(/\/Type\s*\/Page\b/g)).toHaveLength(1);
  });

  it("loads at most 40 KB of gzipped JavaScript, all from its own origin", async () => {
    const addresses = [];
    const page = await open("/", { before: recordRequests(addresses) });
    await fill(page, PAPERS_CASE);
    await eventually(page.locator(".what-ifs strong")).toHaveCount(4);
    expect(addresses.filter((address) => !address.startsWith(origin))).toEqual([]);
    const size = await gzippedSize(addresses.filter((address) => address.endsWith(".js")));
    expect(size).toBeGreaterThan(0);
    expect(size).toBeLessThanOrEqual(40_000);
  });
});
