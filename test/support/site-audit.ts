import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseHTML } from "linkedom";
import { expect } from "vitest";

// The default theme's accent, panel and wash, in light and dark.
const OUR_GREENS = /#(0e5a55|7fd3c7|17423f|d8e3df|2c3f3e)/i;

/**
 * Follows every link of a deployed site from its home page, and checks what holds for any brand.
 * It returns the pages that it reached, by path.
 */
export async function auditSite({ origin, checkout }, home = "/") {
  const { siteUrl } = (await (await fetch(`${origin}/v1/plan`)).json()).brand;
  const local = (address) => address?.replace(siteUrl, "").split("#")[0];
  const [reached, pages] = [new Map([[home, "the start"]]), new Map()];
  for (const [path, from] of reached) {
    const response = await fetch(origin + path);
    expect(response.status, `${path}, linked from ${from}`).toBe(200);
    const body = await response.text();
    if (!response.headers.get("content-type").includes("text/html")) continue;
    const page = parseHTML(body).document;
    pages.set(path, page);
    // An inline script is not among a page's words.
    for (const script of page.querySelectorAll("script:not([src])")) script.remove();
    for (const element of page.querySelectorAll("[href], [src], meta[property='og:image']")) {
      const target = local(["href", "src", "content"].map((name) => element.getAttribute(name)).find(Boolean));
      if (target?.startsWith("/") && !reached.has(target)) reached.set(target, path);
    }
    const empty = [...page.querySelectorAll("main :is(section, ul, nav, h2), nav")].filter(
      (part) => !part.textContent.trim(),
    );
    expect(empty.map(({ outerHTML }) => `${path}: ${outerHTML}`)).toEqual([]);
  }

  const sitemap = await (await fetch(`${origin}/sitemap.xml`)).text();
  const listed = [...sitemap.matchAll(/(?:<loc>|href=")([^<"]+)/g)].map(([, address]) => local(address));
  const dist = join(checkout, "site/dist");
  const built = globSync("**/index.html", { cwd: dist }).map((file) => `/${file.replace("index.html", "")}`);
  const inOrder = (paths) => [...new Set([home, ...paths])].filter((path) => !["/", "/embed/"].includes(path)).sort();
  expect(inOrder(listed)).toEqual(inOrder(pages.keys()));
  expect(inOrder(built)).toEqual(inOrder(pages.keys()));

  // In lower case the word is Spanish for "for life", and names the widget's element and events.
  const ours = globSync("**/*.{html,css,js,svg,json,xml,txt}", { cwd: dist }).filter((file) => {
    const content = readFileSync(join(dist, file), "utf8");
    return /Vitalicia/.test(content) || OUR_GREENS.test(content);
  });
  expect(ours).toEqual([]);
  return pages;
}

/** The paths of the pages whose words match. */
export function pagesSaying(pages, words) {
  return [...pages].flatMap(([path, page]) => (words.test(page.body.textContent) ? path : []));
}
