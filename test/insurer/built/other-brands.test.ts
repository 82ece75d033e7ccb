import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { eventually, fill, HER_LINK, inBrowser, violationsOn } from "../../support/browser.ts";
import { deployInsurer, EXAMPLE, editJson } from "../../support/insurer.ts";
import { auditSite, pagesSaying } from "../../support/site-audit.ts";

// Between these builds and the example's, each part is hidden at least once while each other part is shown.

const BUILDING = 180_000;
const FONTS = "node_modules/@fontsource/source-serif-4/files/source-serif-4-latin";
const MARKUP = '<img src=x onerror="alert(1)"> & </title><b>co</b>';

function rebrand(folder, changes) {
  rmSync(join(folder, "brand/pages"), { recursive: true });
  editJson(join(folder, "plan.json"), ({ brand }) => Object.assign(brand, changes));
}

/** A server that stands in for an analytics vendor, and notes what it is asked for. */
async function vendor(script = "") {
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    response.writeHead(200, { "content-type": "text/javascript", "access-control-allow-origin": "*" }).end(script);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { asked, server, origin: `http://localhost:${server.address().port}` };
}

inBrowser("a pale yellow brand in Spanish alone, with fonts, a white logo and another host's analytics", (open) => {
  const own = {};
  beforeAll(async () => {
    [own.listed, own.unlisted] = [await vendor(), await vendor()];
    own.tag = await vendor(
      `Promise.allSettled(["${own.listed.origin}/hit", "${own.unlisted.origin}/hit"].map((url) => fetch(url))).then(() => { window.hasTried = true; });`,
    );
    own.site = await deployInsurer(EXAMPLE, (folder) => {
      for (const weight of [400, 600]) cpSync(`${FONTS}-${weight}-normal.woff2`, join(folder, `brand/${weight}.woff2`));
      writeFileSync(
        join(folder, "brand/logo.svg"),
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 30"><path d="M0 0h90L45 30z" fill="#fff"/></svg>',
      );
      rebrand(folder, {
        color: "#fff3a0",
        fonts: { text: "brand/400.woff2", headings: "brand/600.woff2" },
        heading: { es: MARKUP },
        legal: { es: MARKUP },
        languages: ["es"],
        hide: ["offers", "comparisons", "tools", "contract"],
        analytics: { scripts: [`${own.tag.origin}/tag.js?id=1`], origins: [own.listed.origin] },
      });
    });
  }, BUILDING);
  afterAll(async () => {
    for (const { server } of [own.listed, own.unlisted, own.tag]) server.close();
    await own.site.remove();
  });
  const at = (path, options = {}) => open(own.site.origin + path, { expectsBlocking: true, ...options });

  it("has no dead link, and no page in English", async () => {
    expect(own.site.log).not.toMatch(/warn/i);
    const paths = [...(await auditSite(own.site)).keys()];
    expect(paths.filter((path) => /^\/(en|comparar)\/|proyeccion|oferta|^\/herramientas\/$/.test(path))).toEqual([]);
    expect(paths).toContain("/herramientas/reservas/");
  });

  it.each([HER_LINK, "/embed/#theme=auto&chart=fund&lang=en", "/graficos-actuariales/"])(
    "%s is readable in light and dark, in its fonts, and its words stay text",
    async (path) => {
      const page = await at(path);
      await eventually(page.locator(".legal")).toHaveText(MARKUP);
      await eventually(page.locator("[aria-busy=true], img[src=x], h1 b")).toHaveCount(0);
      await eventually(page.locator("html")).toHaveAttribute("lang", "es-AR");
      const loaded = () => page.evaluate(() => [...document.fonts].map(({ status }) => status));
      await expect.poll(loaded).toEqual(["loaded", "loaded"]);
      await eventually(page.locator(".logo")).toHaveCSS("background-color", "rgb(23, 23, 25)");
      for (const colorScheme of ["light", "dark"]) {
        await page.emulateMedia({ colorScheme });
        expect(await violationsOn(page)).toEqual([]);
      }
    },
  );

  it("keeps all that makes a quote honest, and opens a link to the contract in today's money", async () => {
    const page = await at(`${HER_LINK}&view=contract`);
    await eventually(page.locator("h1")).toHaveText(MARKUP);
    await eventually(page.locator(".answer")).toContainText("Con el interés mínimo garantizado");
    await eventually(page.locator(".explanation")).toContainText(/Supone 20\s% de inflación/);
    await eventually(page.getByRole("heading", { name: "empezaría entre" })).toBeVisible();
    await eventually(page.getByRole("heading", { name: "Los gastos se llevan el" })).toBeVisible();
    await eventually(page.getByText(/Ver el contrato|English/)).toHaveCount(0);
  });

  it("lets the listed script call the listed origin, and no other", async () => {
    await (await at("/metodo/")).waitForFunction(() => window.hasTried);
    expect(own.listed.asked).toContain("/hit");
    expect(own.unlisted.asked).toEqual([]);
    const policyOf = async (path) => (await fetch(own.site.origin + path)).headers.get("content-security-policy");
    expect((await policyOf("/")).replace(/( 'sha256-[\w+/=]+'){2}/, "")).toContain(
      `script-src 'self' ${own.tag.origin}/tag.js ${own.listed.origin};`,
    );
    expect(await policyOf("/embed/")).not.toContain("localhost");
  });
});

async function expectHidden(site, paths, words) {
  const pages = await auditSite(site);
  expect([...pages.keys()].filter((path) => paths.test(path))).toEqual([]);
  expect(pagesSaying(pages, words)).toEqual([]);
}

describe("a brand in English alone, whose plans sell on unisex rates, to both sexes, and to women", () => {
  const own = {};
  beforeAll(async () => {
    own.site = await deployInsurer(EXAMPLE, (folder) => {
      rebrand(folder, { languages: ["en"], hide: ["deposit", "comparisons", "professionals", "contract"] });
      editJson(join(folder, "plan.json"), (file) => {
        const sold = { pesos: ["unisex"], both: ["female", "male"], women: ["female"] };
        file.plans = Object.entries(sold).map(([id, sexes]) => ({ ...file.plans[0], id, name: { en: id }, sexes }));
      });
    });
  }, BUILDING);
  afterAll(() => own.site.remove());

  it("has no dead link or orphan sentence", () => expectHidden(own.site, /^\/(?!en\/)./, /deposit/i));

  inBrowser("the question of sex", (open) => {
    const at = (path) => open(own.site.origin + path);
    const CASE = { monthlyPremium: 80000, age: 42, retirementAge: 65 };
    const linkTo = (fields) => `/en/#${new URLSearchParams({ v: 2, goal: "monthlyPremium", ...CASE, ...fields })}`;
    const figure = (page) => page.locator(".answer .figure");
    const offered = (page) => page.locator("[data-field=sex] label");
    const choose = (page, label) => page.getByLabel(label, { exact: true }).check();
    async function expectPriced(page, fields) {
      const query = new URLSearchParams({ ...CASE, ...fields });
      const { results } = await (await fetch(`${own.site.origin}/v1/illustration?${query}`)).json();
      const rounded = Number(Number(results[0].income.projected).toPrecision(3));
      await eventually(figure(page)).toContainText(rounded.toLocaleString("en-US"));
    }

    it("is not asked under a unisex plan, whose untouched example stays an example", async () => {
      const page = await at("/en/");
      await eventually(page.getByLabel("both")).toBeEnabled();
      await eventually(offered(page)).toHaveCount(0);
      await eventually(page.locator(".qualifiers")).not.toContainText("Still needed");
      await fill(page, { "Your age": "42" });
      await eventually(page.locator(".qualifiers")).toContainText("Still needed: monthly saving.");
      await fill(page, { "Monthly saving": "80000" });
      await expectPriced(page, { sex: "unisex" });
      await eventually(page.locator(".to-send a")).toHaveAttribute("href", /sex=unisex/);
      expect(await violationsOn(page)).toEqual([]);
    });

    it("keeps a man a man from plan to plan, and never prices him as a woman", async () => {
      const page = await at(linkTo({ plan: "pesos", sex: "male" }));
      await expectPriced(page, { sex: "unisex" });
      await choose(page, "both");
      await fill(page, { "Monthly saving": "80000" });
      await eventually(offered(page)).toHaveText(["Woman", "Man"]);
      await expectPriced(page, { plan: "both", sex: "male" });
      await choose(page, "women");
      await eventually(page.locator("[data-field=sex] .error")).toHaveText(
        "Sex on the ID: this plan is only for women.",
      );
      await eventually(figure(page)).toHaveCount(0);
      await choose(page, "both");
      await expectPriced(page, { plan: "both", sex: "male" });
    });

    it("is asked again of a link whose sex the plan does not sell", async () => {
      const page = await at(linkTo({ plan: "both", sex: "unisex" }));
      await eventually(page.locator("[data-field=sex] .error")).toHaveText(
        "Sex on the ID: this plan is only for women or men.",
      );
      await choose(page, "Man");
      await expectPriced(page, { plan: "both", sex: "male", retirementAge: 65 });
    });

    it("is stated under a plan for women, for her partner too", async () => {
      const partner = { survivorAge: 40, survivorShare: "70%" };
      const page = await at(linkTo({ plan: "women", partner: true, ...partner }));
      await expectPriced(page, { plan: "women", sex: "female", survivorSex: "female", ...partner });
      await eventually(offered(page)).toHaveCount(0);
      await eventually(page.locator(".person")).toContainText("Sex on the ID: this plan is only for women.");
      await eventually(page.locator("form.questions")).toContainText("Partner's sex: this plan is only for women.");
    });

    it("tries a unisex partner under a unisex plan", async () => {
      const page = await at(linkTo({ plan: "pesos", sex: "female", "if.partner": true }));
      await expectPriced(page, { sex: "unisex", survivorSex: "unisex", survivorAge: 42, survivorShare: "70%" });
    });

    it("is settled or asked again in a widget whose host names an unsold sex", async () => {
      const widget = "/embed/#monthly-premium=80000&age=42";
      await expectPriced(await at(`${widget}&sex=female`), { sex: "unisex" });
      const page = await at(`${widget}&sex=male&plan=women&retirement-age=65`);
      await eventually(page.locator("[data-field=sex] .error")).toHaveText(
        "Sex on the ID: this plan is only for women.",
      );
      await eventually(figure(page)).toHaveCount(0);
      await page.getByLabel("Woman").click();
      await expectPriced(page, { plan: "women", sex: "female" });
    });

    it.each(["projection", "programmed-withdrawal", "fair-offer"])("follows the plan in the tool %s", async (slug) => {
      const page = await at(`/en/tools/${slug}/`);
      await eventually(figure(page)).toBeVisible();
      await eventually(offered(page)).toHaveCount(0);
      await choose(page, "both");
      await eventually(offered(page)).toHaveText(["Woman", "Man"]);
      await choose(page, "women");
      await eventually(page.locator("form.questions")).toContainText("Sex on the ID: this plan is only for women.");
      await eventually(page.locator(".result")).toHaveAttribute("aria-busy", "false");
      await eventually(figure(page)).toBeVisible();
    });

    it("is put to an employer only where it sets the price, and one rate is offered only where it is sold", async () => {
      const page = await at("/en/employers/");
      const buffer = Buffer.from("Id,Age,Salary\n1,30,1000000\n2,50,2000000");
      await page.setInputFiles("#payroll-file", { name: "payroll.csv", mimeType: "text/csv", buffer });
      await fill(page, { "Employer pays": "3" });
      await eventually(figure(page)).toContainText("90,000.00");
      await choose(page, "both");
      await eventually(page.locator(".file-question")).toContainText("No column gives each person's sex");
      await eventually(page.getByText("Use one rate for women and men")).toHaveCount(0);
    });
  });
});

describe("a folder with one unisex plan in UF and one table, which hides the tools", () => {
  const own = {};
  beforeAll(async () => {
    own.site = await deployInsurer(EXAMPLE, (folder) => {
      rebrand(folder, { hide: ["tools", "professionals", "contract", "history"] });
      rmSync(join(folder, "tariffs"), { recursive: true });
      editJson(join(folder, "catalogue.json"), ({ tables }) => tables.pop());
      editJson(join(folder, "plan.json"), (file) => {
        const { limits: _, comparisonTables: __, exampleAmounts: ___, ...plan } = file.plans[1];
        const defaultTables = { annuity: ["ficticia-rentas"], lifeInsurance: ["ficticia-rentas"] };
        file.plans = [
          { ...plan, id: "uf", name: { en: "UF", es: "UF" }, currency: "CLF", sexes: ["unisex"], defaultTables },
        ];
      });
    });
  }, BUILDING);
  afterAll(() => own.site.remove());

  it("has no dead link or orphan sentence", () =>
    expectHidden(
      own.site,
      /tablas|profesionales|proyeccion|mujer|hombre/,
      /Ver el contrato|De 2023|no cubre|un hombre de/,
    ));

  it.each(["", "comparar", "comparar/persona/45", "metodo"])("compares no tables on /%s", (path) => {
    const words = readFileSync(join(own.site.checkout, "site/dist", path, "index.html"), "utf8").replace(
      /<script.*?<\/script>|<[^>]*>/gs,
      "",
    );
    expect(words).toMatch(/UF\s\d|en UF/);
    expect(words).not.toMatch(/CLF|Por qué difieren|Depende de (cuánto|la tabla)|la tabla cambia/);
  });
});
