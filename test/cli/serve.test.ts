import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, expect, test, vi } from "vitest";
import { headersFile } from "../../site/src/build/security-headers.ts";
import { run } from "../../worker/cli/run.ts";
import { serve } from "../../worker/cli/serve/server.ts";
import { HALVING, YEARLY_AT_100 } from "../http/support.ts";

const folder = mkdtempSync(join(tmpdir(), "vitalicia-serve-"));
const FILES = [
  "index.html",
  "404.html",
  "en/404.html",
  "embed/index.html",
  "_astro/a.js",
  "_headers",
  "../outside.txt",
];
for (const name of FILES) {
  const path = join(folder, "site", name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, name === "_headers" ? headersFile("https://a.example", "/embed/", ["/_astro/a.js"]) : name);
}
const { origin, close } = await serve(0, { siteFolder: join(folder, "site"), requestTimeout: 3000 });
afterAll(() => {
  close();
  rmSync(folder, { recursive: true });
});

test.each([
  ["/", 200, "index.html"],
  ["/embed/", 200, "embed/index.html"],
  ["/_astro/a.js", 200, "_astro/a.js"],
  ["/none", 404, "404.html"],
  ["/en/no/such/page", 404, "en/404.html"],
  ["/_headers", 404, "404.html"],
])("%s is a %i with %s and the site's headers", async (path, status, name) => {
  const response = await fetch(origin + path);
  expect([response.status, await response.text()]).toEqual([status, name]);
  const policy = response.headers.get("content-security-policy");
  expect(policy).toContain("default-src 'none'");
  expect(policy.includes("frame-ancestors 'none'")).toBe(path !== "/embed/");
  expect(response.headers.get("x-content-type-options")).toBe("nosniff");
  expect(response.headers.get("referrer-policy")).toBe("same-origin");
  expect(response.headers.get("cache-control")).toBe(
    path === "/_astro/a.js" ? "public, max-age=31536000, immutable" : null,
  );
});

test("a missing asset is not cached for a year", async () => {
  expect((await fetch(`${origin}/_astro/none.js`)).headers.get("cache-control")).toBeNull();
});

test("a folder's address gains its slash, and keeps its query", async () => {
  const { status, headers } = await fetch(`${origin}/embed?age=35`, { redirect: "manual" });
  expect([status, headers.get("location")]).toEqual([307, "/embed/?age=35"]);
});

test.each([
  ["/../outside.txt", 404, "404.html"],
  ["/..%2Foutside.txt", 404, "404.html"],
  ["/..%5Coutside.txt", 404, "404.html"],
  ["/%00/", 404, "404.html"],
  ["/%2e%2e/outside.txt", 400, ""],
])("%s stays within the site", async (path, status, body) => {
  // fetch would tidy the path before sending it.
  const response = await new Promise((resolve) => get(origin, { path }, resolve));
  expect([response.statusCode, await text(response)]).toEqual([status, body]);
});

test("the API answers beside it, batches and problems included", async () => {
  const input = { ...YEARLY_AT_100, sex: "male", table: { male: HALVING } };
  const body = new Blob([JSON.stringify({ requests: [{ route: "annuity-price", input }] })]).stream();
  const { responses } = await (await fetch(`${origin}/v1/batch`, { method: "POST", body, duplex: "half" })).json();
  expect(responses[0].body.results[0].price).toBe("1.75");
  expect((await fetch(`${origin}/v1/none`)).headers.get("content-type")).toBe("application/problem+json");
});

test("a port in use is reported in a line", async () => {
  const lines = [];
  const print = (line) => lines.push(line);
  expect(await run(["serve", "--port", new URL(origin).port], { log: print, error: print })).toBe(2);
  expect(lines).toEqual([expect.stringContaining("is not free")]);
});

function rawPost(path, framing) {
  const socket = connect(new URL(origin).port, "127.0.0.1");
  socket.write(`POST ${path} HTTP/1.1\r\nHost: localhost\r\n${framing}\r\n\r\n`);
  return socket;
}

const HUGE = " ".repeat(20_000_000);

test.each([
  ["/v1/quote", `Content-Length: ${HUGE.length}`, 413],
  ["/v1/quote", "Transfer-Encoding: chunked", 413],
  ["/v1/plans", `Content-Length: ${HUGE.length}`, 405],
])("a client that sends all of a huge body to %s (%s) then reads a %i that closes", async (path, framing, status) => {
  const socket = rawPost(path, framing).pause();
  const body = framing.includes("chunked") ? `${HUGE.length.toString(16)}\r\n${HUGE}\r\n0\r\n\r\n` : HUGE;
  expect(await new Promise((resolve) => socket.write(body, resolve))).toBeFalsy();
  const [head, problem] = (await text(socket)).split("\r\n\r\n");
  expect(head).toMatch(/^connection: close/im);
  expect(JSON.parse(problem).status).toBe(status);
});

test("a body that is declared too large is refused before it is sent", async () => {
  const socket = rawPost("/v1/quote", "Content-Length: 2000000");
  expect(String(await once(socket, "data"))).toMatch(/^HTTP\/1.1 413/);
  socket.destroy();
});

test("ordinary requests keep their connection", async () => {
  for (const options of [{}, { method: "POST", body: "{}" }])
    expect((await fetch(`${origin}/v1/quote`, options)).headers.get("connection")).toBe("keep-alive");
});

test("a stalled body gets a 408, and is not logged as a defect", async () => {
  const log = vi.spyOn(console, "error");
  const stalled = [
    ["Content-Length: 50", "{"],
    ["Transfer-Encoding: chunked", "1\r\n{\r\n"],
  ].map(([framing, start]) => {
    const socket = rawPost("/v1/quote", framing);
    socket.write(start);
    return text(socket);
  });
  for (const answer of await Promise.all(stalled)) expect(answer).toMatch(/^HTTP\/1.1 408/);
  expect((await fetch(`${origin}/v1/plans`)).status).toBe(200);
  expect(log).not.toHaveBeenCalled();
});
