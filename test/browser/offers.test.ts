import { expect, it } from "vitest";
import { lifeOn, referenceFactor } from "../engine/actuarial/reference.ts";
import { ask, origin } from "../support/api.ts";
import {
  about,
  eventually,
  fill,
  HER_LINK,
  inBrowser,
  inPesos,
  OFFERS_LINK,
  recordRequests,
  SMALL_SCREEN,
  showDetails,
} from "../support/browser.ts";

const TOOL = "/herramientas/oferta-justa/";
const HIM = { Hombre: true, Edad: "65", "Fondo que te piden": "30 millones" };
const INCOME = "Renta mensual que te ofrecen";
const SHARE = "Parte que sigue cobrando tu pareja";
const RISE = "¿Cómo la sube el contrato?";
const offer = (page, letter) => page.getByRole("group", { name: `Oferta ${letter}` });
const NEVER = "Nunca, o solo un porcentaje fijo";
const STEP = "Suba fija de la renta por año";
const HIS_LINK = `${TOOL}#v=3&plan=pesos&sex=male&age=65&fund=30000000`;
const factorOf = (terms, rate, wife?) => referenceFactor(terms, rate, lifeOn("iam-1996", "male", 65), wife);
const worthOf = (income, terms, rate) =>
  ((income * factorOf({ method: "udd", ...terms }, rate)) / 3e5).toFixed(1).replace(".", ",");
const worths = (page) => eventually(page.locator(".ranking .facts div:first-child dd"));
const order = (page) => page.locator(".ranking h3");

async function fillOffers(page, offers) {
  for (const [place, answers] of offers.entries()) {
    if (place > 0) await page.getByRole("button", { name: "Agregar otra oferta" }).click();
    await fill(offer(page, "ABCDEF"[place]), answers);
  }
}

inBrowser("ranking offers", (open) => {
  // With Silva Quintana's factors (4.9), over the fund of 30,000,000.
  //   A  178,000 × 156.33443 = 27,827,529   92.8
  //   B  174,000 × 162.81246 = 28,329,368   94.4
  //   C  155,000 × 187.42660 = 29,051,123   96.8
  // A would need 29,051,123 / 156.33443 = 185,827 a month, and B 178,433.
  it("puts the highest income last, in one request", async () => {
    const requests = [];
    const page = await open(TOOL, { before: recordRequests(requests), withoutEngine: true });
    await fill(page, { ...HIM, "Tengo pareja": true, "Edad de tu pareja": "63" });
    await fillOffers(page, [
      { Aseguradora: "<b>Sur</b>", [INCOME]: "178.000", [SHARE]: "0" },
      { Aseguradora: "Norte", [INCOME]: "174.000", [SHARE]: "0", "Años garantizados": "10" },
      { [INCOME]: "155.000", [SHARE]: "70" },
    ]);
    await fill(page.locator("[data-field=survivorSex]"), { Mujer: true });
    await eventually(order(page)).toHaveText(["1 Oferta C", "2 Norte (B)", "3 <b>Sur</b> (A)"]);
    expect(requests.filter((address) => address.includes("/v1/"))).toEqual([`${origin}/v1/batch`]);
    await eventually(page.locator(".figure")).toHaveText("Oferta C");
    await eventually(page.locator(".headline")).toContainText(
      "<b>Sur</b> (A) empieza con la renta más alta, pero vale menos",
    );
    const best = factorOf({ survivorShare: 0.7 }, 0.04, lifeOn("iam-1996", "female", 63)).times(155_000);
    const losses = Object.entries({ 174000: { guaranteeYears: 10 }, 178000: {} }).map(([income, terms]) => {
      const matching = best.div(factorOf(terms, 0.04));
      return `${about(12 * (matching - income))} por año. Para igualarla tendría que empezar en ${inPesos(matching.toFixed(0))}`;
    });
    await eventually(page.locator(".loss")).toContainText(losses);
    // The fund is assumed to earn only inflation, so the income loses the technical rate: 178,000 / 1.04¹⁰.
    await eventually(page.locator(".ranking li").last().locator("dd")).toHaveText(["92,8", about(120_250)]);
    // Under IAM 2012 he lives longer, so her share adds under 13%, and A pays 15% more than C.
    await eventually(page.locator(".headline")).toContainText(/con IAM 2012 .* gana <b>Sur<\/b> \(A\)/);
  });

  // A guarantee adds 4.1% under IAM 1996 and over 9% under GAM 1971, and A pays 5.3% more.
  it("says when the winner depends on the table", async () => {
    const page = await open(TOOL);
    await fill(page, HIM);
    await fillOffers(page, [{ [INCOME]: "179.000" }, { [INCOME]: "170.000", "Años garantizados": "10" }]);
    await eventually(order(page)).toHaveText(["1 Oferta A", "2 Oferta B"]);
    await eventually(page.locator(".headline")).toContainText("con GAM 1971 (curva propia, ±0,9 %) gana Oferta B");
  });

  it("says when the winner depends on the interest, when it is poor, and when it ends", async () => {
    const page = await open(TOOL);
    await page.getByText("Más opciones").click();
    await fill(page, { ...HIM, "Inflación anual": "0" });
    await fillOffers(page, [{ [INCOME]: "180.000" }, { [INCOME]: "138.000", [STEP]: "3" }]);
    await eventually(page.locator(".headline")).toContainText("con una del 6 %, gana Oferta A");
    await eventually(page.locator(".headline")).not.toContainText("pedí otras ofertas");
    await fill(page, { "Fondo que te piden": "40 millones" });
    await eventually(page.locator(".headline")).toContainText("pedí otras ofertas");
    await offer(page, "A").getByText("Plazo o espera").click();
    await fill(offer(page, "A"), { [INCOME]: "800.000", [RISE]: NEVER, "Cobrar solo por": "5" });
    await fill(page, { "Inflación anual": "20" });
    // 800,000 / 1.2⁴
    await eventually(page.locator(".details > .warning")).toContainText([
      "Oferta A no es de por vida: se termina tras 5 años",
      "en 4 años esta renta de $ 800.000 compraría lo que hoy $ 386.000",
    ]);
  });

  it("keeps each plan's offers apart, and takes a dollar offer to the dollar plan", async () => {
    const page = await open(OFFERS_LINK);
    const wanted = ["1 Oferta C", "2 Norte & Co (B)", "3 Sur (A)"];
    await eventually(order(page)).toHaveText(wanted);
    await fill(page, { Dólares: true });
    await eventually(page.locator("fieldset.offer")).toHaveCount(1);
    await fill(offer(page, "A"), { "Años garantizados": "20" });
    await fill(page, { Pesos: true });
    await eventually(order(page)).toHaveText(wanted);
    await fill(offer(page, "C"), { [INCOME]: "u$s 300" });
    await page.getByRole("button", { name: "Usar el plan Dólares" }).click();
    await eventually(offer(page, "C").locator(".understood")).toHaveText("Entendimos: US$ 300,00");
    await fill(offer(page, "C"), { [INCOME]: "" });
    await eventually(offer(page, "C")).toBeVisible();
  });

  it("values a fixed income under inflation, beside one that follows it", async () => {
    const page = await open(TOOL);
    await fill(page, HIM);
    await fillOffers(page, [
      { [INCOME]: "180.000", [RISE]: NEVER },
      { [INCOME]: "115.000", [RISE]: "Con la inflación" },
    ]);
    await eventually(order(page)).toHaveText(["1 Oferta B", "2 Oferta A"]);
    await worths(page).toHaveText([worthOf(115_000, {}, 0), worthOf(180_000, {}, 0.2)]);
    await eventually(page.locator(".headline")).toContainText("con una inflación del 20 %");
    await eventually(page.locator(".headline")).not.toContainText("error de tipeo");
  });

  it("values each offer on one basis, whatever the others are, so that a steep step does not win", async () => {
    const page = await open(
      `${TOOL}#v=2&plan=pesos&sex=male&age=65&fund=30000000&offerA=true&incomeA=178000&riseA=fund&offerB=true&incomeB=10000&riseB=set&escalationB=20%25&inflation=20%25&realReturn=0%25&interest=4%25&table=iam-1996`,
    );
    const two = [worthOf(178_000, {}, 0.04), worthOf(10_000, { escalation: 0.2 }, 0.2)];
    await worths(page).toHaveText(two);
    await page.getByRole("button", { name: "Agregar otra oferta" }).click();
    await fill(offer(page, "C"), { [INCOME]: "125.000", [RISE]: "Con la inflación" });
    await worths(page).toHaveText([worthOf(125_000, {}, 0), ...two]);
  });

  it.each([
    ["riseB=never&interest=3%25", [0.03, {}, 0.03]],
    ["riseB=set&escalationB=20%25&interest=25%25", [0.04, { escalation: 0.2 }, 0.25]],
    ["riseB=prices&realInterest=2%25&inflation=30%25", [0.04, {}, 0.02]],
  ])("keeps the rates typed in a link of format 1: %s", async (fields, [usualRate, terms, rate]) => {
    const page = await open(
      `${TOOL}#v=1&sex=male&age=65&fund=30000000&offerA=true&incomeA=178000&riseA=never&offerB=true&incomeB=90000&${fields}`,
    );
    await worths(page).toHaveText([worthOf(178_000, {}, usualRate), worthOf(90_000, terms, rate)]);
  });

  it("scores 100 for every form of annuity that the quote offers", async () => {
    const wife = { survivorSex: "female", survivorAge: 63 };
    const forms = [
      {},
      { guaranteeYears: 10 },
      { escalation: 0.04 },
      { cashRefund: true },
      { termYears: 20 },
      { survivorShare: 0.7 },
    ];
    const link = new URLSearchParams({ partner: "true", ...wife });
    for (const [place, form] of forms.entries()) {
      const his = { sex: "male", age: 65, fund: 3e7, ...(form.survivorShare && wife), ...form };
      const [{ income }] = (await ask("annuity-amount", his)).results;
      for (const [name, value] of Object.entries({ offer: true, income, rise: "fund", survivorShare: 0, ...form }))
        link.set(name + "ABCDEF"[place], /escalation|Share/.test(name) ? `${100 * value}%` : value);
    }
    expect(link.get("incomeC")).toMatch(/^127756\./);
    await worths(await open(`${HIS_LINK}&${link}`)).toHaveText(forms.map(() => "100,0"));
  });

  it("asks whether a deferred income is the first payment, and values each answer", async () => {
    const page = await open(`${HIS_LINK}&offerA=true&incomeA=250000&riseA=fund`);
    const worth = eventually(page.locator(".card dd").first());
    await offer(page, "A").getByText("Plazo o espera").click();
    await fill(page, { "Empezás a cobrar en": "5" });
    await eventually(page.locator(".result")).toContainText(/Falta completar: .*primer pago/);
    const deferred = { deferYears: 5, method: "woolhouse" };
    await fill(page, { "No, sube hasta entonces": true });
    await worth.toHaveText(worthOf(250_000, deferred, 0.04));
    // Without five years of the fund's rises, it starts that much lower.
    await fill(page, { "Sí, empieza en eso": true });
    await worth.toHaveText(worthOf(250_000 / (1.2 / 1.04) ** 5, deferred, 0.04));
    await page.reload();
    await eventually(page.getByLabel("Sí, empieza en eso")).toBeChecked();
  });

  it("opens a deferred offer of format 2 as one that rises until it starts", async () => {
    const page = await open(
      `${TOOL}#v=2&plan=pesos&sex=male&age=65&fund=30000000&offerA=true&incomeA=250000&riseA=prices&deferYearsA=5`,
    );
    await eventually(page.locator(".card dd").first()).toHaveText(worthOf(250_000, { deferYears: 5 }, 0));
  });

  it("removes one offer at a double tap, leaves no field twice, and brings it back", async () => {
    const page = await open(OFFERS_LINK, { viewport: SMALL_SCREEN });
    await page.getByRole("button", { name: "Quitar la oferta A" }).dblclick();
    await eventually(order(page)).toHaveText(["1 Oferta C", "2 Norte & Co (B)"]);
    const fields = await page.locator("[data-field]").evaluateAll((all) => all.map(({ dataset }) => dataset.field));
    expect(fields).toEqual([...new Set(fields)]);
    await page.reload();
    await page.getByRole("button", { name: "Deshacer" }).click();
    await eventually(order(page)).toHaveText(["1 Oferta C", "2 Norte & Co (B)", "3 Sur (A)"]);
  });

  it("keeps its address, and is not changed by a visit to the quote and back", async () => {
    const page = await open(OFFERS_LINK);
    await eventually(page).toHaveURL(/#v=3&.*riseA=fund/);
    const bookmark = page.url();
    await page.goto(origin + HER_LINK);
    await showDetails(page);
    await page.getByRole("link", { name: "Comparar mis ofertas" }).click();
    await eventually(order(page)).toHaveText(["1 Oferta C", "2 Norte & Co (B)", "3 Sur (A)"]);
    await eventually(page).toHaveURL(bookmark);
  });

  it("takes six, names the offer at fault after one is removed, and suspects a typo", async () => {
    const page = await open(TOOL);
    await fill(page, HIM);
    await fillOffers(
      page,
      [170, 171, 172, 173, 174, 1750].map((thousands) => ({ [INCOME]: `${thousands}000` })),
    );
    await eventually(order(page)).toHaveCount(6);
    await eventually(page.getByRole("button", { name: "Agregar otra oferta" })).toHaveCount(0);
    await eventually(page.locator(".headline")).toContainText("revisá los importes de Oferta F");
    await page.getByRole("button", { name: "Quitar la oferta B" }).click();
    await fill(offer(page, "D"), { "Años garantizados": "5", "Mis herederos reciben lo que no cobre": true });
    await eventually(offer(page, "D").locator(".error")).toHaveCount(2);
    await eventually(page.locator(".field .error")).toHaveCount(2);
    await page.getByRole("button", { name: "Agregar otra oferta" }).click();
    await eventually(offer(page, "B").getByLabel("Aseguradora")).toBeFocused();
    await eventually(page.locator(".result")).toContainText("Falta completar: renta mensual que te ofrecen (oferta B)");
  });

  it("a link of format 1 opens on its result, and the copied link and the print say the same", async () => {
    const page = await open(OFFERS_LINK, {
      viewport: SMALL_SCREEN,
      permissions: ["clipboard-read", "clipboard-write"],
    });
    const wanted = ["1 Oferta C", "2 Norte & Co (B)", "3 Sur (A)"];
    await eventually(order(page)).toHaveText(wanted);
    await eventually(page.locator(".figure")).toBeInViewport();
    await page.getByRole("button", { name: "Quitar la oferta A" }).click();
    await eventually(order(page)).toHaveCount(2);
    await page.getByRole("button", { name: "Copiar enlace" }).click();
    await eventually(page.locator(".copied")).toHaveText("Copiado");
    await eventually(order(await open(await page.evaluate(() => navigator.clipboard.readText())))).toHaveText(
      wanted.slice(0, 2),
    );
    await page.reload();
    await eventually(order(page)).toHaveText(wanted.slice(0, 2));
    await page.emulateMedia({ media: "print" });
    await eventually(page.locator("form")).toBeHidden();
    await eventually(page.getByText("Hombre de 65 años. Pareja: mujer de 63 años")).toBeVisible();
  });

  it("is reached from the quote with the saver's details, and keeps the offers typed before", async () => {
    const page = await open(TOOL);
    await fill(page, { [INCOME]: "175.000" });
    await eventually(page.locator("[data-field=incomeA] .understood")).toBeVisible();
    await page.goto(
      `${origin}/#v=2&plan=pesos&goal=fund&fund=45000000&age=66&sex=male&partner=true&survivorSex=female&survivorAge=61`,
    );
    await eventually(page.locator(".qualifiers")).toContainText("para tu pareja");
    await showDetails(page);
    await page.getByRole("link", { name: "Comparar mis ofertas" }).click();
    for (const [label, typed] of Object.entries({
      Edad: "66",
      "Edad de tu pareja": "61",
      "Fondo que te piden": "45.000.000",
      [INCOME]: "175.000",
    }))
      await eventually(page.getByLabel(label, { exact: true })).toHaveValue(typed);
    await eventually(page.locator("[name=sex]:checked")).toHaveValue("male");
  });
});

inBrowser("a comparison page", (open) => {
  it.each(["/comparar/mujer/45/", "/en/compare/man/70/dollars/"])(
    "%s answers on a phone's first screen, without script",
    async (path) => {
      const page = await open(path, { viewport: SMALL_SCREEN, javaScriptEnabled: false });
      for (const part of [".lead-panel", ".person-actions", ".side-by-side h2", ".table-scale li >> nth=0"]) {
        const { y, height } = await page.locator(part).boundingBox();
        expect(y + height, part).toBeLessThanOrEqual(SMALL_SCREEN.height);
      }
    },
  );

  it.each(["/comparar/mujer/45/", "/comparar/hombre/70/dollars/"])(
    "%s carries each of its cases to the quote",
    async (path) => {
      const page = await open(path);
      const figures = await page.locator(".lead-panel .figure, .forms .card-figure").allTextContents();
      const links = await page
        .locator(".person-actions .primary, .forms a")
        .evaluateAll((all) => all.map(({ href }) => href));
      expect(links).toHaveLength(5);
      for (const [place, link] of links.entries())
        await eventually((await open(link)).locator(".figure")).toHaveText(figures[place]);
    },
  );
});
