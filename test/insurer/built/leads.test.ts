import { expect, it } from "vitest";
import { ask } from "../../support/api.ts";
import {
  about,
  eventually,
  fill,
  HER,
  inBrowser,
  inPesos,
  recordRequests,
  SMALL_SCREEN,
  violationsOn,
} from "../../support/browser.ts";
import { frameOf, heard, sandboxed, useHostSite } from "../../support/host-site.ts";
import { useReceivingInsurer } from "../../support/leads.ts";
import { verified } from "../../support/receiver.ts";

const CONSENT = "Acepto que Ficticia Retiro use estos datos para contactarme por este pedido.";
const NAME = `<img src=x onerror="alert(1)"> O'Neil & "Ana"`;
const DETAILS = { "Tu nombre": NAME, Teléfono: "11 0000-0000", [CONSENT]: true };
const HER_ATTRIBUTES = 'age="42" sex="female" retirement-age="60" monthly-premium="80000"';
const SENT = "Enviado. Ficticia Retiro ya tiene tu pedido.";
const UUID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;

const button = (scope, name) => scope.getByRole("button", { name, exact: true });
// Keys are used because a click can miss a frame of another origin that has just been resized.
const press = (scope, name) => button(scope, name).press("Enter");

async function filledIn(scope, details = DETAILS) {
  await press(scope, "Hablar con Ficticia Retiro");
  await fill(scope, details);
  return scope;
}

/** Collects the bodies that a page posts. */
function recordPosts(bodies) {
  return (page) => page.on("request", (request) => request.method() === "POST" && bodies.push(request.postDataJSON()));
}

inBrowser("the lead form in a widget on another origin", (open) => {
  const insurer = useReceivingInsurer();
  const hostPage = useHostSite();
  const hosting = (attributes = HER_ATTRIBUTES) =>
    hostPage(
      `<script async src="${insurer.origin}/widget.js"></script><vitalicia-quote ${attributes}></vitalicia-quote>`,
    );

  it("takes her from a campaign's address to the insurer, with its figure and her name as text", async () => {
    const host = hosting(`${HER_ATTRIBUTES} referral="broker-7" tables="ficticia-vida"`);
    const addresses = [];
    const campaign = `?utm_source=meta&utm_term=${"x".repeat(300)}&ref=other&session=secret#top`;
    const page = await open(host + campaign, { viewport: SMALL_SCREEN, before: recordRequests(addresses) });
    const frame = frameOf(page);
    const [{ income }] = (await ask("illustration", HER)).results;
    await eventually(frame.locator(".figure")).toHaveText(about(income.projected));
    const source = { utm_source: "meta", utm_term: "x".repeat(200), ref: "broker-7" };
    const fullResult = frame.getByRole("link", { name: "Ver el resultado completo" });
    await eventually(fullResult).toHaveAttribute("href", new RegExp(`^/\\?${new URLSearchParams(source)}#v=.*age=42`));
    await eventually(frame.locator("body")).not.toContainText(/propuesta|válida/i);
    expect(addresses.filter((address) => /Lead/.test(address))).toEqual([]);

    await filledIn(frame);
    expect(await violationsOn(page)).toEqual([]);
    await frame.getByLabel("Teléfono").press("Enter");
    const confirmation = frame.locator(".lead-sent");
    await eventually(confirmation).toContainText(SENT);
    await eventually(confirmation).toBeFocused();
    const [lead, ...others] = insurer.receiver.leads();
    expect(others).toEqual([]);
    expect(lead).toMatchObject({
      id: expect.stringMatching(UUID),
      name: NAME,
      phone: "11 0000-0000",
      email: null,
      consentText: CONSENT,
      group: null,
      proposal: { input: { age: 42, sex: "female", retirementAge: 60 }, result: { income } },
    });
    expect(lead.source).toEqual({ ...source, page: host });
    await eventually(confirmation).toContainText(`Propuesta ${lead.proposal.reference}, válida hasta el`);
    await eventually(confirmation).toContainText(`cerca de ${about(income.projected)} por mes`);
    await eventually(confirmation).toContainText(
      `Con el interés mínimo garantizado cobrarías ${about(income.guaranteed)}`,
    );
    expect(await violationsOn(page)).toEqual([]);

    await expect
      .poll(() => heard(page, "lead"))
      .toEqual([{ name: "lead", id: "", detail: { id: lead.id, plan: "pesos" } }]);
    expect(await heard(page, "press")).toMatchObject([{ detail: { url: "" } }]);
    expect(JSON.stringify(await page.evaluate(() => window.heard))).not.toMatch(/Neil|0000-0000|broker-7|utm_/);
    expect(await page.context().storageState()).toEqual({ cookies: [], origins: [] });
    expect(await heard(page, "cta")).toMatchObject([{ detail: { url: "", input: { age: 42 } } }]);
  });

  it("names what is missing, takes the focus there, and posts nothing", async () => {
    const posts = [];
    const frame = frameOf(await open(hosting(""), { before: recordPosts(posts) }));
    await filledIn(frame, {});
    await eventually(frame.getByLabel("Tu nombre")).toBeFocused();
    await eventually(frame.getByLabel(CONSENT)).not.toBeChecked();
    for (const [details, label, error] of [
      [{ "Tu nombre": " " }, "Tu nombre", "Escribí tu nombre."],
      [{ "Tu nombre": "Ana" }, "Teléfono", "Escribí un teléfono o un e-mail."],
      [{ Teléfono: "11" }, "Teléfono", /teléfono completo/],
      [{ Teléfono: "", "E-mail": "ana@example" }, "E-mail", /e-mail completo/],
      [{ "E-mail": "ana@example.com" }, CONSENT, /Marcá esta casilla/],
    ]) {
      await fill(frame, details);
      await press(frame, "Enviar");
      await eventually(frame.getByLabel(label)).toBeFocused();
      await eventually(frame.getByLabel(label)).toHaveAccessibleDescription(error);
    }
    expect(posts).toEqual([]);
  });

  it("keeps what she typed through each failure, and retries as the same lead", async () => {
    const posts = [];
    const page = await open(`${hosting()}?utm_source=meta`, { before: recordPosts(posts) });
    const frame = await filledIn(frameOf(page));
    insurer.receiver.answer(500);
    await press(frame, "Enviar");
    await eventually(frame.getByRole("alert")).toContainText("No pudimos confirmar");
    await eventually(frame.getByRole("link", { name: "Quiero que me asesoren" })).toHaveAttribute(
      "href",
      /origen=cotizador.*edad=42.*utm_source=meta$/,
    );
    expect(await violationsOn(page)).toEqual([]);
    for (const [reply, words] of [
      [{ status: 429, contentType: "application/problem+json", body: "{}" }, "Esperá un minuto"],
      [{ status: 200, json: {} }, "No pudimos confirmar"],
    ]) {
      await page.route("**/v1/lead", (route) => route.fulfill(reply), { times: 1 });
      await press(frame, "Reintentar");
      await eventually(frame.getByRole("alert")).toContainText(words);
    }
    await page.context().setOffline(true);
    await press(frame, "Reintentar");
    await eventually(frame.getByRole("alert")).toContainText("sin conexión");
    await eventually(frame.getByLabel("Tu nombre")).toHaveValue(NAME);
    await eventually(frame.locator(".lead-sent")).toHaveCount(0);
    expect(await heard(page, "lead")).toEqual([]);

    await page.context().setOffline(false);
    insurer.receiver.answer(200);
    await press(frame, "Reintentar");
    await eventually(frame.locator(".lead-sent")).toContainText(SENT);
    const [{ id }] = insurer.receiver.leads();
    expect(insurer.receiver.requests.map((request) => verified(request).id)).toEqual([id, id, id, id]);
    expect(posts.filter((post) => post.name).map((post) => post.id)).toEqual([id, id, id, id, id]);
  });

  it("makes a new id when a field or the case changes, and sends no example", async () => {
    const posts = [];
    const page = await open(hosting(""));
    await page.route("**/v1/lead", (route) => posts.push(route.request().postDataJSON()) && route.abort());
    const frame = await filledIn(frameOf(page));
    const changes = [{}, { "E-mail": "ana@example.com" }, { "Ahorro por mes": "80.000", "Tu edad": "42", Mujer: true }];
    for (const [place, change] of changes.entries()) {
      await fill(frame, change);
      await frame.getByLabel("Tu nombre").press("Enter");
      await expect.poll(() => posts).toHaveLength(place + 1);
      await eventually(frame.getByRole("alert")).toBeVisible();
    }
    expect(new Set(posts.map(({ id }) => id)).size).toBe(3);
    expect(posts.map((post) => post.case)).toEqual([undefined, undefined, { plan: "pesos", ...HER }]);
  });

  it("makes one lead of two taps, in a sandboxed frame too, and shows the premium that she asked for", async () => {
    const page = await open(hostPage(sandboxed(hosting('age="42" sex="female" income="500000"'))));
    const frame = await filledIn(frameOf(page.frameLocator("#sandbox")));
    await button(frame, "Enviar").evaluate((send) => [send.click(), send.click()]);
    await eventually(frame.locator(".lead-sent")).toContainText(SENT);
    expect(insurer.receiver.requests).toHaveLength(1);
    const [{ monthlyPremium }] = (await ask("illustration", { age: 42, sex: "female", income: 500000 })).results;
    await eventually(frame.locator(".lead-sent")).toContainText(
      `Para cobrar ${inPesos("500000")} aportarías cerca de ${about(monthlyPremium)} por mes`,
    );
  });

  it("posts nothing for a robot that fills every field, and no person meets the trap", async () => {
    const posts = [];
    const frame = await filledIn(frameOf(await open(hosting(""), { before: recordPosts(posts) })));
    const form = frame.locator(".lead-form");
    await eventually(form.getByRole("textbox")).toHaveCount(3);
    await frame.getByLabel("E-mail").press("Tab");
    await eventually(frame.getByLabel(CONSENT)).toBeFocused();
    await form.locator("input:not([type=checkbox])").evaluateAll((inputs) => {
      for (const input of inputs) {
        input.value ||= "robot@example.com";
        input.dispatchEvent(new Event("input"));
      }
    });
    await press(frame, "Enviar");
    await eventually(frame.getByRole("alert")).toContainText("No pudimos confirmar");
    expect(posts).toEqual([]);
  });

  it("keeps the host's own link, which carries the source, and falls back on a contact if the form cannot load", async () => {
    const own = frameOf(
      await open(`${hosting(`${HER_ATTRIBUTES} cta-url="https://a.example/?ref=mine"`)}?ref=7&gclid=g`),
    );
    await eventually(own.locator("a.primary")).toHaveAttribute(
      "href",
      /^https:\/\/a.example\/\?ref=mine&summary=.*&gclid=g$/,
    );
    const page = await open(hosting());
    await page.route(/LeadStep/, (route) => route.abort());
    await press(frameOf(page), "Hablar con Ficticia Retiro");
    await eventually(frameOf(page).locator("a.primary")).toHaveAttribute("href", /^mailto:asesores@ficticia.example/);
  });
});

inBrowser("the lead form on the page for employers", (open) => {
  const insurer = useReceivingInsurer();
  const PAYROLL = "Nombre,Sexo,Edad,Sueldo\nIbáñez,F,30,1000000\nPeña,M,42,2500000\n";

  it("sends the totals and the campaign, and nothing of any person", async () => {
    const posts = [];
    const address = `${insurer.origin}/empresas/`;
    const page = await open(`${address}?utm_campaign=pymes&x=1`, {
      viewport: SMALL_SCREEN,
      before: recordPosts(posts),
    });
    await page.setInputFiles("#payroll-file", { name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(PAYROLL) });
    await fill(page, { "Aporta la empresa": "4" });
    await eventually(page.locator(".figure")).toHaveText(inPesos("140000.00"));
    await filledIn(page);
    // The form leaves the page while there is no figure, and comes back as she left it.
    await fill(page, { "Aporta la empresa": "" });
    await eventually(page.locator(".lead-form")).toHaveCount(0);
    await fill(page, { "Aporta la empresa": "3" });
    await eventually(page.locator(".lead-form")).toContainText(
      `solo los totales: 2 personas, ${inPesos("105000.00")} por mes`,
    );
    await eventually(page.getByLabel("Aporta la empresa")).toBeFocused();
    await eventually(page.getByLabel("Tu nombre")).toHaveValue(NAME);
    expect(await violationsOn(page)).toEqual([]);
    await page.evaluate(() => document.addEventListener("vitalicia:lead", ({ detail }) => (window.told = detail)));
    await press(page, "Enviar");
    await eventually(page.locator(".lead-sent")).toHaveText(SENT);

    const [lead] = insurer.receiver.leads();
    const group = { people: 2, employerMonthly: "105000.00", currency: "ARS" };
    const source = { utm_campaign: "pymes", page: address };
    const sent = { id: lead.id, name: NAME, phone: "11 0000-0000", group, source };
    expect(lead).toMatchObject({ ...sent, proposal: null });
    expect(posts).toEqual([{ ...sent, consent: true, plan: "pesos", lang: "es" }]);
    expect(await page.evaluate(() => window.told)).toEqual({ id: lead.id, plan: "pesos" });
    expect(await page.evaluate(() => JSON.stringify([sessionStorage, localStorage, location]))).not.toMatch(
      /Neil|0000-0000/,
    );
    await page.emulateMedia({ media: "print" });
    expect(await page.locator("main").innerText()).toMatch(/Estimación para una nómina de 2 personas/);
    expect(await page.locator("main").innerText()).not.toMatch(/propuesta|válida|Enviado/i);
  });

  it("sends no totals of the example, and credits the last campaign, though its page had no script", async () => {
    const page = await open(`${insurer.origin}/empresas/?utm_source=first&ref=1`);
    await eventually(button(page, "Hablar con Ficticia Retiro")).toBeEnabled();
    await page.goto(`${insurer.origin}/comparar/?utm_source=second`);
    await page.locator('a[href="/empresas/"]').first().click();
    await eventually(button(page, "Hablar con Ficticia Retiro")).toBeEnabled();
    await page.goto(`${insurer.origin}/en/employers/`);
    await eventually(button(page, "Talk to Ficticia Retiro")).toBeEnabled();
    await press(page, "Talk to Ficticia Retiro");
    await fill(page, { "Your name": "Ana", "E-mail": "ana@example.com" });
    await page.getByLabel("I agree").check();
    await press(page, "Send");
    await eventually(page.locator(".lead-sent")).toBeVisible();
    const [lead] = insurer.receiver.leads();
    expect(lead).toMatchObject({ group: null, summary: null, consentText: expect.stringMatching(/^I agree/) });
    expect(lead.source).toEqual({ utm_source: "second", page: `${insurer.origin}/en/employers/` });
  });

  it("credits the campaign where storage is blocked", async () => {
    const blocking = (page) =>
      page.addInitScript(() =>
        Object.defineProperty(window, "sessionStorage", {
          get() {
            throw new DOMException("Blocked", "SecurityError");
          },
        }),
      );
    const page = await open(`${insurer.origin}/empresas/?ref=7`, { before: blocking });
    await eventually(button(page, "Hablar con Ficticia Retiro")).toBeEnabled();
    await press(await filledIn(page), "Enviar");
    await eventually(page.locator(".lead-sent")).toBeVisible();
    expect(insurer.receiver.leads()).toMatchObject([{ source: { ref: "7" } }]);
  });
});
