import { describe, expect, it } from "vitest";
import { get, origin } from "../../support/api.ts";
import { pageAt, rowsOf } from "./pages.ts";

const { tables } = await (await get("tables")).json();
const sitemap = await (await fetch(`${origin}/sitemap.xml`)).text();
const paths = [...sitemap.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, address]) => new URL(address).pathname);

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
  it("gives every page of the sitemap its own title and description, a picture, a way back, its other language and live links", async () => {
    const [titles, descriptions, pictures, linked] = [new Set(), new Set(), new Set(), new Set()];
    for (const path of paths) {
      const page = await pageAt(path);
      titles.add(page.title);
      expect(page.documentElement.lang).toBe(path.startsWith("/en/") ? "en" : "es-AR");
      const said = (name) => page.querySelector(`meta[property="og:${name}"]`).getAttribute("content");
      descriptions.add(said("description"));
      pictures.add(new URL(said("image")).pathname);
      expect(said("description").length).toBeGreaterThan(10);
      expect(page.querySelector("meta[name=description]").getAttribute("content")).toBe(said("description"));
      expect([page.title, new URL(said("url")).pathname]).toEqual([`${said("title")} · Vitalicia`, path]);
      const home = path.startsWith("/en/") ? "/en/" : "/";
      expect(page.querySelector(".breadcrumbs a")?.getAttribute("href")).toBe(path === home ? undefined : home);
      expect([...page.querySelectorAll("link[hreflang]")].map((link) => link.getAttribute("hreflang")).sort()).toEqual([
        "en",
        "es-AR",
        "x-default",
      ]);
      expect(page.querySelectorAll("style, [style]"), path).toHaveLength(0);
      // The quote page has two, which the policy allows by their hashes.
      expect(page.querySelectorAll("script:not([src])"), path).toHaveLength(page.querySelector("#quote") ? 2 : 0);
      for (const link of page.querySelectorAll('a[href^="/"]:not([href^="/v1/"])'))
        linked.add(link.getAttribute("href").split("#")[0]);
    }
    expect([titles.size, descriptions.size, pictures.size]).toEqual([paths.length, paths.length, 18]);
    for (const picture of pictures) {
      const png = Buffer.from(await (await fetch(origin + picture)).arrayBuffer());
      expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", 1200, 630]);
    }
    expect([...linked].sort()).toEqual(paths.toSorted());
    for (const { id } of tables) expect(paths).toContain(`/tablas/${id}/`);
  });

  it("leads back by breadcrumbs, and keeps professionals' pages out of the savers' menu", async () => {
    const links = async (path, selector) =>
      [...(await pageAt(path)).querySelectorAll(selector)].map((link) => link.getAttribute("href"));
    expect(await links("/comparar/mujer/45/dollars/", ".breadcrumbs a")).toEqual([
      "/",
      "/comparar/",
      "/comparar/mujer/45/",
    ]);
    expect(await links("/en/tools/reserves/", ".breadcrumbs a")).toEqual(["/en/", "/en/professionals/"]);
    expect(await links("/", ".masthead nav a")).toEqual([
      "/",
      "/comparar/",
      "/herramientas/oferta-justa/",
      "/herramientas/",
      "/metodo/",
    ]);
    expect(await links("/tablas/iam-1996/", ".masthead [aria-current]")).toEqual(["/profesionales/"]);
  });

  it("says for how long a proposal stands, although the sample plans leave that to the default", async () => {
    const words = (await pageAt("/metodo/")).querySelector("main").textContent;
    expect(words).toContain("Días de validez de una propuesta firmada30");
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
