import AxeBuilder from "@axe-core/playwright";
import { expect, it } from "vitest";
import { ask, origin } from "../support/api.ts";
import { eventually, fill, gzippedSize, inBrowser, inPesos, recordRequests } from "../support/browser.ts";
import { frameOf, heard, setAttributes, useHostSite } from "../support/host-site.ts";

const SCRIPT = `<script async src="${origin}/widget.js"></script>`;
const PAPERS_CASE = 'age="35" sex="male" income="1000"';

inBrowser("the widget's attributes and events", (open) => {
  const hostPage = useHostSite();
  const withWidget = (attributes, options) =>
    open(hostPage(`${SCRIPT}<vitalicia-quote ${attributes}></vitalicia-quote>`), options);

  it("works from one paste, within its size budgets, and stores nothing", async () => {
    const addresses = [];
    const page = await withWidget("", { before: recordRequests(addresses) });
    await fill(frameOf(page), {
      "Lo que quiero cobrar": true,
      "Renta que querés por mes": "1.000",
      "Tu edad": "35",
      Hombre: true,
    });
    await eventually(frameOf(page).locator(".card-figure")).toHaveText(["$ 252,66", "$ 224,15"]);
    expect(await heard(page, "ready")).toHaveLength(1);
    expect(await gzippedSize([`${origin}/widget.js`])).toBeLessThanOrEqual(3000);
    const framed = addresses.filter((address) => address.startsWith(origin) && !/widget\.js|\/v1\//.test(address));
    expect(framed.length).toBeGreaterThan(2);
    expect(await gzippedSize(framed)).toBeLessThanOrEqual(45_000);
    expect(await page.context().storageState()).toEqual({ cookies: [], origins: [] });
  });

  it("takes every attribute, and follows changes without losing what was typed", async () => {
    const page = await withWidget(
      'age="40" sex="female" retirement-age="60" monthly-premium="81.500" tables="cso-2001-smoker" theme="dark" font-size="20px" radius="0"',
    );
    const frame = frameOf(page);
    const request = { sex: "female", age: 40, retirementAge: 60, monthlyPremium: 81500, table: "cso-2001-smoker" };
    await eventually(frame.locator(".card-figure")).toHaveText([
      inPesos((await ask("quote", request)).results[0].income),
    ]);
    await eventually(frame.locator(".embed")).toHaveCSS("background-color", "rgb(28, 35, 36)");
    await eventually(frame.locator(".embed")).toHaveCSS("font-size", "20px");
    await eventually(frame.locator(".embed")).toHaveCSS("border-radius", "0px");

    await fill(frame, { "Tu edad": "45", "Ahorro por mes": "90.500" });
    await setAttributes(page, { theme: "light", lang: "en", "retirement-age": "62" });
    await eventually(frame.getByLabel("Retirement age")).toHaveValue("62");
    await eventually(frame.getByLabel("Your age")).toHaveValue("45");
    await eventually(frame.getByLabel("Monthly saving")).toHaveValue("90,500");
    await eventually(frame.locator(".embed")).toHaveCSS("background-color", "rgb(255, 253, 249)");
  });

  it("starts from a fund (Silva Quintana 4.10)", async () => {
    const page = await withWidget('age="65" sex="male" fund="81500"');
    await eventually(frameOf(page).locator(".figure")).toHaveText("$ 521,32");
  });

  it("falls back from each bad value with one warning", async () => {
    const warnings = [];
    const before = (page) =>
      page.on("console", (message) => message.type() === "warning" && warnings.push(message.text()));
    const page = await withWidget(
      `${PAPERS_CASE} color="azulado" theme="neon" tables="nope" font-size="900" cta-url="javascript:alert(1)" cta-text="<b>Ya</b>"`,
      { before },
    );
    const frame = frameOf(page);
    await eventually(frame.locator(".card-figure")).toHaveText(["$ 252,66", "$ 224,15"]);
    await setAttributes(page, { radius: "4" });
    await eventually(frame.locator(".embed")).toHaveCSS("border-radius", "4px");
    await eventually(frame.getByRole("link", { name: "<b>Ya</b>" })).toHaveAttribute("href", /^(mailto|https|tel):/);
    expect(warnings.map((warning) => /^Vitalicia: ([\w-]+)=/.exec(warning)?.[1]).sort()).toEqual([
      "color",
      "cta-url",
      "font-size",
      "tables",
      "theme",
    ]);
  });

  it.each([
    ["#ffff00", "light"],
    ["white", "light"],
    ["#777", "light"],
    ["#000033", "dark"],
  ])("stays readable in %s on %s", async (color, theme) => {
    const page = await open(`/embed/#${new URLSearchParams({ color, theme, age: "35", sex: "male", income: "1000" })}`);
    await eventually(page.locator(".figure")).toBeVisible();
    await eventually(page.locator("a.primary")).not.toHaveCSS("background-color", /rgb\((14, 90, 85|127, 211, 199)\)/);
    expect((await new AxeBuilder({ page }).withRules(["color-contrast"]).analyze()).violations).toEqual([]);
  });

  it("tells the host of each settled quote, of errors and of its button, which opens outside the frame", async () => {
    const contact = hostPage("Contacto");
    const page = await withWidget(`${PAPERS_CASE} cta-url="${contact}" cta-text="Quiero"`);
    const frame = frameOf(page);
    await expect.poll(() => heard(page, "quote")).toHaveLength(1);
    await setAttributes(page, { color: "teal" });
    await fill(frame, { "Tu edad": "70" });
    await expect
      .poll(() => heard(page, "error"))
      .toMatchObject([{ detail: { code: "invalid_input", errors: [{ field: "retirementAge" }] } }]);
    await fill(frame, { "Tu edad": "36" });
    await expect.poll(() => heard(page, "quote")).toHaveLength(2);
    const [first, second] = await heard(page, "quote");
    expect(first.detail.results[0].monthlyPremium.gross).toBe("252.66");
    expect(second.detail.input.age).toBe(36);

    const [opened] = await Promise.all([
      page.context().waitForEvent("page"),
      frame.getByRole("link", { name: "Quiero" }).click(),
    ]);
    await eventually(opened).toHaveURL(contact);
    await expect.poll(() => heard(page, "cta")).toMatchObject([{ detail: { url: contact, input: { age: 36 } } }]);
  });

  it("builds snippets that work when pasted, under the policy that it gives", async () => {
    const builder = await open("/insertar/");
    await builder.getByText("Más opciones").click();
    await fill(builder, {
      "Color de tu marca": "#c2185b",
      "Texto del botón": 'Pedí "ya"',
      "Edad inicial": "35",
      "O renta deseada inicial": "1.000",
      "Enlace del botón": "www.sin-esquema",
    });
    await builder.getByLabel("Sexo inicial").selectOption("male");
    await eventually(builder.locator("[data-field=cta-url] .error")).toContainText("https://");
    await eventually(frameOf(builder).locator(".figure")).toHaveText("$ 252,66");
    const policy = (await builder.locator("#policy-lines").textContent())
      .replace("\n", " ")
      .replace("script-src", "script-src 'self'");
    for (const snippet of ["#script-snippet", "#iframe-snippet"]) {
      const pasted = await builder.locator(snippet).textContent();
      const frame = (
        await open(hostPage(pasted, { "content-security-policy": `default-src 'none'; img-src 'self'; ${policy}` }))
      ).frameLocator("iframe");
      await eventually(frame.locator(".figure")).toHaveText("$ 252,66");
      await eventually(frame.getByRole("link", { name: 'Pedí "ya"' })).toHaveCSS(
        "background-color",
        "rgb(194, 24, 91)",
      );
    }
  });
});
