import { expect, it } from "vitest";
import { origin } from "../support/api.ts";
import { eventually, fill, inBrowser } from "../support/browser.ts";
import { frameOf, heard, setAttributes, useHostSite } from "../support/host-site.ts";

const hostPage = useHostSite();
const widget = (attributes) =>
  hostPage(
    `<script src="${origin}/widget.js"></script><vitalicia-quote age="65" sex="male" ${attributes}></vitalicia-quote>`,
  );

// At 2% a man of 65 pays 190.8135 for 1 a month under IAM 1996, and at 4% he pays 156.3344.
inBrowser("the choice of plan", (open) => {
  it("keeps each plan's amounts and rates apart in a tool, and loses none", async () => {
    const page = await open("/herramientas/precio-de-una-renta/");
    await fill(page, { "Importe de cada pago": "1.000", Edad: "65", Hombre: true });
    await eventually(page.locator(".figure")).toHaveText("$ 156.334,43");
    await fill(page, { Dólares: true });
    await eventually(page.getByLabel("Importe de cada pago")).toHaveValue("");
    await eventually(page.getByLabel("Interés anual")).toHaveValue("2");
    await eventually(page.locator(".figure")).toHaveCount(0);
    await fill(page, { "Importe de cada pago": "ARS 100" });
    await eventually(page.locator("[data-field=income] .error")).toContainText(
      "Ese importe está en ARS, y nada se convierte",
    );
    await fill(page, { "Importe de cada pago": "u$s 100" });
    await eventually(page.locator(".figure")).toHaveText("US$ 19.081,35");
    await fill(page, { Pesos: true });
    await eventually(page.locator(".figure")).toHaveText("$ 156.334,43");
  });

  it("is offered by every tool, whose example then answers in dollars", async () => {
    const page = await open("/en/tools/");
    for (const path of await page.locator(".tiles a").evaluateAll((links) => links.map(({ pathname }) => pathname))) {
      await page.goto(origin + path);
      await fill(page, { Dollars: true });
      if (path.includes("own-table")) continue;
      await eventually(page.locator(".figure"), path).toContainText(path.includes("safety-loading") ? "%" : "US$");
      await eventually(page.locator(".result"), path).not.toContainText("ARS");
    }
  });

  it("is the widget's `plan`, which takes no peso amount along when it changes", async () => {
    const page = await open(widget('fund="81500"'));
    await eventually(frameOf(page).locator(".figure")).toHaveText("$ 521");
    await eventually(frameOf(page).getByLabel("Dólares")).toHaveCount(0);
    await setAttributes(page, { plan: "dollars" });
    await eventually(frameOf(page).getByLabel("Fondo acumulado", { exact: true })).toHaveValue("");
    await page.evaluate(() => document.body.append(document.querySelector("vitalicia-quote")));
    await expect.poll(() => heard(page, "ready")).toHaveLength(2);
    await eventually(frameOf(page).locator(".example")).toBeVisible();
    await setAttributes(page, { fund: "81500" });
    await eventually(frameOf(page).locator(".figure")).toHaveText("US$ 427");
    await expect
      .poll(async () => (await heard(page, "quote")).map(({ detail }) => detail.currency))
      .toEqual(["ARS", "USD"]);
  });

  it("is the visitor's when the widget lists several plans, and outlasts a change of language", async () => {
    const page = await open(widget('plan="pesos,dollars" fund="81500"'));
    await fill(frameOf(page), { Dólares: true, "Fondo acumulado": "100.000" });
    await setAttributes(page, { lang: "en" });
    await eventually(frameOf(page).locator(".figure")).toHaveText("US$524");
    await fill(frameOf(page), { Pesos: true });
    await eventually(frameOf(page).getByLabel("Fund saved", { exact: true })).toHaveValue("81,500");
  });

  it("takes no amount under a misspelt plan for the first plan's", async () => {
    const page = await open(widget('plan="dolares" fund="100"'));
    await eventually(frameOf(page).locator(".warning")).toHaveText("Falta completar: fondo acumulado.");
  });

  it("goes into the builder's snippet", async () => {
    const page = await open("/insertar/");
    await fill(page, { Dólares: true });
    await eventually(page.locator("#script-snippet")).toContainText('<vitalicia-quote plan="dollars" ');
    await fill(page, { "El visitante puede cambiar de plan": true });
    await eventually(page.locator("#script-snippet")).toContainText('plan="dollars,pesos"');
  });
});
