import { expect, it } from "vitest";
import { lifeOn, referenceFactor } from "../engine/actuarial/reference.ts";
import { eventually, fill, inBrowser, inPesos, PHONE } from "../support/browser.ts";

const MAN_OF_65 = { Hombre: true, Edad: "65" };
const RISE = "¿Cómo la sube el contrato?";
const NEVER = "Nunca, o solo un porcentaje fijo";
const incomeAt = (interest, terms = {}) =>
  inPesos(
    referenceFactor({ method: "udd", ...terms }, interest, lifeOn("iam-1996", "male", 65))
      .pow(-1)
      .times(30e6)
      .toFixed(2),
  );

inBrowser("what the tools conclude", (open) => {
  const openOffer = async (income) => {
    const page = await open("/herramientas/oferta-justa/");
    await fill(page, { "Fondo que te piden": "30 millones", "Renta mensual que te ofrecen": income, ...MAN_OF_65 });
    return page;
  };

  it("an offer rises as its contract says, and is valued at what the fund would earn", async () => {
    const page = await openOffer("175.000");
    const headline = page.locator(".headline");
    await eventually(page.locator(".figure")).toHaveText(incomeAt(0.04, { method: "woolhouse" }));
    await eventually(headline).toContainText(/una renta que sube con el fondo.*8,8\s% por debajo/);
    // 175,000 / 1.04¹⁰, and then 175,000 / 1.2¹⁰
    const caution = eventually(page.locator(".details > .warning").first());
    await caution.toContainText("en 10 años esta renta de $ 175.000 compraría lo que hoy $ 118.000");
    await fill(page, { [RISE]: NEVER });
    await eventually(page.locator(".figure")).toHaveText(incomeAt(0.2));
    await eventually(headline).toContainText("una renta fija");
    await caution.toContainText("en 10 años esta renta de $ 175.000 compraría lo que hoy $ 28.300");
    await fill(page, { "Suba fija de la renta por año": "3" });
    await eventually(page.locator(".figure")).toHaveText(incomeAt(0.2, { escalation: 0.03 }));
    await eventually(headline).toContainText("una renta que sube un 3 % por año");
    // 175,000 × 12 × (1.03¹² − 1)/0.03 is 29.8 million, so the first payment of the 13th year passes 30.
    await eventually(page.locator(".card").first()).toContainText(
      "Recuperás el fondo, sin contar la inflación, a los77 años y 1 mes",
    );
    await fill(page, { [RISE]: "Con la inflación" });
    await eventually(page.locator(".figure")).toHaveText(incomeAt(0, { escalation: 0.03 }));
    await fill(page, { "Suba fija de la renta por año": "" });
    await eventually(page.locator(".figure")).toHaveText(incomeAt(0));
    await eventually(page.locator(".result")).not.toContainText("compraría lo que hoy");
  });

  it("an offer well above fair is asked about its rise, and its rate counts inflation in", async () => {
    const page = await openOffer("230.000");
    await eventually(page.locator(".headline")).toContainText(/es buena\. Revisá cómo sube la renta/);
    await fill(page, { [RISE]: "Con la inflación", "Renta mensual que te ofrecen": "200.000" });
    // 191,967 would earn 4% over an inflation of 20%, which is 24.8%.
    await eventually(page.locator(".headline")).toContainText(
      /porque rinde un 25,\d\s% anual con sus subas y la inflación/,
    );
  });

  it("an offer far from fair is a likely typo", async () => {
    const page = await openOffer("733.000");
    await eventually(page.locator(".headline")).toContainText(/282\s% por encima.*error de tipeo/);
    await eventually(page.locator(".headline")).not.toContainText("es buena");
    await fill(page, { "Renta mensual que te ofrecen": "1.750" });
    await eventually(page.locator(".headline")).toContainText(/99,1\s% por debajo.*error de tipeo.*es muy mala/);
    // The lowest rate searched is −10%, and the fund's rises add 1.2/1.04 to it.
    await eventually(page.locator(".card").first()).toContainText("menos de 4 %");
  });

  it("an offer at an ordinary rate is no typo, however far from the interest that was typed", async () => {
    const page = await openOffer("175.000");
    const headline = page.locator(".headline");
    await page.getByText("Más opciones").click();
    await fill(page, {
      [RISE]: NEVER,
      "Suba fija de la renta por año": "10",
      "Inflación anual": "0",
    });
    await eventually(headline).toContainText(/por encima, porque rinde un 1\d,.*Revisá cómo sube la renta/);
    await fill(page, { "Inflación anual": "30" });
    await eventually(headline).toContainText(/por debajo, porque rinde un 1\d,.*Revisá cómo sube la renta/);
  });

  it.each([
    ["precio-de-una-renta", { "Importe de cada pago": "1.000" }],
    ["reservas", { "Importe de cada pago": "1.000", Transcurridos: "4" }],
  ])("%s says when it assumes a rise", async (slug, answers) => {
    const page = await open(`/herramientas/${slug}/`);
    await page.locator("#age").fill("65");
    await page.getByText("Más opciones").click();
    await fill(page, { ...answers, Hombre: true, "Indexación anual": "3" });
    await eventually(page.locator(".headline")).toContainText("Supone que cada pago sube un 3 % por año");
  });

  it("the projection gives the saver the plan's share of an investment return, and all of a credited one", async () => {
    const page = await open("/herramientas/proyeccion/");
    await page.getByText("Más opciones").click();
    await fill(page, {
      "Ahorro por mes, en dinero de hoy": "0",
      "Ya ahorrado en el plan": "1.000.000",
      Hombre: true,
      Edad: "55",
      "¿Qué rendimiento vas a ingresar?": "70%",
      "Rendimientos anuales": "Igual todos los años",
      "Rendimiento medio": "10",
      "Inflación anual": "0",
    });
    const income = (fund) => inPesos((fund / 156.33443).toFixed(0));
    const middle = eventually(page.locator(".card-figure").first());
    await middle.toHaveText(income(1e6 * (0.3 + 0.7 * 1.1 ** (1 / 12)) ** 120));
    await fill(page, { "¿Qué rendimiento vas a ingresar?": "El que te acreditan a vos" });
    await middle.toHaveText(income(1e6 * 1.1 ** 10));
    await fill(page, { "Rendimiento medio": "1" });
    await eventually(page.locator(".headline")).toContainText("buena parte sale de la garantía");
  });

  // 60,000,000 × (1 + 0.7 × 0.0505) = 62,121,000, and a tenth more with the recomposition fund.
  const openStatement = async () => {
    const page = await open("/herramientas/estado-de-cuenta/", { viewport: PHONE });
    await fill(page, {
      "Inicio de la póliza": "1/1/2023",
      "Fondo antes del primer mes": "60.000.000",
      "Tasas mensuales": "03/2025; 2,03 %; 5,05 %; 10 %",
    });
    return page;
  };

  it("a statement is checked against the insurer's balance", async () => {
    const page = await openStatement();
    for (const [balance, verdict] of [
      ["62.121.000", /Tu resumen coincide/],
      ["62.122.500", /casi coincide: muestra \$\s1\.500,00 más/],
      ["61.000.000", /no coincide: muestra \$\s1\.121\.000,00 menos/],
      ["68.333.100", /Tu resumen coincide.*tu fondo es de \$\s62\.121\.000,00/],
    ]) {
      await fill(page, { "Saldo según tu resumen": balance });
      await eventually(page.locator(".headline")).toContainText(verdict);
    }
    await eventually(page.locator("[data-field=months]")).toContainText("Superintendencia de Seguros de la Nación");
  });

  it("a refused exit date is explained in months, and no column is cut off on a phone", async () => {
    const page = await openStatement();
    const error = page.locator("[data-field=exitDate] .error");
    await fill(page, { "Día del rescate": "10/08/2025" });
    await eventually(error).toContainText(
      "hasta julio de 2025, y llegan hasta marzo de 2025. Agregá los meses que faltan o elegí un día de abril de 2025",
    );
    await fill(page, { "Día del rescate": "10/03/2025" });
    await eventually(error).toContainText("Quitá los meses que sobran");
    await page.getByText("Más opciones").click();
    await fill(page, {
      "Día del rescate": "",
      "Prima normal mensual": "1.000.000",
      "Aportes y retiros": "30/03/2025; retiro especial; 12.000.000",
    });
    await eventually(page.getByRole("table", { name: "Aportes y retiros" })).toBeVisible();
    const overflows = await page
      .locator(".scroller:visible")
      .evaluateAll((all) => all.map((one) => one.scrollWidth - one.clientWidth));
    expect(overflows).toEqual([0, 0, 0, 0]);
  });
});
