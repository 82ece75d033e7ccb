import { createHmac } from "node:crypto";
import { deflateRawSync } from "node:zlib";
import jsQR from "jsqr";
import { expect, it } from "vitest";
import { ask } from "../../support/api.ts";
import {
  about,
  eventually,
  fill,
  HER,
  HER_LINK,
  inBrowser,
  SMALL_SCREEN,
  violationsOn,
} from "../../support/browser.ts";
import { useReceivingInsurer } from "../../support/leads.ts";
import { PROPOSAL_KEY } from "../../support/receiver.ts";

const CONSENT = "Acepto que Ficticia Retiro use estos datos para contactarme por este pedido.";
const NAME = `<b onmouseover="alert(1)">O'Neil</b> & "Ana"`;
const HER_ANSWERS = { "Ahorro por mes": "80.000", "Tu edad": "42", Mujer: true };
const HER_OWN = `${HER_LINK}&inflation=0%25&realReturn=15%25`;

const button = (page, name) => page.getByRole("button", { name, exact: true });
const figure = (page) => page.locator(".answer .figure");
const insurers = async () => (await ask("illustration", HER)).results[0].income;
const catchingPrint = (page) => page.addInitScript(() => (window.print = () => (window.printed = true)));

function signedToken(proposal) {
  const content = `1.${deflateRawSync(JSON.stringify(proposal)).toString("base64url")}`;
  return `${content}.${createHmac("sha256", PROPOSAL_KEY).update(content).digest("base64url")}`;
}

/** Presses the button, and gives the text of the paper. */
async function paperOf(page) {
  await button(page, "Imprimir").click();
  await page.waitForFunction(() => window.printed);
  await page.emulateMedia({ media: "print" });
  const text = await page.locator("main").innerText();
  return text.replace(/\s/g, " ");
}

/** Reads a QR code from its picture, with a library that shares nothing with the one that drew it. */
async function scanned(code) {
  const picture = (await code.screenshot()).toString("base64");
  const { data, width, height } = await code.page().evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (one) => one.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { width, height } = image;
    return { data: [...context.getImageData(0, 0, width, height).data], width, height };
  }, picture);
  return jsQR(Uint8ClampedArray.from(data), width, height)?.data;
}

inBrowser("a proposal on the quote page", (open) => {
  const insurer = useReceivingInsurer();
  const at = (address, options = {}) =>
    open(insurer.origin + address, { viewport: SMALL_SCREEN, before: catchingPrint, ...options });

  async function sendForm(page) {
    await fill(page, { "Tu nombre": NAME, "E-mail": "ana@example.com", [CONSENT]: true });
    await button(page, "Enviar").dblclick();
    await eventually(page.locator(".lead-sent")).toContainText("Ficticia Retiro ya tiene tu pedido.");
    expect(insurer.receiver.requests).toHaveLength(1);
    return insurer.receiver.leads()[0];
  }

  it("takes her from a campaign's address to the insurer, and leaves her name and source out of every link", async () => {
    const page = await at("/?utm_source=meta&ref=broker-7&other=1", {
      permissions: ["clipboard-read", "clipboard-write"],
    });
    await fill(page, HER_ANSWERS);
    await page.getByRole("link", { name: "Comparar", exact: true }).first().click();
    await page.goto(`${insurer.origin}/`);
    const income = await insurers();
    await eventually(figure(page)).toHaveText(about(income.projected));
    await eventually(page.locator(".qualifiers")).toContainText("Es una estimación, no una propuesta.");
    await button(page, "Pedir mi propuesta").click();
    expect(await violationsOn(page)).toEqual([]);
    const lead = await sendForm(page);

    expect(lead).toMatchObject({ name: NAME, consentText: CONSENT, proposal: { result: { income } } });
    expect(lead.source).toEqual({ utm_source: "meta", ref: "broker-7", page: `${insurer.origin}/` });
    await eventually(page.locator(".lead-sent")).toContainText(`Propuesta ${lead.proposal.reference}, válida hasta`);
    await eventually(page.locator(".contact").first()).toHaveAttribute("href", /utm_source=meta&ref=broker-7$/);
    expect(await page.evaluate(() => window.dataLayer)).toContainEqual({ event: "retirement_lead", plan: "pesos" });
    await button(page, "Copiar enlace").click();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied).toContain("age=42");
    expect(`${copied} ${lead.proposal.link}`).not.toMatch(/Neil|ana@|meta|broker/);
  });

  it("does not tell her that her answers are incomplete while she moves a slider", async () => {
    const page = await at(HER_LINK);
    await eventually(figure(page)).toHaveText(about((await insurers()).projected));
    const before = await figure(page).textContent();
    await button(page, "Pedir mi propuesta").click();
    const slider = page.getByLabel("Deslizar: ahorro por mes");
    await slider.hover();
    const { x, y, width, height } = await slider.boundingBox();
    await page.mouse.down();
    await page.mouse.move(x + 0.9 * width, y + height / 2, { steps: 5 });
    await eventually(figure(page)).not.toHaveText(before);
    expect(await page.locator(".lead-form").textContent()).not.toContain("No va ninguna cotización");
  });

  it("prints its reference, its last day, a name as text, and a code that opens it", async () => {
    const page = await at(HER_LINK, { deviceScaleFactor: 3 });
    await page.getByText("Nombres, solo para imprimir").click();
    await fill(page, { "Preparada para": NAME });
    const paper = await paperOf(page);
    const { reference, token } = await ask("proposal", HER);
    expect(paper).toMatch(`Propuesta ${reference}, emitida por Ficticia Retiro el `);
    expect(paper).toMatch(/Válida hasta el \d+ de \w+ de \d{4}\./);
    expect(paper).toContain(`Preparada para ${NAME}.`);
    expect(paper).not.toContain("no una propuesta");
    const link = await scanned(page.locator(".proposal-sheet svg"));
    expect(new URLSearchParams(new URL(link).hash).get("proposal")).toBe(token);

    const opened = (await open(link)).locator(".opened-proposal");
    await eventually(opened).toContainText(`Propuesta ${reference}, emitida por Ficticia Retiro`);
    await eventually(opened).toContainText("Hoy da la misma cifra.");
  });

  it("gives a contact the reference and the signed link, and drops them when her case changes", async () => {
    const page = await at(HER_LINK);
    await page.context().route("https://www.ficticia.example/**", (route) => route.fulfill({ body: "" }));
    await eventually(figure(page)).toBeVisible();
    const { reference, token } = await ask("proposal", HER);
    const [form] = await Promise.all([page.waitForEvent("popup"), page.locator(".contact").first().click()]);
    const sent = new URL(form.url()).searchParams;
    expect(sent.get("summary")).toContain(`Propuesta ${reference}`);
    expect(sent.get("link")).toContain(token);
    await fill(page, { "Tu edad": "43" });
    await eventually(page.locator("main")).not.toContainText(reference);
    await eventually(page.locator(".contact").first()).not.toHaveAttribute("href", /proposal/);
  });

  it("marks her own assumptions, sends the insurer's figure, says so first, and goes back with a tap", async () => {
    const page = await at(HER_OWN);
    const income = await insurers();
    const theirs = about(income.projected);
    await eventually(page.locator(".answer")).toContainText("Tus supuestos");
    await eventually(figure(page)).not.toHaveText(theirs);
    await eventually(page.locator(".own-assumptions")).toContainText(`Con los supuestos de Ficticia Retiro: ${theirs}`);
    await button(page, "Pedir mi propuesta").click();
    await eventually(page.locator(".lead-form")).toContainText(`(${theirs}), no con los tuyos.`);
    expect(await violationsOn(page)).toEqual([]);
    expect((await sendForm(page)).proposal).toMatchObject({ input: { inflation: 0.2 }, result: { income } });
    await button(page, "Volver a los de Ficticia Retiro").click();
    await eventually(figure(page)).toHaveText(theirs);
    await eventually(page.locator(".own-assumptions")).toHaveCount(0);
  });

  it("never prints a figure of her own assumptions under the insurer's signature", async () => {
    const page = await at(HER_OWN);
    await eventually(page.locator(".own-assumptions")).toContainText("Con los supuestos de");
    const hers = (await figure(page).innerText()).replace(/\s/g, " ");
    const paper = await paperOf(page);
    const projected = Number((await insurers()).projected).toLocaleString("es-AR", { minimumFractionDigits: 2 });
    expect(paper).toContain(`${projected} según la proyección`);
    expect(paper).not.toContain(hers);
  });

  it.each([
    ["is offline", (route) => route.abort()],
    ["has no key", (route) => route.fulfill({ status: 503, contentType: "application/problem+json", body: "{}" })],
    ["never answers", () => {}],
  ])("prints an estimate when the Worker %s", async (_, reply) => {
    const page = await at(HER_LINK);
    await page.route("**/v1/proposal", reply);
    await eventually(figure(page)).toBeVisible();
    const paper = await paperOf(page);
    expect(paper).toContain("Es una estimación, no una propuesta.");
    expect(paper).not.toMatch(/Válida|Propuesta /);
  });

  it("shows only what was signed, whatever is edited in its link", async () => {
    const { link, reference, result } = await ask("proposal", HER);
    const fragment = `/${new URL(link).hash}`;
    const edited = await at(fragment.replace("monthlyPremium=80000", "monthlyPremium=900000"));
    await eventually(edited.locator(".opened-proposal")).toContainText(`cerca de ${about(result.income.projected)}`);
    await eventually(edited.locator(".opened-proposal")).toContainText("ARS 80.000,00 por mes");
    await eventually(edited.locator(".qualifiers")).toContainText("Fuera de este recuadro, todo es una estimación.");

    const cut = await at(fragment.slice(0, -2));
    await eventually(cut.locator(".opened-proposal")).toContainText("no reconoce la propuesta de este enlace");
    await eventually(cut.locator("main")).not.toContainText(new RegExp(`${reference}|Válida`));
    await eventually(figure(cut)).toHaveText(about(result.income.projected));
  });

  it("shows an expired one as it was issued, beside today's figure, and checks again after a failure", async () => {
    const today = await ask("proposal", HER);
    const income = { ...today.result.income, projected: "123456.00" };
    const then = { issuedOn: "2026-06-05", validUntil: "2026-07-05", input: { ...today.input, interest: 0.045 } };
    const token = signedToken({
      ...today,
      ...then,
      token: undefined,
      link: undefined,
      result: { ...today.result, income },
    });
    const page = await at(`${HER_LINK}&proposal=${token}`, {
      before: (page) => page.route("**/v1/proposal-check", (route) => route.abort(), { times: 1 }),
    });
    await button(page, "Verificar de nuevo").click();
    const opened = page.locator(".opened-proposal");
    await eventually(opened).toContainText("el 5 de junio de 2026. Venció el 5 de julio de 2026.");
    await eventually(opened).toContainText(/\$\s123\.000.*Hoy: /);
    await eventually(opened).toContainText(`Hoy: Una renta de cerca de ${about(today.result.income.projected)}`);
    await page.reload();
    await eventually(opened).toContainText("Venció");
    expect(await violationsOn(page)).toEqual([]);
  });
});

inBrowser("beside analytics", (open) => {
  /** Stands in for a tag that reports the address when it starts, and at each change. */
  const asTag = (reported) => async (page) => {
    await page.exposeFunction("report", (address) => reported.push(address));
    const tag = () => {
      report(location.href);
      for (const name of ["hashchange", "popstate"])
        addEventListener(name, (event) => report(event.newURL ?? location.href));
      const replace = history.replaceState.bind(history);
      history.replaceState = (...given) => [replace(...given), report(location.href)];
    };
    await page.route(/analytics.*\.js/, (route) =>
      route.fulfill({ contentType: "text/javascript", body: `(${tag})()` }),
    );
  };

  it.each([
    [HER_LINK, "Tu edad"],
    ["/herramientas/precio-de-una-renta/#v=2&sex=female&age=42&income=80000", "Edad"],
  ])("no address that a tag sees holds the answers of %s, and a reload keeps them", async (link, age) => {
    const reported = [];
    const page = await open(link, { before: asTag(reported) });
    const field = page.getByLabel(age, { exact: true });
    await eventually(field).toHaveValue("42");
    await field.fill("47");
    await field.blur();
    await page.reload();
    await eventually(field).toHaveValue("47");
    await page.evaluate((pasted) => location.assign(pasted), link.replace("age=42", "age=51"));
    await eventually(field).toHaveValue("51");
    expect(reported.length).toBeGreaterThanOrEqual(2);
    expect([...reported, page.url()].filter((address) => /age=|80000/.test(address))).toEqual([]);
  });
});
