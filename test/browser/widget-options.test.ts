import AxeBuilder from "@axe-core/playwright";
import { expect, it } from "vitest";
import { ledgerOf } from "../engine/calculations/illustration-ledger.ts";
import { origin } from "../support/api.ts";
import { about, eventually, fill, gzippedSize, HER, inBrowser, recordRequests } from "../support/browser.ts";
import { frameOf, heard, SCRIPT, setAttributes, useHostSite } from "../support/host-site.ts";

const PAPERS_CASE = 'age="35" sex="male" income="1000"';
const incomeOf = (saver) => about(ledgerOf(saver).income.projected);

inBrowser("the widget's attributes", (open) => {
  const hostPage = useHostSite();
  const withWidget = (attributes, options) =>
    open(hostPage(`${SCRIPT}<vitalicia-quote ${attributes}></vitalicia-quote>`), options);

  it("works from one paste, within its size budgets, and stores nothing", async () => {
    const addresses = [];
    const page = await withWidget("", { before: recordRequests(addresses) });
    const frame = frameOf(page);
    await eventually(frame.locator(".figure")).toHaveText(incomeOf({ sex: "female", age: 40, monthlyPremium: 80000 }));
    await eventually(frame.locator(".example")).toBeVisible();
    expect(addresses.filter((address) => address.includes("/v1/"))).toEqual([]);
    await fill(frame, { "Ahorro por mes": "80.000", "Tu edad": "42", Mujer: true, "Edad de retiro": "60" });
    await eventually(frame.locator(".answer")).toHaveText(
      `Desde los 60 cobrarías cerca de $ 79.700 por mes, en pesos de hoy. Con el interés mínimo garantizado: ${about(ledgerOf(HER).income.guaranteed)}.`,
    );
    expect(await heard(page, "ready")).toHaveLength(1);
    expect(await gzippedSize([`${origin}/widget.js`])).toBeLessThanOrEqual(3000);
    const framed = addresses.filter(
      (address) => address.startsWith(origin) && !/widget\.js|\/v1\/|\/engine\//.test(address),
    );
    expect(framed.length).toBeGreaterThan(2);
    expect(await gzippedSize(framed)).toBeLessThanOrEqual(55_000);
    expect(await page.context().storageState()).toEqual({ cookies: [], origins: [] });
  });

  it("takes every attribute, and follows changes without losing what was typed", async () => {
    const page = await withWidget(
      'age="40" sex="female" retirement-age="60" monthly-premium="81.500" tables="cso-2001-smoker" theme="dark" font-size="20px" radius="0"',
    );
    const frame = frameOf(page);
    const request = { sex: "female", age: 40, retirementAge: 60, monthlyPremium: 81500, table: "cso-2001-smoker" };
    await eventually(frame.locator(".figure")).toHaveText(incomeOf(request));
    await eventually(frame.locator(".embed")).toHaveCSS("background-color", "rgb(28, 35, 36)");
    await eventually(frame.locator(".embed")).toHaveCSS("font-size", "20px");
    await eventually(frame.locator(".embed")).toHaveCSS("border-radius", "0px");

    await fill(frame, { "Tu edad": "45", "Ahorro por mes": "90.500" });
    await setAttributes(page, { theme: "light", lang: "en", "retirement-age": "62" });
    await eventually(frame.getByLabel("Retirement age", { exact: true })).toHaveValue("62");
    await eventually(frame.getByLabel("Your age")).toHaveValue("45");
    await eventually(frame.getByLabel("Monthly saving", { exact: true })).toHaveValue("90,500");
    await eventually(frame.locator(".embed")).toHaveCSS("background-color", "rgb(255, 253, 249)");
  });

  it("starts from a fund (Silva Quintana 4.10)", async () => {
    const page = await withWidget('age="65" sex="male" fund="81500"');
    await eventually(frameOf(page).locator(".figure")).toHaveText("$ 521");
    await expect
      .poll(() => heard(page, "quote"))
      .toMatchObject([{ detail: { illustration: { results: [{ income: { projected: "521.32" } }, {}] } } }]);
  });

  it.each([
    "",
    'age="42" sex="female" monthly-premium="1.250.000"',
    'plan="pesos,dollars" age="42" sex="male" income="1.500.000"',
    'plan="dollars,pesos" lang="en" income="500"',
    'age="65" sex="male" fund="300.000.000"',
  ])("has its figure, questions and button within 700 px at 280 px, with %s", async (attributes) => {
    const page = await open(
      hostPage(`${SCRIPT}<div style="width: 280px"><vitalicia-quote ${attributes}></vitalicia-quote></div>`),
    );
    const frame = frameOf(page);
    await eventually(frame.locator(".figure")).toBeVisible();
    const measured = await frame.locator(".embed").evaluate((embed) => ({
      button: embed.querySelector("a.primary").getBoundingClientRect().bottom,
      clipped: [embed, ...embed.querySelectorAll("input[type=text]")].filter((box) => box.scrollWidth > box.clientWidth)
        .length,
    }));
    expect(measured.button).toBeLessThanOrEqual(700);
    expect(measured.clipped).toBe(0);
  });

  it.each([
    ['retirement-age="35"', "Desde los 35"],
    ['age="70"', "Desde el mes que viene"],
    ['fund="81500"', "Desde el mes que viene"],
  ])("opens on an example that suits %s", async (attributes, lead) => {
    await eventually(frameOf(await withWidget(attributes)).locator(".lead")).toContainText(`Ejemplo ${lead}`);
  });

  it("shows a long amount whole in a sidebar of 240 px", async () => {
    const widget = '<vitalicia-quote fund="3.000.000.000" age="65" sex="male"></vitalicia-quote>';
    const frame = frameOf(await open(hostPage(`${SCRIPT}<div style="width: 240px">${widget}</div>`)));
    await eventually(frame.locator("#fund")).toHaveValue("3.000.000.000");
    expect(await frame.locator("#fund").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  });

  it("shows a title as text, and the chart that is asked for", async () => {
    const page = await withWidget('heading="<i>Tu retiro</i>" chart');
    const frame = frameOf(page);
    await eventually(frame.locator("h1")).toHaveText("<i>Tu retiro</i>");
    await eventually(frame.getByRole("slider", { name: /Tu renta por mes/ })).toBeVisible();
    await setAttributes(page, { heading: "None", chart: "fund" });
    await eventually(frame.getByRole("slider", { name: /Tu fondo/ })).toBeVisible();
    await eventually(frame.locator("h1")).toHaveCount(0);
  });

  it.each([
    ["", {}],
    ['tables="cso-2001,iam-1996"', { table: "cso-2001" }],
  ])("links to a full result with the same figure, with %s", async (tables, basis) => {
    const page = await withWidget(`age="42" sex="female" retirement-age="60" monthly-premium="80000" ${tables}`);
    const figure = incomeOf({ ...HER, ...basis });
    await eventually(frameOf(page).locator(".figure")).toHaveText(figure);
    if (tables)
      await eventually(frameOf(page).locator(".tables")).toContainText(
        `CSO 2001 (hecha para seguros de vida), ${figure}; IAM 1996 (hecha para rentas), $ 79.700`,
      );
    const link = await frameOf(page).getByRole("link", { name: "Ver el resultado completo" }).getAttribute("href");
    const full = await open(link);
    await eventually(full.locator(".figure")).toHaveText(figure);
    await eventually(full.locator(".lifespans .own")).toContainText("IAM 1996. La de este plan");
    await eventually(full.getByText("Tu cifra usa CSO 2001, y no la de este plan.")).toHaveCount(tables ? 1 : 0);
  });

  // oklch(0.628 0.2577 29.23) is sRGB's red, and half of black over white is mid grey.
  it.each([
    ["oklch(0.628 0.2577 29.23)", "rgb(255, 0, 0)"],
    ["hsl(120deg 100% 25%)", "rgb(0, 128, 0)"],
    ["color(srgb 0 0 1)", "rgb(0, 0, 255)"],
    ["#00000080", "rgb(127, 127, 127)"],
    ["c2185b", "rgb(194, 24, 91)"],
    ["var(--brand)", "rgb(102, 51, 153)"],
    ["currentColor", "rgb(0, 0, 128)"],
    ["var(--missing)", "rgb(14, 90, 85)"],
  ])("takes the colour %s", async (color, shown) => {
    const style = "<style>body { --brand: rebeccapurple; color: navy }</style>";
    const page = await open(hostPage(`${style}${SCRIPT}<vitalicia-quote color="${color}"></vitalicia-quote>`));
    await eventually(frameOf(page).locator("a.primary")).toHaveCSS("background-color", shown);
  });

  it("falls back from each bad value with one warning", async () => {
    const warnings = [];
    const before = (page) =>
      page.on("console", (message) => message.type() === "warning" && warnings.push(message.text()));
    const page = await withWidget(
      `${PAPERS_CASE} color="azulado" chart="torta" theme="neon" tables="nope" font-size="900" cta-url="javascript:alert(1)" cta-text="<b>Ya</b>"`,
      { before },
    );
    const frame = frameOf(page);
    await expect
      .poll(() => heard(page, "quote"))
      .toMatchObject([{ detail: { illustration: { results: [{ table: "iam-1996" }, { table: "cso-2001" }] } } }]);
    await setAttributes(page, { radius: "4" });
    await eventually(frame.locator(".embed")).toHaveCSS("border-radius", "4px");
    await eventually(frame.getByRole("link", { name: "<b>Ya</b>" })).toHaveAttribute("href", /^(mailto|https|tel):/);
    expect(warnings.map((warning) => /^Vitalicia: ([\w-]+)=/.exec(warning)?.[1]).sort()).toEqual([
      "chart",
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
    const page = await open(
      `/embed/#${new URLSearchParams({ color, theme, chart: "income", age: "35", sex: "male", income: "1000" })}`,
    );
    await eventually(page.locator(".figure")).toBeVisible();
    await eventually(page.locator("a.primary")).not.toHaveCSS("background-color", /rgb\((14, 90, 85|127, 211, 199)\)/);
    expect((await new AxeBuilder({ page }).withRules(["color-contrast"]).analyze()).violations).toEqual([]);
  });
});
