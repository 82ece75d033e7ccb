import { parseHTML } from "linkedom";
import { describe, expect, it } from "vitest";
import { ask, get, origin } from "../support/api.ts";

const { tables } = await (await get("tables")).json();
const sitemap = await (await fetch(`${origin}/sitemap.xml`)).text();
const paths = [...sitemap.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, address]) => new URL(address).pathname);

async function pageAt(path) {
  const response = await fetch(origin + path);
  expect(response.status, path).toBe(200);
  return parseHTML(await response.text()).document;
}

/** A table's rows by their heading, with amounts as the API writes them. */
function rowsOf(table) {
  const cells = (row) =>
    [...row.querySelectorAll("td")].map(({ textContent }) => textContent.replaceAll(".", "").replace(",", "."));
  return Object.fromEntries(
    [...table.querySelectorAll("tbody tr")].map((row) => [row.querySelector("th").textContent, cells(row)]),
  );
}

async function first(route, input) {
  return (await ask(route, input)).results[0];
}

describe("the comparison pages", () => {
  it("carry the premiums of Silva Quintana 4.2 and 4.3, with charts and without scripts", async () => {
    const page = await pageAt("/comparar/");
    const [monthly, single] = [...page.querySelectorAll("[data-sex=male] table")].map(rowsOf);
    expect(monthly[35].slice(0, 2)).toEqual(["252.66", "224.15"]);
    expect(single[35][0]).toBe("53556.47");
    expect(page.querySelectorAll("figure svg path").length).toBeGreaterThan(6);
    expect(page.querySelectorAll("script")).toHaveLength(0);
    expect(page.body.textContent).toContain("supone vidas más cortas");
  });

  it("agree with the API for every form", async () => {
    const sections = (await pageAt("/comparar/mujer/40/")).querySelectorAll(".annuity-form");
    const forms = [
      () => ({}),
      (age) => ({ survivorSex: "male", survivorAge: age + 2, survivorShare: 0.7 }),
      () => ({ guaranteeYears: 10 }),
      () => ({ termYears: 10 }),
    ];
    expect(sections).toHaveLength(forms.length);
    for (const [index, form] of forms.entries()) {
      const [premiums, reserves, byRate] = [...sections[index].querySelectorAll("table")].map(rowsOf);
      expect(Object.keys(premiums)).toHaveLength(tables.length);
      for (const [column, table] of ["iam-1996", "cso-2001", "cso-2001-nonsmoker", "cso-2001-smoker"].entries()) {
        const retired = { sex: "female", age: 65, table, ...form(65) };
        const quote = await first("quote", { sex: "female", age: 40, table, income: 1000, ...form(40) });
        const { income } = await first("annuity-amount", { ...retired, fund: 1e6 });
        expect(Object.values(premiums)[column]).toEqual([
          quote.singlePremium.gross,
          quote.monthlyPremium.gross,
          income,
        ]);
        expect(reserves[5][column]).toBe(
          (await first("annuity-reserve", { ...retired, income: 1000, elapsedYears: 5 })).reserve,
        );
        expect(byRate[2][column]).toBe(
          (await first("annuity-amount", { ...retired, fund: 1e6, interest: 0.02 })).income,
        );
      }
    }
  });

  it("say where a table does not cover an age", async () => {
    // IAM 1996 ends at 115, and CSO 2001 at 120.
    const survival = [...(await pageAt("/comparar/hombre/80/")).querySelectorAll("figure table")].at(-1);
    expect(rowsOf(survival)[120].slice(0, 2)).toEqual(["no cubre", expect.stringContaining("%")]);
  });
});

describe("a table's page", () => {
  it("prints the columns of Silva Quintana A.8, and links a CSV", async () => {
    const page = await pageAt("/tablas/cso-2001/");
    const [, , , , D, N] = rowsOf(page.querySelector(".section details table"))[65];
    // The paper cuts its columns after five decimals, and the page rounds them.
    expect(["6516.55226", "6516.55227"]).toContain(D);
    expect(["78847.64421", "78847.64422"]).toContain(N);
    const csv = await fetch(origin + page.querySelector("a[href*=csv]").getAttribute("href"));
    expect(await csv.text()).toContain("65;0,01685;");
  });
});

describe("the site", () => {
  it("gives every page of the sitemap its own title, a description, its other language and live links", async () => {
    const titles = new Set();
    const linked = new Set();
    for (const path of paths) {
      const page = await pageAt(path);
      titles.add(page.title);
      expect(page.documentElement.lang).toBe(path.startsWith("/en/") ? "en" : "es-AR");
      expect(page.querySelector("meta[name=description]").getAttribute("content").length).toBeGreaterThan(10);
      expect([...page.querySelectorAll("link[hreflang]")].map((link) => link.getAttribute("hreflang")).sort()).toEqual([
        "en",
        "es-AR",
        "x-default",
      ]);
      expect(page.querySelectorAll("style, [style], script:not([src])"), path).toHaveLength(0);
      for (const link of page.querySelectorAll('a[href^="/"]:not([href^="/v1/"])'))
        linked.add(link.getAttribute("href").split("#")[0]);
    }
    expect(titles.size).toBe(paths.length);
    expect([...linked].sort()).toEqual(paths.toSorted());
    for (const { id } of tables) expect(paths).toContain(`/tablas/${id}/`);
  });

  it("answers an unknown address with its 404 page", async () => {
    const response = await fetch(`${origin}/no-existe/`);
    expect(response.status).toBe(404);
    expect(await response.text()).toContain("No encontramos esa página");
  });

  it.each(["/", "/comparar/", "/insertar/", "/no-existe/", "/embed/otra/"])(
    "sends a strict policy with %s",
    async (path) => {
      const policy = (await fetch(origin + path)).headers.get("content-security-policy");
      expect(policy).toMatch(/default-src 'none'.*frame-ancestors 'none'/);
      expect(policy).not.toMatch(/unsafe|\*/);
    },
  );
});
