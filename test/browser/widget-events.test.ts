import { readFileSync } from "node:fs";
import { parse } from "acorn";
import { expect, it } from "vitest";
import { ask, origin } from "../support/api.ts";
import { eventually, fill, HER, inBrowser } from "../support/browser.ts";
import { frameOf, HER_WIDGET, heard, SCRIPT, setAttributes, useHostSite } from "../support/host-site.ts";

const PAPERS_CASE = 'age="35" sex="male" income="1000"';

inBrowser("the widget's events and button", (open) => {
  const hostPage = useHostSite();
  const withWidget = (attributes, options) =>
    open(hostPage(`${SCRIPT}<vitalicia-quote ${attributes}></vitalicia-quote>`), options);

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
    expect(first.detail.illustration).toEqual(
      await ask("illustration", { age: 35, sex: "male", income: 1000, retirementAge: 65, lang: "es" }),
    );
    expect(second.detail.input.age).toBe(36);

    const [opened] = await Promise.all([
      page.context().waitForEvent("page"),
      frame.getByRole("link", { name: "Quiero" }).click(),
    ]);
    await eventually(opened.locator("body")).toHaveText("Contacto");
    const { summary, link } = Object.fromEntries(new URL(opened.url()).searchParams);
    expect(summary).toContain("Hombre de 36 años");
    expect(link).toMatch(new RegExp(`^${origin}/#v=5&.*age=36`));
    await expect
      .poll(() => heard(page, "cta"))
      .toMatchObject([{ detail: { url: contact, summary, link, input: { age: 36 } } }]);
  });

  it("gives the illustration that is on show, and its summary and link", async () => {
    const page = await open(hostPage(SCRIPT + HER_WIDGET));
    await expect.poll(() => heard(page, "quote")).toHaveLength(1);
    const [{ detail }] = await heard(page, "quote");
    const { illustration, summary, link, ...basis } = detail;
    const { input, version, tariff, currency } = illustration;
    expect(illustration).toEqual(await ask("illustration", { ...HER, lang: "es" }));
    expect(basis).toEqual({ input, version, tariff, currency });
    expect(summary.replace(/\s/g, " ")).toContain(
      "cerca de $ 79.700 por mes, en pesos de hoy. Con el interés mínimo garantizado",
    );
    await eventually((await open(link)).locator(".figure")).toHaveText("$ 79.700");
  });

  it("passes no part of an example off as the visitor's own", async () => {
    const contact = hostPage("Contacto");
    const page = await withWidget(`cta-url="${contact}"`);
    const frame = frameOf(page);
    const fullResult = frame.getByRole("link", { name: "Ver el resultado completo" });
    await eventually(frame.getByLabel("Tu edad")).toHaveAttribute("placeholder", "40");
    await eventually(fullResult).toHaveAttribute("href", "/");
    await fill(frame, { "Ahorro por mes": "50.000" });
    await eventually(frame.locator(".warning")).toHaveText(
      "El ejemplo es de una mujer. Falta completar: tu edad; sexo en el documento.",
    );
    await eventually(frame.locator(".example")).toBeVisible();
    await eventually(fullResult).toHaveAttribute(
      "href",
      "/#v=5&plan=pesos&goal=monthlyPremium&monthlyPremium=50000&retirementAge=65",
    );
    await eventually(frame.locator("a.primary")).toHaveAttribute("href", contact);
    await frame.locator("a.primary").click();
    await expect.poll(() => heard(page, "press")).toMatchObject([{ detail: { url: contact } }]);
    // The example's own age and sex, so that the request does not change.
    await fill(frame, { "Tu edad": "40", Mujer: true });
    await expect.poll(() => heard(page, "quote")).toMatchObject([{ detail: { input: { age: 40, sex: "female" } } }]);
    await eventually(frame.locator(".example")).toHaveCount(0);
    expect(await heard(page, "cta")).toEqual([]);
  });

  it("carries the answers of a press that comes before its figure, and tells the host once it is there", async () => {
    const page = await withWidget(`${PAPERS_CASE} cta-url="${hostPage("Contacto")}"`, { withoutEngine: true });
    const frame = frameOf(page);
    await eventually(frame.locator(".figure")).toBeVisible();
    const { promise: released, resolve: release } = Promise.withResolvers();
    await page.route("**/v1/batch", (route) => released.then(() => route.continue()));
    await fill(frame, { "Tu edad": "36" });
    await eventually(frame.locator("a.primary")).toHaveAttribute(
      "href",
      /Hombre%20de%2036.*a%C3%B1os\.&link=.*age%3D36/,
    );
    await frame.locator("a.primary").click();
    await expect.poll(() => heard(page, "press")).toHaveLength(1);
    expect(await heard(page, "cta")).toEqual([]);
    release();
    await expect.poll(() => heard(page, "cta")).toMatchObject([{ detail: { input: { age: 36 } } }]);
  });

  // 500,000 a month from 65 costs 156.33443 times that, and a tenth of the premium goes in charges.
  it("sends an income wanted from today as a quote, with every promised field", async () => {
    const page = await withWidget('age="65" sex="male" income="500000"');
    await eventually(frameOf(page).locator(".figure")).toHaveText("$ 86.900.000");
    await expect.poll(() => heard(page, "quote")).toHaveLength(1);
    const [{ detail }] = await heard(page, "quote");
    expect(Object.keys(detail).sort()).toEqual([
      "currency",
      "illustration",
      "input",
      "link",
      "summary",
      "tariff",
      "version",
    ]);
    const [{ income, singlePremium }] = detail.illustration.results;
    expect(income.projected).toBe("500000.00");
    expect((0.9 * singlePremium) / 500000).toBeCloseTo(156.33443, 5);
    expect(await heard(page, "error")).toEqual([]);
  });

  it("tells the host of a middle click, and of no right click", async () => {
    const page = await withWidget(`${PAPERS_CASE} cta-url="${hostPage("Contacto")}"`);
    await expect.poll(() => heard(page, "quote")).toHaveLength(1);
    for (const button of ["right", "middle"]) await frameOf(page).locator("a.primary").click({ button });
    await expect.poll(() => heard(page, "cta")).toHaveLength(1);
    expect(await heard(page, "press")).toHaveLength(1);
  });

  it.each(["100", "1000"])("keeps an amount of %s that is set just before its plan, in one tick", async (income) => {
    const page = await withWidget(PAPERS_CASE);
    await expect.poll(() => heard(page, "quote")).toHaveLength(1);
    await setAttributes(page, { income, plan: "dollars" });
    await expect
      .poll(async () =>
        (await heard(page, "quote")).map(({ detail }) => `${detail.currency} ${Number(detail.input.income)}`),
      )
      .toEqual(["ARS 1000", `USD ${income}`]);
  });

  it("tells the host when Cloudflare's limit is reached, and keeps its button", async () => {
    const before = (page) => page.route("**/v1/batch", (route) => route.fulfill({ status: 429, body: "<html>" }));
    const page = await withWidget(PAPERS_CASE, { before, withoutEngine: true });
    await expect.poll(() => heard(page, "error")).toMatchObject([{ detail: { code: "rate_limited", errors: [] } }]);
    await eventually(frameOf(page).locator(".answer")).toContainText("puede tardar horas");
    await eventually(frameOf(page).locator("a.primary")).toBeVisible();
  });

  it("feeds a tag manager through the manual's example, which is ES5", async () => {
    const [, example] = /```js\n([^`]+)```/.exec(readFileSync("docs/widget.md", "utf8"));
    parse(example, { ecmaVersion: 5 });
    const page = await open(hostPage(`<script>${example}</script>${SCRIPT}${HER_WIDGET}`));
    await expect
      .poll(() => page.evaluate(() => window.dataLayer))
      .toEqual([
        {
          event: "vitalicia_quote",
          currency: "ARS",
          monthlyPremium: "80000.00",
          income: expect.stringMatching(/^79\d{3}\.\d\d$/),
        },
      ]);
  });
});
