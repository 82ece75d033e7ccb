import { expect, it } from "vitest";
import { ledgerOf } from "../../engine/calculations/illustration-ledger.ts";
import { ask } from "../../support/api.ts";
import {
  about,
  eventually,
  fill,
  HER,
  HER_LINK,
  inBrowser,
  SMALL_SCREEN,
  showContract,
  showDetails,
} from "../../support/browser.ts";

const SALES = [0.09, 0.03, 0].map((charge, step) => ({ fromYear: [0, 2, 10][step], charge }));
const TODAYS = {
  interest: 0.04,
  monthlyFee: 1500,
  adminCharge: 0.01,
  levy: 0.006,
  salesScale: SALES,
  fundCharge: 0.01,
  realReturn: 0.01,
};
const JUNES = { ...TODAYS, interest: 0.045, monthlyFee: 1000 };

/** Her income under the example's own law, by Woolhouse's formula on a plain sum of yearly survivals. */
function incomeOn(terms) {
  const [A, B, c] = [0.0002, 0.000007, 1.108];
  let due = 0;
  for (let years = 0; years <= 55; years++)
    due += Math.exp(-A * years - (B * c ** 60 * (c ** years - 1)) / Math.log(c)) / (1 + terms.interest) ** years;
  return about(ledgerOf({ ...HER, ...terms }).fund.projected / (12 * (due - 13 / 24)));
}

const BOTH = `Este enlace es una estimación. La tarifa que nombra, 2026-06, da ${incomeOn(JUNES)}. Hoy da ${incomeOn(TODAYS)}.`;
const UNPRICED =
  "Este enlace es una estimación. Su tarifa no se puede volver a calcular. La cifra de arriba es la de hoy, y puede ser distinta.";

inBrowser("the example insurer's quote", (open) => {
  const on = (day, link) =>
    open(link, { viewport: SMALL_SCREEN, before: (page) => page.clock.setFixedTime(`${day}T15:00:00Z`) });
  const figure = (page) => page.locator(".answer .figure");
  const sentLink = (page) => page.locator(".to-send a");

  it("states every cost, what they take in all, and the guarantee that is left", async () => {
    const page = await on("2026-12-26", HER_LINK);
    await eventually(figure(page)).toHaveText(incomeOn(TODAYS));
    const share = (100 * ledgerOf({ ...HER, ...TODAYS }).costShare).toFixed(1).replace(".", ",");
    const conditions = page.locator(".risks");
    await eventually(conditions).toContainText(`Los gastos se llevan el ${share} % de tu fondo`);
    // A premium keeps 0.9, 0.96 and 0.99, each over 1.006, and 1.04 · 0.99 is 1.0296.
    await eventually(conditions).toContainText(
      "10,54 % de cada aporte hasta que la póliza cumpla 2 años, el 4,57 % hasta que cumpla 10 años, y después el 1,59 %",
    );
    await eventually(conditions).toContainText(
      "$ 1.500 por mes, que suben con los precios, y el 1 % del fondo cada año",
    );
    await eventually(conditions.locator("h3").first()).toHaveText("Solo está garantizado el 2,96 % anual");
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(3400);
    await showContract(page);
    await eventually(page.locator(".caveats")).toContainText("como mínimo un 2,96 % anual mientras ahorrás");
  });

  it("sets what it credited beside the tasa testigo, tries that, and offers no retirement age beyond its limits", async () => {
    const page = await open(`${HER_LINK}&need=900000`);
    // (1.47 · 1.42 · 1.24 / (1.5 · 1.4 · 1.25))^(1/3) is 0.9953, and that of 1.3 · 1.25 · 1.2 is 0.9057.
    await eventually(page.locator(".history > .hint")).toHaveText(
      "La tasa oficial de estos seguros perdió 9,4 % por año frente a los precios. Lo que pagó Ficticia Retiro perdió 0,5 %.",
    );
    await eventually(page.locator(".history li")).toHaveText([/aportado/, /tasa oficial/, /pagó/]);
    await eventually(page.locator(".gap .option").first()).toContainText("Ahorrar");
    await eventually(page.locator(".gap")).not.toContainText("Retirarme");
    await page.getByRole("button", { name: "Probar esos años" }).click();
    await eventually(figure(page)).toHaveText(incomeOn({ ...TODAYS, inflation: 0.379, realReturn: -0.005 }));
  });

  it("starts the sales scale from the years that her policy has run", async () => {
    const page = await open(`${HER_LINK}&savings=5000000&policyYears=12`);
    await eventually(figure(page)).toHaveText(incomeOn({ ...TODAYS, savings: 5e6, policyYears: 12 }));
    await eventually(page.locator("[data-card=costs]")).toContainText("el 1,59 % de cada aporte. Además");
  });

  it("gives each sex its retirement age, until she types her own", async () => {
    const page = await open("/");
    const retirement = page.getByLabel("Edad de retiro", { exact: true });
    await eventually(page.locator(".answer")).toContainText("Desde los 60");
    await fill(page, { Hombre: true });
    await eventually(retirement).toHaveValue("65");
    await fill(page, { Mujer: true });
    await eventually(retirement).toHaveValue("60");
    await fill(page, { "Edad de retiro": "65", Hombre: true, Mujer: true });
    await page.reload();
    await fill(page, { Hombre: true, Mujer: true });
    await eventually(retirement).toHaveValue("65");
    await eventually((await open("/#v=2&monthlyPremium=80000&age=40&sex=male")).locator(".answer")).toContainText(
      "Desde los 65",
    );
  });

  it("keeps its sliders and what-ifs inside the limits", async () => {
    const page = await open(HER_LINK.replace("age=42", "age=53").replace("Age=60", "Age=73"));
    await eventually(page.locator(".what-ifs")).toContainText("Me retiro a los 75");
    for (const [label, key, value] of [
      ["Edad de retiro", "Home", "58"],
      ["Edad de retiro", "End", "75"],
      ["Ahorro por mes", "Home", "20.000"],
    ]) {
      await page.getByLabel(`Deslizar: ${label.toLowerCase()}`).press(key);
      await eventually(page.getByLabel(label, { exact: true })).toHaveValue(value);
      await eventually(figure(page)).toBeVisible();
    }
    await eventually(page.locator(".what-ifs")).not.toContainText("Me retiro");
  });

  it.each([
    [
      "age=58&retirementAge=60&monthlyPremium=80000",
      "podés retirarte entre los 63 y los 75",
      "Retirarme a los 63",
      "Desde los 63",
    ],
    [
      "age=42&retirementAge=80&monthlyPremium=80000",
      "empezar a cobrar entre los 55 y los 75",
      "Retirarme a los 75",
      "Desde los 75",
    ],
    [
      "age=68&retirementAge=74&goal=income&income=80000",
      "empezar a ahorrar entre los 18 y los 65",
      "Retirarme ahora",
      "aportarías",
    ],
    [
      "age=40&goal=fund&fund=9000000",
      "empezar a cobrar entre los 55 y los 75",
      "Aportarlo y retirarme a los 60",
      "Desde los 60",
    ],
  ])("tells a saver with %s what is possible, and gets there with a tap", async (answers, told, fix, then) => {
    const page = await open(`/#v=2&sex=female&${answers}`);
    await eventually(page.locator(".explanation")).toContainText(told);
    await page.getByRole("button", { name: fix, exact: true }).click();
    await eventually(page.locator(".answer")).toContainText(then);
  });

  it("gives a child no figure and no way to one", async () => {
    const page = await open(HER_LINK.replace("age=42", "age=8"));
    await eventually(page.locator(".explanation")).toContainText("entre los 18 y los 65 años");
    await eventually(page.locator(".figure, .fixes button")).toHaveCount(0);
  });

  it("offers no way to change a fixed tariff, and says when a link asked for one", async () => {
    const page = await open(`${HER_LINK}&view=contract&interest=15%25&indexation=2%25&table=ficticia-vida`);
    await eventually(page.locator(".as-quoted")).toContainText(
      "Este enlace pedía un interés del 15 %; una indexación del 2 %; la tabla Ficticia asegurados.",
    );
    await eventually(page.locator(".explanation")).toContainText("según la tabla Ficticia rentistas");
    // api.test.ts adds up this fund month by month.
    await eventually(page.locator(".card").first()).toContainText("$ 18.872.234,09");
    await page.getByText("Más opciones").click();
    await eventually(page.getByText(/Interés anual|Indexación anual|Tablas de mortalidad/)).toHaveCount(0);
    await fill(page, { UVA: true });
    await eventually(page.getByLabel("Interés anual", { exact: true })).toHaveValue("1");
  });

  it("says on screen and on paper that other terms are no quote of the insurer's, and sends its own", async () => {
    const page = await open("/#v=2&plan=uva&view=contract&monthlyPremium=100&age=35&sex=male&interest=15%25");
    const said =
      "Esta no es una cotización de Ficticia Retiro. Usa condiciones que no son las del plan: un interés del 15 %.";
    await eventually(page.locator(".qualifiers")).toContainText(said);
    const { results } = await ask("quote", { plan: "uva", monthlyPremium: 100, age: 35, sex: "male" });
    await eventually(page.locator(".to-send p")).toContainText(`UVA ${results[0].income.replace(".", ",")}`);
    await eventually(page.locator(".to-send p")).not.toContainText("15 %");
    await page.emulateMedia({ media: "print" });
    await eventually(page.locator(".qualifiers").getByText(said)).toBeVisible();
    await eventually(page.locator(".outcome-column .print-only").first()).not.toContainText("Válida");
  });

  it("puts its tariff and its day in the link, and calls neither the link nor its paper valid", async () => {
    const page = await on("2026-12-26", `${HER_LINK}&view=contract`);
    await eventually(sentLink(page)).toHaveAttribute("href", /&tariff=2026-12&day=2026-12-26$/);
    const link = await sentLink(page).getAttribute("href");
    expect(link).not.toMatch(/interest|table/);
    await eventually(page.locator(".as-quoted")).toHaveCount(0);
    await eventually(page.locator(".outcome-column .print-only").first()).toContainText(
      /^Estimación\..*26 de diciembre de 2026\. Tarifa 2026-12\. Versión/,
    );
    await eventually((await on("2027-01-25", link)).locator(".as-quoted")).toHaveText(
      /^Este enlace es una estimación\. La tarifa que nombra, 2026-12, da \$.*\. Hoy da la misma cifra\.$/,
    );
  });

  it("shows an old link's figure beside today's, for as long as the case is the link's", async () => {
    const page = await on("2026-12-26", `${HER_LINK}&tariff=2026-06&day=2026-12-10`);
    const notice = page.locator(".as-quoted");
    await eventually(notice).toHaveText(BOTH);
    await eventually(figure(page)).toHaveText(incomeOn(TODAYS));
    await eventually(page.locator(".to-send p")).toContainText(BOTH);
    await page.reload();
    await eventually(notice).toHaveText(BOTH);
    const later = page.locator(".what-ifs").getByRole("button", { name: "Me retiro a los 65" });
    await later.click();
    await eventually(notice).toHaveCount(0);
    await eventually(sentLink(page)).toHaveAttribute("href", /tariff=2026-12&day=2026-12-26/);
    await later.click();
    await eventually(notice).toHaveText(BOTH);
    await eventually(sentLink(page)).toHaveAttribute("href", /tariff=2026-06&day=2026-12-10/);
    await page.getByRole("link", { name: "English" }).click();
    await eventually(notice).toContainText("This link is an estimate. The tariff that it names, 2026-06, gives");
  });

  it.each([
    ["tariff=gone&day=2026-01-05", UNPRICED],
    ["day=2026-01-05", UNPRICED],
    ["tariff=2026-06&day=2026-12-20", BOTH],
    ["tariff=2026-06&day=2030-01-01", BOTH],
    ["tariff=%3Cb%3E&day=never", UNPRICED],
  ])("claims no day and no validity for a link with %s", async (stamp, words) => {
    const page = await on("2026-12-26", `${HER_LINK}&${stamp}`);
    await eventually(page.locator(".as-quoted")).toHaveText(words);
    await eventually(figure(page)).toHaveText(incomeOn(TODAYS));
  });

  it("names the unit of account, and never says that inflation erodes it", async () => {
    const page = await open("/#v=2&plan=uva&monthlyPremium=50&age=42&sex=female");
    await eventually(figure(page)).toHaveText(/^UVA\s\d+$/);
    for (const view of ["Ver el contrato", "Ver en UVA"]) {
      await eventually(page.locator(".qualifiers")).toContainText("La UVA se ajusta por inflación.");
      await eventually(page.locator(".outcome-column")).not.toContainText(
        /de hoy|Sin ajuste|No sigue a los precios|compran menos/,
      );
      await showDetails(page);
      await page.getByRole("button", { name: view }).click();
    }
    await fill(page, { "Ahorro por mes": "80 mil pesos" });
    await eventually(page.getByRole("button", { name: "Usar el plan Pesos" })).toBeVisible();
  });
});
