import { createServer } from "node:http";
import { afterAll, beforeAll } from "vitest";
import { origin } from "./api.ts";

export const SCRIPT = `<script async src="${origin}/widget.js"></script>`;
export const HER_WIDGET =
  '<vitalicia-quote id="one" age="42" sex="female" retirement-age="60" monthly-premium="80000"></vitalicia-quote>';

/** A page framed as site builders frame pasted code, with the flags that docs/widget.md asks for. */
export function sandboxed(address) {
  return `<iframe id="sandbox" src="${address}" width="400" height="900" sandbox="allow-scripts allow-popups allow-popups-to-escape-sandbox"></iframe>`;
}

const RECORDER = `window.heard = [];
for (const name of ["ready", "quote", "press", "cta", "lead", "error"]) {
  document.addEventListener("vitalicia:" + name, ({ target, detail }) => heard.push({ name, id: target.id, detail }));
}`;

/** A marketer's site on a second origin. `hostPage` publishes a page there, which records the widget's events in `heard`. It has copies of widget.js too. */
export function useHostSite() {
  const pages = [];
  const server = createServer(async ({ url }, response) => {
    if (url === "/recorder.js") return response.setHeader("content-type", "text/javascript").end(RECORDER);
    if (url === "/widget.js" || url.startsWith("/cache/"))
      return response
        .setHeader("content-type", "text/javascript")
        .end(await (await fetch(`${origin}/widget.js`)).text());
    const { body = "", headers } = pages[Number.parseInt(url.slice(1), 10)] ?? {};
    response.writeHead(200, { "content-type": "text/html; charset=utf-8", ...headers });
    response.end(`<!doctype html><html lang="es"><title>Host</title><script src="/recorder.js"></script><body>${body}`);
  });
  beforeAll(() => new Promise((resolve) => server.listen(0, "127.0.0.1", resolve)));
  afterAll(() => {
    server.close();
  });
  return (body, headers) => `http://localhost:${server.address().port}/${pages.push({ body, headers }) - 1}`;
}

export function heard(page, name) {
  return page.evaluate((wanted) => window.heard.filter((event) => event.name === wanted), name);
}

export function frameOf(page, selector = "vitalicia-quote") {
  return page.frameLocator(`${selector} iframe`);
}

export function setAttributes(page, attributes) {
  return page.locator("vitalicia-quote").evaluate((widget, changes) => {
    for (const [name, value] of Object.entries(changes)) widget.setAttribute(name, value);
  }, attributes);
}
