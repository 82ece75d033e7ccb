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
    expect(first.detail.results[0].monthlyPremium.gross).toBe("252.66");
    expect(second.detail.input.age).toBe(36);

    const [opened] = await Promise.all([
      page.context().waitForEvent("page"),
      frame.getByRole("link", { name: "Quiero" }).click(),
    ]);
    await eventually(opened.locator("body")).toHaveText("Contacto");
    const { summary, link } = Object.fromEntries(new URL(opened.url()).searchParams);
    expect(summary).toContain("Hombre de 36 años");
    expect(link).toMatch(new RegExp(`^${origin}/#v=2&.*age=36`));
    await expect
      .poll(() => heard(page, "cta"))
      .toMatchObject([{ detail: { url: contact, example: false, summary, link, input: { age: 36 } } }]);
  });

  it("gives the contract's answer as released, with the illustration beside it", async () => {
    const page = await open(hostPage(SCRIPT + HER_WIDGET));
    await expect.poll(() => heard(page, "quote")).toHaveLength(1);
    const [{ detail }] = await heard(page, "quote");
    const { route, illustration, summary, link, ...answer } = detail;
    expect(route).toBe("quote");
    expect(answer).toEqual(await ask("quote", { ...HER, lang: "es" }));
    expect(illustration).toEqual(await ask("illustration", { ...HER, lang: "es" }));
    expect(summary.replace(/\s/g, " ")).toContain("cerca de $ 79.700 por mes, en pesos de hoy. Solo la garantía");
    await eventually((await open(link)).locator(".figure")).toHaveText("$ 79.700");
  });

  it("passes no example off as the visitor's quote", async () => {
    const contact = hostPage("Contacto");
    const page = await withWidget(`age="50" cta-url="${contact}"`);
    const frame = frameOf(page);
    await eventually(frame.locator(".example")).toBeVisible();
    await fill(frame, { "¿De qué dato partís?": "income" });
    await eventually(frame.locator(".lead")).toContainText("Ejemplo Para cobrar");
    await eventually(frame.locator("a.primary")).toHaveAttribute("href", contact);
    await frame.locator("a.primary").click();
    await expect.poll(() => heard(page, "cta")).toMatchObject([{ detail: { example: true } }]);
    expect(await heard(page, "quote")).toEqual([]);
    await fill(frame, { Hombre: true });
    await expect.poll(() => heard(page, "quote")).toMatchObject([{ detail: { input: { age: 50, sex: "male" } } }]);
  });

  it("tells the host when Cloudflare's limit is reached, and keeps its button", async () => {
    const before = (page) => page.route("**/v1/batch", (route) => route.fulfill({ status: 429, body: "<html>" }));
    const page = await withWidget(PAPERS_CASE, { before });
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
      .toEqual([{ event: "vitalicia_quote", currency: "ARS", income: expect.stringMatching(/^79\d{3}\.\d\d$/) }]);
  });
});
