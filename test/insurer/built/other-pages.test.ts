import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseHTML } from "linkedom";
import { expect, inject, it, test } from "vitest";
import { ask } from "../../support/api.ts";
import { eventually, fill, inBrowser, TOOLS } from "../../support/browser.ts";
import { CLEAN } from "../../support/table-samples.ts";

const dist = join(inject("checkout"), "site/dist");
const pageAt = (path) =>
  parseHTML(readFileSync(join(dist, path), "utf8").replace(/<script.*?<\/script>/gs, "")).document;

test("every quote that a comparison page links to is inside the limits", async () => {
  const links = globSync("comparar/**/index.html", { cwd: dist }).flatMap((path) =>
    [...pageAt(path).querySelectorAll('a.primary[href^="/#"]')].map((link) => link.getAttribute("href").slice(2)),
  );
  // Pesos take both sexes from 18 to 75, and UVA from 21 to 70.
  expect(links.length).toBe(2 * (58 + 50));
  const requests = links.map((link) => {
    const { v: _, goal, fund, ...input } = Object.fromEntries(new URLSearchParams(link));
    return { route: goal === "fund" ? "annuity-amount" : "quote", input: { ...input, fund } };
  });
  const { responses } = await ask("batch", { requests });
  expect(links.filter((_, row) => responses[row].status !== 200)).toEqual([]);
});

test("the page of an age that the plan does not take says whom it takes, and has no figure", () => {
  const main = pageAt("comparar/hombre/78/index.html").querySelector("main");
  expect(main.textContent).toContain(
    "Este plan no admite a un hombre de 78 años. Podés empezar a ahorrar entre los 18 y los 65",
  );
  expect(main.textContent).not.toContain("$");
});

test("no page has a figure that went missing", () => {
  const broken = globSync("**/*.html", { cwd: dist }).filter((path) =>
    /NaN|undefined|Infinity|∞/.test(pageAt(path).body.textContent),
  );
  expect(broken).toEqual([]);
});

inBrowser("the example insurer's other calculators", (open) => {
  it.each(TOOLS.filter((tool) => tool !== "oferta-justa"))("%s opens on its example's figure", async (tool) => {
    await eventually((await open(`/herramientas/${tool}/`)).locator(".figure")).toBeVisible();
  });

  it("the projection shows the guarantee that is left, and keeps to the limits and the tariff", async () => {
    const page = await open("/herramientas/proyeccion/");
    await eventually(page.getByText("Mínimo garantizado del 2,96 % anual", { exact: true })).toBeVisible();
    await eventually(page.getByText("Tablas de mortalidad")).toHaveCount(0);
    await fill(page, { "Ahorro por mes, en dinero de hoy": "80000", Mujer: true, Edad: "58" });
    await page.getByRole("button", { name: "Retirarme a los 63" }).click();
    await eventually(page.locator(".figure")).toBeVisible();
  });

  it("a withdrawal and an actuary's own table are priced at any age", async () => {
    const withdrawal = await open("/herramientas/retiro-programado/");
    await fill(withdrawal, { "Fondo acumulado": "9000000", Mujer: true, Edad: "82" });
    await eventually(withdrawal.locator(".answer")).toContainText("A los 92");
    const page = await open("/herramientas/tabla-propia/");
    await page
      .locator("input[type=file]")
      .setInputFiles({ name: "mine.csv", mimeType: "text/csv", buffer: Buffer.from(CLEAN) });
    await fill(page, { Mujer: true, Edad: "82" });
    await eventually(page.locator(".explanation")).toContainText("frente a Ficticia rentistas");
  });

  it("the widget keeps to the limits, and prices on the plan's table whichever its host lists", async () => {
    const [plain, listing] = await Promise.all(
      ["", "&tables=ficticia-vida"].map((more) => open(`/embed/#sex=male&age=40&monthly-premium=80000${more}`)),
    );
    await eventually(plain.locator(".answer")).toContainText("Desde los 65");
    await eventually(listing.locator(".answer")).toHaveText(await plain.locator(".answer").textContent());
    await eventually(listing.locator(".tables")).toContainText(/Ficticia rentistas.*Ficticia asegurados/);
    await eventually(plain.getByRole("link", { name: "Ver el resultado completo" })).toHaveAttribute(
      "href",
      /tariff=2026-12&day=/,
    );
    await fill(plain, { Mujer: true, "Tu edad": "58" });
    await plain.getByRole("button", { name: "Retirarme a los 63" }).click();
    await eventually(plain.locator(".answer")).toContainText("Desde los 63");
  });
});
