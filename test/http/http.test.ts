import { afterEach, describe, expect, test, vi } from "vitest";
import { engine } from "../../worker/cli/engine.ts";
import { get, origin, post } from "../support/api.ts";
import { callApp, MAN } from "./support.ts";

const { version } = engine;

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test.each([
  [400, "GET", "quote", null],
  [404, "GET", "quotes", null],
  [404, "POST", "", null],
  [404, "GET", "tables/none?sex=male", null],
  [405, "PUT", "quote", "GET, HEAD, POST, OPTIONS"],
  [405, "GET", "batch", "POST, OPTIONS"],
  [405, "GET", "return-fit", "POST, OPTIONS"],
  [405, "POST", "tables/iam-1996", "GET, HEAD, OPTIONS"],
])("%i for %s /v1/%s is an uncached problem, open to any origin", async (status, method, path, allow) => {
  const response = await fetch(`${origin}/v1/${path}`, { method });
  expect(response.status).toBe(status);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "content-type": "application/problem+json",
    "cache-control": "no-store",
    "access-control-allow-origin": "*",
  });
  expect([response.headers.get("allow"), response.headers.get("etag")]).toEqual([allow, null]);
  expect((await response.json()).status).toBe(status);
});

test("a defect is a 500 that neither shows nor logs the input", async () => {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  vi.spyOn(engine.calculations.quote, "prepare").mockImplementation(() => {
    throw new RangeError("born\n  at 1960-04-03");
  });
  const response = await callApp("quote?birthDate=1960-04-03");
  expect(response.status).toBe(500);
  expect(log.mock.calls).toEqual([["RangeError", "/v1/quote", expect.stringContaining("app.ts")]]);
  expect(`${await response.text()}${log.mock.calls}`).not.toContain("1960-04-03");
});

test("a preflight allows any origin and the headers asked for", async () => {
  const response = await fetch(`${origin}/v1/quote`, {
    method: "OPTIONS",
    headers: {
      origin: "https://partner.example",
      "access-control-request-method": "POST",
      "access-control-request-headers": "content-type,x-trace",
    },
  });
  expect(response.status).toBe(204);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "access-control-allow-origin": "*",
    "access-control-allow-headers": "content-type,x-trace",
    "access-control-allow-methods": expect.stringContaining("POST"),
  });
});

test("a POST is open to any origin, sets no cookie and is never cached", async () => {
  const { headers } = await post("annuity-price", MAN, { "content-type": "text/plain" });
  expect(
    ["access-control-allow-origin", "cache-control", "set-cookie", "x-content-type-options"].map((name) =>
      headers.get(name),
    ),
  ).toEqual(["*", "no-store", null, "nosniff"]);
});

describe.each([
  "annuity-price?sex=male&age=65",
  "plan",
  "tables",
  "tables/iam-1996?sex=male&format=csv",
  "openapi.json",
])("GET /v1/%s", (path) => {
  const url = `${origin}/v1/${path}`;

  test("is public for half an hour, then revalidates by its tag", async () => {
    const { headers } = await fetch(url);
    expect(headers.get("cache-control")).toBe("public, max-age=1800");
    expect(headers.get("etag")).toContain(version);
    const statusWith = async (tag) => (await fetch(url, { headers: { "if-none-match": tag } })).status;
    const tag = headers.get("etag").replace("W/", "");
    expect(await Promise.all([tag, `"other", W/${tag}`, tag.replace(version, "0.0.1")].map(statusWith))).toEqual([
      304, 304, 200,
    ]);
  });

  test("answers HEAD with the same headers and no body", async () => {
    const [head, whole] = await Promise.all([fetch(url, { method: "HEAD" }), fetch(url)]);
    expect([head.status, await head.text()]).toEqual([200, ""]);
    for (const name of ["content-type", "cache-control", "access-control-allow-origin"])
      expect(head.headers.get(name)).toBe(whole.headers.get(name));
  });
});

test("different questions have different tags", async () => {
  const tags = await Promise.all(
    [65, 66].map(async (age) => (await get("annuity-price", { ...MAN, age })).headers.get("etag")),
  );
  expect(tags[0]).not.toBe(tags[1]);
});

test("anyone's birth date makes the answer private", async () => {
  const survivor = { ...MAN, survivorSex: "female", survivorShare: 1, survivorBirthDate: "1960-04-03" };
  for (const input of [{ sex: "male", birthDate: "1960-04-03" }, survivor])
    expect((await get("annuity-price", { ...input, date: "2025-01-01" })).headers.get("cache-control")).toBe(
      "private, max-age=1800",
    );
});

test("an answer that depends on today expires at midnight in the plan's zone", async () => {
  const path = "annuity-price?sex=male&birthDate=1960-04-03";
  // Buenos Aires is three hours behind UTC.
  vi.setSystemTime("2025-04-03T02:58:30Z");
  const before = await callApp(path);
  expect(before.headers.get("cache-control")).toBe("private, max-age=90");
  expect((await before.json()).input.date).toBe("2025-04-02");

  vi.setSystemTime("2025-04-03T03:00:00Z");
  const after = await callApp(path, { headers: { "if-none-match": before.headers.get("etag") } });
  expect([after.status, after.headers.get("cache-control")]).toEqual([200, "private, max-age=1800"]);
  expect((await after.json()).input.date).toBe("2025-04-03");
});

test("/v1 itself answers as the API, and points to its document", async () => {
  const response = await fetch(`${origin}/v1`);
  expect([response.status, response.headers.get("content-type")]).toEqual([404, "application/problem+json"]);
  expect((await response.json()).detail).toContain("/v1/openapi.json");
});

test.each([[{}], [{ "content-length": "900" }]])(
  "an upload that is cut off is a 400, and is not logged (%j)",
  async (headers) => {
    const logged = vi.spyOn(console, "error").mockClear();
    const body = new ReadableStream({ pull: (controller) => controller.error(new Error("Network connection lost.")) });
    const response = await callApp("quote", { method: "POST", headers, body, duplex: "half" });
    expect([response.status, logged.mock.calls]).toEqual([400, []]);
  },
);
