import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { serveStatic } from "@hono/node-server/serve-static";
import { Hono } from "hono";

const CLOUDFLARE_SETTINGS = ["/_headers", "/_redirects"];

/** Parses the site's `_headers` file, where indented headers follow each path. Later rules override earlier ones. */
function headerRules(root: string): { path: string; name: string; value: string }[] {
  return readFileSync(join(root, "_headers"), "utf8")
    .split(/^(?=\/)/m)
    .flatMap((block) =>
      [...block.matchAll(/^ +([\w-]+): (.*)$/gm)].map(([, name, value]) => ({
        path: block.split("\n")[0],
        name,
        value,
      })),
    );
}

/** Answers as Cloudflare does: a folder's address ends in a slash, and a missing page gets the nearest 404.html. */
export function siteIn(root: string): Hono {
  const site = new Hono();
  const files = serveStatic({ root });
  const has = (...parts: string[]): boolean =>
    parts.every((part) => /^(?!\.\.)[\w.-]+$/.test(part)) && existsSync(join(root, ...parts));
  const rules = headerRules(root);
  site.use(async (c, next) => {
    await next();
    for (const { path, name, value } of rules) {
      const matches = path.endsWith("*") ? c.req.path.startsWith(path.slice(0, -1)) : c.req.path === path;
      if (matches) c.header(name, value);
    }
  });
  site.get("*", async (c, next) => {
    const { pathname, search } = new URL(c.req.url);
    if (has(...pathname.split("/").slice(1), "index.html")) return c.redirect(`${pathname}/${search}`, 307);
    return CLOUDFLARE_SETTINGS.includes(c.req.path) ? next() : files(c, next);
  });
  site.notFound((c) => {
    const folders = c.req.path.split("/").slice(1, -1);
    while (folders.length > 0 && !has(...folders, "404.html")) folders.pop();
    const page = join(root, ...folders, "404.html");
    return existsSync(page) ? c.html(readFileSync(page, "utf8"), 404) : c.text("Not Found", 404);
  });
  return site;
}
