import { expect, it } from "vitest";
import { lifeOn, referenceFactor } from "../engine/actuarial/reference.ts";
import { ledgerOf } from "../engine/calculations/illustration-ledger.ts";
import {
  about,
  eventually,
  fill,
  HER,
  HER_LINK,
  inBrowser,
  inPesos,
  SMALL_SCREEN,
  showContract,
  showDetails,
  whatIfOn,
} from "../support/browser.ts";

const GOAL = "¿De qué dato partís?";
const RETIREE = "/#v=2&goal=fund&fund=45000000&age=65&sex=male";
const herIncome = (change) => about(ledgerOf({ ...HER, ...change }).income.projected);
const hisIncome = (change) => about(ledgerOf({ sex: "male", age: 65, ...change }).income.projected);
const figureOn = (page) => eventually(page.locator(".figure"));
const tryOut = async (page, name) => (await whatIfOn(page, name)).click();
const mailOf = async (page) =>
  new URL(await page.locator(".contact").getAttribute("href")).searchParams.get("body")?.replace(/\s/g, " ");

inBrowser("what-ifs lie over a saver's answers", (open) => {
  it("leaves no fund behind when a retiree tries 70 and then pays in once", async () => {
    const page = await open(RETIREE);
    await tryOut(page, "Me retiro a los 70");
    await figureOn(page).toHaveText(hisIncome({ retirementAge: 70, savings: 45e6 }));
    await fill(page, { [GOAL]: "Aporto una vez", "Aporte único": "45.000.000" });
    await figureOn(page).toHaveText("$ 301.000");
    await eventually(page.locator(".trying")).toContainText("Me retiro a los 70");
  });

  it("gives back her own rise, can be undone after a reload, and says why one is ruled out", async () => {
    const page = await open(`${HER_LINK}&inflation=35%25&premiumGrowth=25%25`);
    await figureOn(page).toHaveText("$ 43.300");
    await tryOut(page, "Nunca subo mi aporte");
    await figureOn(page).toHaveText(herIncome({ inflation: 0.35, premiumGrowth: 0 }));
    await tryOut(page, "Nunca subo mi aporte");
    await figureOn(page).toHaveText("$ 43.300");
    await tryOut(page, "Me retiro a los 65");
    await tryOut(page, "Se pagan 10 años");
    await eventually(await whatIfOn(page, "Mis herederos")).toContainText("no se combina con años garantizados");
    await page.reload();
    await tryOut(page, "Me retiro a los 65");
    await page.getByRole("button", { name: "Deshacer: Se pagan 10 años" }).dblclick();
    await figureOn(page).toHaveText("$ 43.300");
  });

  it("keeps a change through a slow reload that starts before the address has caught up", async () => {
    const page = await open(HER_LINK);
    await eventually(page).toHaveURL(/view=today/);
    await page.route(
      ({ pathname }) => pathname === "/",
      (route) => setTimeout(() => route.continue(), 1000),
    );
    await tryOut(page, "Me retiro a los 65");
    await page.reload();
    await figureOn(page).toHaveText(herIncome({ retirementAge: 65 }));
  });

  it("opens the link itself when she follows it again after a change", async () => {
    const page = await open(HER_LINK);
    await tryOut(page, "Me retiro a los 65");
    await eventually(page).toHaveURL(/if\.retirementAge/);
    await page.goto(new URL("/metodo/", page.url()).href);
    await page.goto(new URL(HER_LINK, page.url()).href);
    await figureOn(page).toHaveText("$ 79.700");
  });

  it("keeps a what-if under the finger in a browser that does not anchor its scrolling", async () => {
    const page = await open(HER_LINK, { viewport: SMALL_SCREEN });
    await page.evaluate(() => document.documentElement.style.setProperty("overflow-anchor", "none"));
    const term = await whatIfOn(page, "Cobro 20 años");
    await term.evaluate((button) => button.scrollIntoView({ block: "center" }));
    const { y } = await term.boundingBox();
    await page.route("**/v1/batch", () => {});
    await term.click();
    await eventually(page.locator(".trying")).toContainText("Cobro 20 años");
    expect(Math.abs((await term.boundingBox()).y - y)).toBeLessThan(2);
  });

  it("ends a what-if when she answers its question herself", async () => {
    const page = await open(HER_LINK);
    await tryOut(page, "Me retiro a los 65");
    await fill(page, { "Edad de retiro": "62" });
    await figureOn(page).toHaveText(herIncome({ retirementAge: 62 }));
    await eventually(page.locator(".trying")).toHaveCount(0);
  });

  it("opens a link of format 3, whose what-ifs can be undone and are named to the adviser", async () => {
    const page = await open(
      "/#v=3&view=today&plan=pesos&goal=monthlyPremium&monthlyPremium=80000&age=42&retirementAge=60&sex=female&termYears=15&if.retirementAge=65&if.partner=true&if.termYears=none&if.escalation=4%25&survivorSex=male&survivorAge=50",
    );
    const tried = { retirementAge: 65, escalation: 0.04 };
    await figureOn(page).toHaveText(herIncome({ ...tried, survivorSex: "male", survivorAge: 50, survivorShare: 0.7 }));
    expect(await mailOf(page)).toMatch(
      /Se retira a los 60 años\. Está probando: “Cobro de por vida”; “Me retiro a los 65”.*#v=5.*survivorAge=50/,
    );
    await page.getByRole("button", { name: "Deshacer: Mi pareja (hombre de 50 años)" }).click();
    await page.getByRole("button", { name: "Deshacer: Cobro de por vida" }).click();
    await figureOn(page).toHaveText(herIncome({ ...tried, termYears: 15 }));
  });
});

inBrowser("an example is never hers", (open) => {
  it("sends the adviser only what she typed", async () => {
    const page = await open("/");
    await eventually(page.getByRole("button", { name: "Cambiar supuestos" })).toBeEnabled();
    expect(await mailOf(page)).toBeUndefined();
    await fill(page, { "Tu edad": "42" });
    await eventually(page.locator(".qualifiers .warning")).toContainText(
      "Falta completar: ahorro por mes; sexo en el documento.",
    );
    await eventually(page.locator(".example")).toBeVisible();
    expect(await mailOf(page)).toMatch(/^Persona de 42 años, plan Pesos\. Se retira a los 65 años\. +http/);
    expect(await mailOf(page)).not.toMatch(/80\.?000|female/);
    await showDetails(page);
    const offers = page.getByRole("link", { name: "Comparar mis ofertas" });
    await eventually(offers).toHaveAttribute("href", "/herramientas/oferta-justa/#v=3&plan=pesos&age=42");
  });

  it.each([{ Dólares: true }, { [GOAL]: "Aporto una vez" }])("marks the amount that comes with %j", async (change) => {
    const page = await open(HER_LINK);
    await figureOn(page).toHaveText("$ 79.700");
    await fill(page, change);
    await eventually(page.locator(".example")).toBeVisible();
    await eventually(page.locator(".sliding input").first()).toHaveValue("");
    expect(await mailOf(page)).not.toMatch(/Ahorra|Aporta|calculadora dice|Premium=/);
  });

  it("names beside the figure a partner and savings that are folded away, with the partner's share in money", async () => {
    const page = await open(`${RETIREE}&partner=true&survivorSex=female&survivorAge=61&savings=1000000`);
    await fill(page, { [GOAL]: "Puedo ahorrar", "Ahorro por mes": "80.000", "Edad de retiro": "70" });
    const wife = { survivorSex: "female", survivorAge: 61, survivorShare: 0.7 };
    const { income } = ledgerOf({
      sex: "male",
      age: 65,
      retirementAge: 70,
      monthlyPremium: 80000,
      savings: 1e6,
      ...wife,
    });
    await figureOn(page).toHaveText(about(income.projected));
    await eventually(page.locator(".counted")).toHaveText(
      "También cuenta: $ 1.000.000,00 ya ahorrados; tu pareja (mujer de 61 años).",
    );
    await eventually(page.locator(".qualifiers")).toContainText(
      `70 % (${about(income.projected.times(0.7))}) para tu pareja`,
    );
  });
});

inBrowser("what leaves the page is whole", (open) => {
  it("keeps her assumptions in a link made in the contract's view", async () => {
    const page = await open(`${HER_LINK}&inflation=35%25&premiumGrowth=25%25`);
    await showContract(page);
    await eventually(page).toHaveURL(/view=contract/);
    const shared = await open(page.url());
    await shared.getByRole("button", { name: "Ver en pesos de hoy" }).click();
    await figureOn(shared).toHaveText("$ 43.300");
  });

  it.each(["today", "contract"])("tells the adviser the page's warnings, in the view %s", async (view) => {
    const page = await open(`/#v=2&view=${view}&plan=dollars&monthlyPremium=10&age=30&sex=male`);
    await eventually(page.locator(".warning", { hasText: "mínimo del plan" })).toHaveCount(1);
    expect(await mailOf(page)).toContain("Advierte: “El aporte mensual mínimo del plan es de USD 15");
  });
});

inBrowser("no refusal is a dead end", (open) => {
  const single = referenceFactor({}, 0.04, lifeOn("iam-1996", "male", 65))
    .times(300000)
    .div(0.9);

  it("shows the contract's single premium for an income wanted from today, and says what each figure is", async () => {
    const page = await open("/#v=2&goal=income&income=300000&age=65&retirementAge=65&sex=male");
    await figureOn(page).toHaveText(about(single));
    await eventually(page.locator(".scale-head")).toHaveText("aporte único");
    await showContract(page);
    await eventually(page.locator(".answer")).toContainText(`aportar una sola vez ${inPesos(single.toFixed(2))}`);
    await eventually(page.locator(".card .kind")).toHaveText(["aporte único", "aporte único"]);
    await eventually(await whatIfOn(page, "Me retiro a los 70")).toContainText("aporte por mes");
    await eventually(await whatIfOn(page, "Se pagan 10 años")).toContainText("aporte único");
  });

  it("offers someone of 70 to retire now or later", async () => {
    const page = await open("/#v=2&goal=income&income=300000&age=70&sex=male");
    await page.getByRole("button", { name: "Retirarme ahora" }).click();
    await figureOn(page).toHaveText(
      about(
        referenceFactor({}, 0.04, lifeOn("iam-1996", "male", 70))
          .times(300000)
          .div(0.9),
      ),
    );
    await fill(page, { [GOAL]: "Puedo ahorrar", "Ahorro por mes": "80.000" });
    await page.getByRole("button", { name: "Retirarme a los 75" }).click();
    await figureOn(page).toHaveText(hisIncome({ age: 70, retirementAge: 75, monthlyPremium: 80000 }));
  });

  it("takes a retiree who chose to save back to his fund", async () => {
    const page = await open(RETIREE);
    await fill(page, { [GOAL]: "Puedo ahorrar" });
    await page.getByRole("button", { name: "Retirarme ahora, con mi fondo" }).click();
    await figureOn(page).toHaveText(hisIncome({ savings: 45e6 }));
  });

  it("offers to take back an option that the API refuses", async () => {
    const page = await open(`${HER_LINK}&guaranteeYears=10&cashRefund=true`);
    await page.getByRole("button", { name: "Quitar “Que mis herederos" }).click();
    await figureOn(page).toHaveText(herIncome({ guaranteeYears: 10 }));
  });

  const PARTNER = "partner=true&survivorSex=male&survivorAge=85";
  it.each([
    ["a pause", `${HER_LINK}&pauses.1.fromAge=70&pauses.1.toAge=72`, "Quitar la pausa", {}],
    ["an extra payment", `${HER_LINK}&topUps.1.age=70&topUps.1.amount=5000`, "Quitar el aporte extra", {}],
    [
      "a first pause, and keeps the third",
      `${HER_LINK}&pauses.1.fromAge=70&pauses.3.fromAge=55`,
      "Quitar la pausa",
      { pauses: [{ fromAge: 55 }] },
    ],
    ["an age of 600", HER_LINK.replace("Age=60", "Age=600"), "Retirarme a los 65", { retirementAge: 65 }],
    [
      "a partner beyond the table",
      `${HER_LINK.replace("age=42", "age=25")}&${PARTNER}`,
      "Quitar a mi pareja",
      { age: 25 },
    ],
    [
      "two faults, of which one hid the other",
      `${HER_LINK.replace("Age=60", "Age=600")}&topUps.1.age=70&topUps.1.amount=5000`,
      "Retirarme a los 65 y quitar el aporte extra",
      { retirementAge: 65 },
    ],
  ])("gets past %s with one tap", async (_, link, fix, then) => {
    const page = await open(link);
    await eventually(page.locator(".fixes button")).toHaveText([fix]);
    await page.locator(".fixes button").click();
    await figureOn(page).toHaveText(herIncome(then));
  });

  it("keeps the focus near a button that goes away when it is pressed", async () => {
    const page = await open(`${HER_LINK.replace("Age=60", "Age=600")}&if.guaranteeYears=10`);
    for (const name of ["Retirarme a los 65", "Deshacer: Se pagan 10 años"]) {
      await page.getByRole("button", { name }).press("Enter");
      await eventually(page.locator(".qualifiers")).toBeFocused();
    }
    await page.keyboard.press("Tab");
    await eventually(page.getByRole("button", { name: "Cambiar supuestos" })).toBeFocused();
  });

  it.each([HER_LINK, "/herramientas/reservas/", "/insertar/", "/api/", "/embed/"])(
    "%s says when its script fails to load, and reloads with its link",
    async (path) => {
      const page = await open(path, { before: (tab) => tab.route("**/_astro/*.js", (route) => route.abort()) });
      await eventually(page.locator(".script-failed .not-loaded")).toBeVisible();
      await page.unroute("**/_astro/*.js");
      await page.getByRole("link", { name: "Recargar" }).click();
      await eventually(page.locator(".script-started:not(.script-failed) .not-loaded")).toHaveCSS(
        "animation-name",
        "none",
      );
      await eventually(page.locator(".not-loaded")).toBeHidden();
      if (path === HER_LINK) await figureOn(page).toHaveText("$ 79.700");
    },
  );
});
