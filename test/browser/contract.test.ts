import { expect, it } from "vitest";
import { ask } from "../support/api.ts";
import {
  eventually,
  fill,
  HER_LINK,
  inBrowser,
  inPesos,
  PHONE,
  showContract,
  showDetails,
  whatIfOn,
} from "../support/browser.ts";

const PAPERS_CASE = {
  "¿De qué dato partís?": "Quiero cobrar",
  "Renta que querés por mes": "1.000",
  "Tu edad": "35",
  Hombre: true,
};
const SAVER = { sex: "male", age: 35 };

inBrowser("the contract's view of the quote page", (open) => {
  const openContract = async (options?) => {
    const page = await open("/", options);
    await showContract(page);
    return page;
  };

  it("says what a fixed income would buy today", async () => {
    const page = await openContract();
    await fill(page, { ...PAPERS_CASE, "Renta que querés por mes": "1.000.000" });
    // 1,000,000 / 1.2³⁰
    await eventually(page.locator(".answer")).toContainText(/Con 20\s% de inflación, la renta vale hoy \$\s4\.210\./);
  });

  it("marks a figure that is not in today's money, and lets Back undo the view and nothing else", async () => {
    const page = await open(HER_LINK, { viewport: PHONE });
    await showContract(page);
    await eventually(page.locator(".answer .mark")).toHaveText("No es dinero de hoy");
    await eventually(page.locator(".answer .mark")).toBeInViewport();
    await fill(page, { "Ahorro por mes": "800.000" });
    await eventually(page).toHaveURL(/view=contract.*monthlyPremium=800000/);
    await page.goBack();
    await eventually(page.locator(".figure")).toHaveText("$ 797.000");
    await eventually(page).toHaveURL(/view=today.*monthlyPremium=800000/);
    await page.goForward();
    await eventually(page.locator(".answer .mark")).toHaveText("No es dinero de hoy");
    await page.reload();
    await eventually(page.locator(".answer .mark")).toHaveText("No es dinero de hoy");
    await page.goBack();
    await eventually(page.locator(".figure")).toHaveText("$ 797.000");
  });

  it("gives the premium of Silva Quintana 4.3 under each table, and announces it", async () => {
    const page = await openContract({ viewport: PHONE });
    await fill(page, PAPERS_CASE);
    await eventually(page.locator(".figure")).toHaveText("$ 252,66");
    await eventually(page.locator(".card-figure")).toHaveText(["$ 252,66", "$ 224,15"]);
    await eventually(page.locator(".card .difference").last()).toHaveText("−$ 28,51 (−11,3 %)");
    await eventually(page.getByRole("status")).toContainText("252,66");
    await eventually(page.locator(".answer")).toContainText("Sin ajuste por inflación");
    await eventually(page.locator(".findings")).toContainText("No incluye impuestos");
  });

  it("agrees with the API in English", async () => {
    const page = await open("/en/");
    await showContract(page);
    await fill(page, { "Monthly saving": "81,500", "Your age": "42", Woman: true });
    const { results } = await ask("quote", { sex: "female", age: 42, monthlyPremium: 81500 });
    await eventually(page.locator(".figure")).toHaveText(`ARS ${results[0].income.replace(/\B(?=(\d{3})+\.)/g, ",")}`);
  });

  it("reads 81.500 as Argentines mean it, for someone retiring now (Silva Quintana 4.10)", async () => {
    const page = await openContract();
    await fill(page, {
      "¿De qué dato partís?": "Me retiro ahora",
      "Fondo acumulado": "81.500",
      "Tu edad": "65",
      Hombre: true,
    });
    await eventually(page.locator("[data-field=fund]")).toContainText("Entendimos: $ 81.500,00");
    await eventually(page.locator(".card-figure")).toHaveText(["$ 521,32", "$ 587,62"]);
    const later = await ask("quote", { sex: "male", age: 65, retirementAge: 70, savings: 81500 });
    await eventually(await whatIfOn(page, "Me retiro a los 70")).toContainText(inPesos(later.results[0].income));
  });

  it("prices retiring later, a guarantee, a partner, a refund, a step and a term", async () => {
    const page = await openContract();
    await fill(page, PAPERS_CASE);
    const changes = [
      { retirementAge: 70 },
      { survivorSex: "female", survivorAge: 35, survivorShare: 0.7 },
      { guaranteeYears: 10 },
      { cashRefund: true },
      { escalation: 0.04 },
      { termYears: 20 },
    ];
    const answers = await Promise.all(changes.map((change) => ask("quote", { ...SAVER, income: 1000, ...change })));
    await eventually(page.locator(".what-ifs strong")).toHaveText(
      answers.map(({ results }) => inPesos(results[0].monthlyPremium.gross)),
    );
  });

  it("shows the API's working", async () => {
    const page = await openContract();
    await fill(page, PAPERS_CASE);
    await showDetails(page);
    await page.getByText("¿Cómo se calculó?").click();
    await eventually(page.locator(".working")).toContainText("156,33443");
    await eventually(page.locator(".working sub").first()).toBeVisible();
  });

  it("links to the same result, without the birth date, in either language", async () => {
    const page = await openContract();
    await page.getByText("Más opciones").click();
    await fill(page, {
      "Ahorro por mes": "$ 1.500.000,50",
      Mujer: true,
      "Usar mi cumpleaños exacto": true,
      "Fecha de nacimiento": "03/04/1980",
      "Interés anual": "4,5 %",
      "Años garantizados": "10",
    });
    await eventually(page.locator("[data-field=birthDate]")).toContainText("3 de abril de 1980");
    const { results } = await ask("quote", {
      sex: "female",
      birthDate: "1980-04-03",
      monthlyPremium: "1500000.50",
      interest: 0.045,
      guaranteeYears: 10,
    });
    await eventually(page.locator(".figure")).toHaveText(inPesos(results[0].income));
    expect(await page.locator(".contact").getAttribute("href")).not.toMatch(/1980|birth/i);

    await eventually(page).toHaveURL(/interest=4\.5/);
    expect(page.url()).not.toMatch(/1980|birth/i);
    const restored = await open(page.url());
    await eventually(restored.locator(".figure")).toHaveText(inPesos(results[0].income));
    await restored.getByRole("link", { name: "English" }).click();
    await eventually(restored.getByLabel("Monthly saving", { exact: true })).toHaveValue("1,500,000.50");
  });

  // Silva Quintana 4.3, 4.9 and 4.10.
  it.each([
    ["goal=income&income=1000&age=35&retirementAge=65&sex=male&interest=4%25&table=iam-1996%2Ccso-2001", "$ 252,66"],
    [
      "goal=income&income=1000&age=35&retirementAge=65&sex=male&partner=true&survivorSex=female&survivorAge=33&survivorShare=70%25&interest=4%25&table=iam-1996",
      "$ 187.426,60",
    ],
    ["goal=fund&fund=81500&age=65&sex=male&interest=4%25&table=cso-2001", "$ 587,62"],
  ])("is where a link of format 1 opens: %s", async (fields, figure) => {
    const page = await open(`/#v=1&${fields}`);
    await eventually(page.locator(".card").first()).toContainText(figure);
    await eventually(page.getByRole("button", { name: "Ver en pesos de hoy" })).toBeVisible();
  });
});
