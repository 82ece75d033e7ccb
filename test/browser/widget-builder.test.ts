import { expect, it } from "vitest";
import { origin } from "../support/api.ts";
import { eventually, fill, inBrowser } from "../support/browser.ts";
import { frameOf, useHostSite } from "../support/host-site.ts";

inBrowser("the widget's builder", (open) => {
  const hostPage = useHostSite();

  it("builds snippets that work when pasted, under the policy that it gives, and from a copied script", async () => {
    const builder = await open("/insertar/");
    await builder.getByText("Más opciones").click();
    await fill(builder, {
      "Elegir el color": "#c2185b",
      "Texto del botón": 'Pedí "ya"',
      "Edad inicial": "42",
      "Edad de retiro": "60",
      "Sexo inicial": "female",
      "Ahorro mensual inicial": "80.000",
      Renta: true,
    });
    await eventually(builder.getByLabel("Color de tu marca")).toHaveValue("#c2185b");
    await eventually(frameOf(builder).locator(".figure")).toHaveText("$ 79.700");
    const policy = (await builder.locator("#policy-lines").textContent())
      .replace("\n", " ")
      .replace("script-src", "script-src 'self'");
    const [script, plain] = await builder.locator("#script-snippet, #iframe-snippet").allTextContents();
    expect(script).toContain('data-no-minify="1"');
    for (const pasted of [script, plain, script.replace(`${origin}/widget.js`, "/cache/widget.js")]) {
      const frame = (
        await open(hostPage(pasted, { "content-security-policy": `default-src 'none'; img-src 'self'; ${policy}` }))
      ).frameLocator("iframe");
      await eventually(frame.locator(".figure")).toHaveText("$ 79.700");
      await eventually(frame.locator(".range-chart")).toBeVisible();
      await eventually(frame.getByRole("link", { name: 'Pedí "ya"' })).toHaveCSS(
        "background-color",
        "rgb(194, 24, 91)",
      );
    }
  });

  it("moves the picker to a colour that is typed", async () => {
    const builder = await open("/insertar/");
    await fill(builder, { "Color de tu marca": "teal" });
    await eventually(builder.getByLabel("Elegir el color")).toHaveValue("#008080");
    await fill(builder, { "Color de tu marca": "var(--marca)" });
    await eventually(builder.locator("#script-snippet")).toContainText('color="var(--marca)"');
  });

  it("completes a link as people write it, and refuses what is none", async () => {
    const builder = await open("/insertar/");
    for (const [typed, link] of [
      ["www.miempresa.com.ar/contacto", "https://www.miempresa.com.ar/contacto"],
      ["miempresa.com:8443", "https://miempresa.com:8443/"],
      ["wa.me/0000", "https://wa.me/0000"],
      ["ventas@miempresa.com.ar", "mailto:ventas@miempresa.com.ar"],
      ["tel:+0000", "tel:+0000"],
    ]) {
      await fill(builder, { "Enlace del botón": typed });
      await eventually(builder.locator("#script-snippet")).toContainText(`cta-url="${link}"`);
    }
    for (const typed of ["www.sin-esquema", "/contacto", "contacto.html", "javascript:alert(1)"]) {
      await fill(builder, { "Enlace del botón": typed });
      await eventually(builder.locator("[data-field=cta-url] .error")).toContainText("www.miempresa.com.ar/contacto");
      await eventually(builder.locator("#script-snippet")).not.toContainText("cta-url");
    }
  });
});
