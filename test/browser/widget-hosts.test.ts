import { expect, it } from "vitest";
import { origin } from "../support/api.ts";
import { eventually, fill, inBrowser } from "../support/browser.ts";
import { frameOf, HER_WIDGET, heard, SCRIPT, sandboxed, setAttributes, useHostSite } from "../support/host-site.ts";

/** Waits until the frame is exactly as tall as its content, and gives that height. */
async function fittedHeight(page) {
  const heights = async () =>
    [await page.locator("#one iframe").boundingBox(), await frameOf(page, "#one").locator(".embed").boundingBox()].map(
      (box) => Math.ceil(box.height),
    );
  await expect.poll(async () => new Set(await heights()).size).toBe(1);
  return (await heights())[0];
}

async function showsQuote(page) {
  await eventually(frameOf(page, "#one").locator(".figure")).toHaveText("$ 79.700");
  return fittedHeight(page);
}

inBrowser("the widget on difficult hosts", (open) => {
  const hostPage = useHostSite();

  it("grows and shrinks with its content, and never creeps", async () => {
    const page = await open(hostPage(SCRIPT + HER_WIDGET), { viewport: { width: 400, height: 800 } });
    const folded = await showsQuote(page);
    for (let round = 0; round < 3; round++) {
      await setAttributes(page, { chart: "income" });
      await eventually(frameOf(page).locator(".range-chart")).toBeVisible();
      expect(await fittedHeight(page)).toBeGreaterThan(folded);
      await setAttributes(page, { chart: "none" });
      await eventually(frameOf(page).locator(".range-chart")).toHaveCount(0);
      expect(await fittedHeight(page)).toBe(folded);
    }
  });

  it.each(['var origin = "newsletter"', "let origin = null", 'var origin = "null"'])(
    "works on a host that says %s",
    async (code) => {
      const page = await open(hostPage(`<script>${code}</script>${SCRIPT}${HER_WIDGET}`));
      await showsQuote(page);
      await expect.poll(() => heard(page, "quote")).toHaveLength(1);
    },
  );

  it("keeps two widgets apart, with the script included twice", async () => {
    const page = await open(
      hostPage(`${SCRIPT}${HER_WIDGET}${SCRIPT}<vitalicia-quote id="two" lang="en"></vitalicia-quote>`),
    );
    const height = await showsQuote(page);
    await fill(frameOf(page, "#two"), { "Monthly saving": "500", "Your age": "50", Woman: true });
    await expect
      .poll(async () => (await heard(page, "quote")).map(({ id, detail }) => `${id} ${detail.input.age}`))
      .toEqual(["one 42", "two 50"]);
    expect(await showsQuote(page)).toBe(height);
    expect((await heard(page, "ready")).map(({ id }) => id).sort()).toEqual(["one", "two"]);
  });

  it("ignores messages from any other window, in both directions", async () => {
    const page = await open(
      hostPage(
        `${SCRIPT}${HER_WIDGET}<iframe name="twin" src="${origin}/embed/"></iframe><iframe name="sibling" src="/none"></iframe>`,
      ),
    );
    const height = await showsQuote(page);
    const forge = () => {
      for (const message of [
        { vitalicia: "size", height: 7 },
        { vitalicia: "cta", detail: {} },
      ])
        top.postMessage(message, "*");
    };
    await page.evaluate(forge);
    await page.frame("twin").evaluate(forge);
    await page.frame("sibling").evaluate(() => {
      parent.document
        .querySelector("#one")
        .shadowRoot.firstChild.contentWindow.postMessage({ vitalicia: "configure", attributes: { lang: "en" } }, "*");
    });
    expect(await showsQuote(page)).toBe(height);
    await fill(frameOf(page), { "Tu edad": "36" });
    await expect.poll(() => heard(page, "quote")).toHaveLength(2);
    expect(await heard(page, "cta")).toEqual([]);
  });

  it("is not broken by the host's CSS, and leaves the host's alone", async () => {
    const css =
      "<style>iframe{display:none!important;height:9px!important}*{font-size:40px;color:red}p{color:blue}</style>";
    const page = await open(hostPage(`${css}<p class="figure">Host</p>${SCRIPT}${HER_WIDGET}`));
    expect(await showsQuote(page)).toBeGreaterThan(300);
    await eventually(frameOf(page).locator(".embed")).toHaveCSS("font-size", "16px");
    await eventually(page.locator("p.figure")).toHaveCSS("color", "rgb(0, 0, 255)");
    expect(await page.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length)).toBe(1);
  });

  it("works when a single-page app adds it later, and moves it", async () => {
    const page = await open(hostPage(`${SCRIPT}<div id="first"></div><div id="second"></div>`));
    await page.evaluate(async (html) => {
      await customElements.whenDefined("vitalicia-quote");
      document.querySelector("#first").innerHTML = html;
    }, HER_WIDGET);
    await showsQuote(page);
    await page.evaluate(() => document.querySelector("#second").append(document.querySelector("#one")));
    await expect.poll(() => heard(page, "ready")).toHaveLength(2);
    await showsQuote(page);
  });

  it("fits once it is shown, after starting hidden in a tab", async () => {
    const page = await open(hostPage(`${SCRIPT}<div id="tab" hidden>${HER_WIDGET}</div>`));
    await expect.poll(() => heard(page, "ready")).toHaveLength(1);
    await page.evaluate(() => document.querySelector("#tab").removeAttribute("hidden"));
    expect(await showsQuote(page)).toBeGreaterThan(300);
  });

  it("works under a strict policy without inline styles", async () => {
    const policy = `default-src 'none'; img-src 'self'; script-src 'self' ${origin}; frame-src ${origin}; require-trusted-types-for 'script'`;
    const page = await open(hostPage(SCRIPT + HER_WIDGET, { "content-security-policy": policy }));
    expect(await showsQuote(page)).toBeGreaterThan(300);
  });

  it.each([
    ["does not answer", (route) => route.abort()],
    ["answers with an error page", (route) => route.fulfill({ status: 503, body: "Down" })],
  ])("shows a short message and no hole when our server %s", async (_, fail) => {
    const page = await open(hostPage(SCRIPT + HER_WIDGET), { before: (opening) => opening.route("**/embed/", fail) });
    await eventually(page.getByText("La calculadora no está disponible")).toBeVisible();
    expect((await page.locator("#one").boundingBox()).height).toBeLessThan(100);
    expect(await heard(page, "error")).toMatchObject([{ detail: { code: "unavailable" } }]);
  });

  it.each([
    ["at its root, named by data-site", '<script src="/widget.js"></script>', ` data-site="${origin}/"`],
    [
      "in a cache folder, named by data-site",
      '<script src="/cache/min/1/widget.js?ver=1"></script>',
      ` data-site="${origin}"`,
    ],
  ])("works from a copy of the script %s", async (_, script, site) => {
    await showsQuote(await open(hostPage(script + HER_WIDGET.replace(">", `${site}>`))));
  });

  it.each(["/cache/widget.js", "/widget.js", ""])(
    "finds the plan's site from a copy at %j, or in the page",
    async (path) => {
      const code = await (await fetch(`${origin}/widget.js`)).text();
      const script = path ? `<script src="${path}"></script>` : `<script>${code}</script>`;
      const { siteUrl } = (await (await fetch(`${origin}/v1/plan`)).json()).brand;
      const asDeployed = async (route) =>
        route.fulfill({ response: await route.fetch({ url: route.request().url().replace(siteUrl, origin) }) });
      const before = (page) => page.route(`${siteUrl}/**`, asDeployed);
      await showsQuote(await open(hostPage(script + HER_WIDGET), { before }));
    },
  );

  it("works inside a sandbox without an origin: it quotes, follows attributes, tells the host and opens its link", async () => {
    const contact = hostPage("Contacto");
    const page = await open(hostPage(sandboxed(hostPage(SCRIPT + HER_WIDGET))));
    const [host] = page.mainFrame().childFrames();
    await showsQuote(host);
    await setAttributes(host, { "cta-url": contact, "cta-text": "Quiero" });
    const [opened] = await Promise.all([
      page.context().waitForEvent("page"),
      frameOf(host).getByRole("link", { name: "Quiero" }).click(),
    ]);
    await eventually(opened.locator("body")).toHaveText("Contacto");
    await expect.poll(() => heard(host, "cta")).toMatchObject([{ detail: { input: { age: 42 } } }]);
  });

  it("works as a plain frame in a sandbox", async () => {
    const page = await open(
      hostPage(sandboxed(`${origin}/embed/#age=42&sex=female&retirement-age=60&monthly-premium=80000`)),
    );
    await eventually(page.frameLocator("#sandbox").locator(".figure")).toHaveText("$ 79.700");
  });

  it("lets only the embed page be framed", async () => {
    const page = await open(
      hostPage(`<iframe name="home" src="${origin}/"></iframe><iframe name="embed" src="${origin}/embed/"></iframe>`),
      { expectsBlocking: true },
    );
    await eventually(page.frameLocator("[name=embed]").getByLabel("Tu edad")).toBeVisible();
    await eventually(page.frameLocator("[name=home]").getByLabel("Tu edad")).toHaveCount(0);
  });
});
