import { expect, it } from "vitest";
import { ledgerOf } from "../engine/calculations/illustration-ledger.ts";
import { about, eventually, HER, HER_LINK, inBrowser, PHONE, violationsOn } from "../support/browser.ts";

const hers = (change) => ledgerOf({ ...HER, ...change });
const figureOn = (page) => eventually(page.locator(".figure"));
const verdict = (page) => eventually(page.locator(".gap [role=status] strong"));
const reasons = (page) => eventually(page.locator(".gap [role=status]"));
const tap = (page, name) => page.getByRole("button", { name }).click();

inBrowser("is it enough", (open) => {
  it("counts a state pension only from the age at which it starts, and asks for that age", async () => {
    const page = await open(HER_LINK.replace("Age=60", "Age=50"), { viewport: PHONE });
    await page.locator("#need").fill("300.000");
    await page.locator("#pension").fill("350.000");
    await eventually(page.locator("[data-field=pensionAge] .error")).toBeVisible();
    await eventually(page.locator(".gap")).toHaveCount(0);
    await page.locator("#pensionAge").fill("60");
    await verdict(page).toHaveText("No te alcanza de los 50 a los 59.");
    const { incomeAfter } = hers({ retirementAge: 50 });
    const short = (years) => about(300000 - incomeAfter(years).projected);
    await reasons(page).toContainText(`Por mes te faltarían ${short(0)} a los 50 y ${short(9)} a los 59.`);
    await page.locator(".gap .range-chart").press("End");
    await eventually(page.locator(".gap .readout")).toContainText(
      /A los 100 años.*Otros ingresos \$\s350\.000Falta \$\s0/,
    );
    expect(await violationsOn(page)).toEqual([]);
  });

  it("adds a partner's income and a rent, and has them in the link", async () => {
    const page = await open(`${HER_LINK}&need=300000`);
    await page.getByText("Sumar otro ingreso").click();
    for (const [name, text] of Object.entries({
      partnerIncome: "200.000",
      partnerIncomeAge: "62",
      rent: "100.000",
      rentAge: "45",
    }))
      await page.locator(`#${name}`).fill(text);
    await verdict(page).toHaveText("No te alcanza de los 60 a los 61.");
    await eventually(page).toHaveURL(/rentAge=45/);
    const shared = await open(page.url());
    await verdict(shared).toHaveText("No te alcanza de los 60 a los 61.");
    await eventually(shared.locator("#rent")).toBeVisible();
  });

  it("sees that an income stops, and that one fades", async () => {
    const stopping = await open(`${HER_LINK}&termYears=5&need=100000`);
    await verdict(stopping).toHaveText("Te alcanza hasta los 64, pero no desde los 65.");
    await reasons(stopping).toContainText("Por mes te faltarían $ 100.000 a los 65.");
    await tap(stopping, /se cobre de por vida/);
    await verdict(stopping).toHaveText("Con estos supuestos te alcanza hasta los 100.");

    // 79,678.53 / 1.04⁷ is 60,549, and a year later it is 58,220.
    const fading = await open(`${HER_LINK}&need=60000`);
    await verdict(fading).toHaveText("Te alcanza hasta los 67, pero no desde los 68.");
    await reasons(fading).toContainText(
      `garantizado, a los 60 te faltarían ${about(60000 - hers().income.guaranteed)}`,
    );
  });

  it("charges the new money that closes a retiree's gap", async () => {
    const page = await open("/#v=2&goal=fund&fund=30000000&age=65&sex=male&need=400000");
    const way = page.locator(".gap .option", { hasText: /^Sumar [^,]* hoy, gastos incluidosAlcanza/ });
    const [singlePremium, until] = (await way.textContent()).replaceAll(".", "").match(/\d+/g).map(Number);
    const closed = ledgerOf({ sex: "male", age: 65, savings: 30e6, singlePremium });
    expect([until, until + 1].map((age) => closed.incomeAfter(age - 65).projected.gte(400000))).toEqual([true, false]);
    await way.dblclick();
    await figureOn(page).toHaveText(about(closed.income.projected));
    await verdict(page).toHaveText(`Te alcanza hasta los ${until}, pero no desde los ${until + 1}.`);
    await tap(page, "Deshacer ese cambio");
    await eventually(page.locator("#fund")).toHaveValue("30.000.000");
    await verdict(page).toHaveText("No te alcanza desde los 65.");
  });

  it("offers no way that would make the example's amounts her own", async () => {
    const page = await open("/");
    await page.locator("#need").fill("600.000");
    await eventually(page.locator(".gap")).toContainText("Completá tus datos arriba");
    await eventually(page.locator(".gap .option")).toHaveCount(0);
  });

  it("keeps the quote through a mistake in its own fields", async () => {
    const page = await open(`${HER_LINK}&pension=1000&pensionAge=600`);
    await page.locator("#need").fill("mucho");
    await eventually(page.locator("[data-field=need] .error")).toBeVisible();
    await page.locator("#need").fill("90.000");
    await eventually(page.locator("[data-field=pensionAge] .error")).toContainText("150");
    await figureOn(page).toHaveText("$ 79.700");
  });

  it("opens a released link's need and pension, and gives no verdict until it has the pension's age", async () => {
    const page = await open(`/en${HER_LINK.replace("v=2", "v=4")}&need=500000&pension=500000`);
    await figureOn(page).toHaveText("ARS 79,700");
    await eventually(page.locator("[data-field=pensionAge] .error")).toHaveText("Give your age when it starts.");
    await page.locator("#pensionAge").fill("60");
    await verdict(page).toHaveText("On these assumptions it is enough until 100.");
  });
});
