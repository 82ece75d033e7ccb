import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { SAVER_TOOLS } from "../../worker/http/mcp/saver-tools.ts";
import { ask, origin, post } from "../support/api.ts";
import { callApp, EVERY_CALCULATION, repeat } from "./support.ts";

const HER = { sex: "female", age: 42, retirementAge: 60, monthlyPremium: 80000 };
const GROUP = { employerRate: 0.03, members: repeat(600, (id) => ({ id, sex: "male", age: 30, salary: 1e6 })) };
const calling = (name, input) => ({ jsonrpc: "2.0", id: 1, method: "tools/call", params: { name, arguments: input } });

describe.each([
  ["2025", "legacy"],
  ["2026", { pin: "2026-07-28" }],
])("the SDK's client, on the protocol of %s", (_, mode) => {
  const client = new Client({ name: "test", version: "1" }, { versionNegotiation: { mode } });
  beforeAll(() => client.connect(new StreamableHTTPClientTransport(new URL(`${origin}/v1/mcp`))));
  afterAll(() => client.close());

  test("lists a saver's tools, small and in a schema that every client takes", async () => {
    const { tools } = await client.listTools();
    expect(tools.map(({ name }) => name)).toEqual([
      ...["illustration", "retirement-age", "annuity-amount", "offer-check", "offer-ranking"],
      ...["programmed-withdrawal", "track-record", "plans", "describe-route", "call-route"],
    ]);
    expect(JSON.stringify(tools).length).toBeLessThan(40_000);
    for (const { annotations, inputSchema } of tools) {
      expect(annotations).toMatchObject({ readOnlyHint: true, openWorldHint: false });
      expect(JSON.stringify(inputSchema).length).toBeLessThan(5000);
      expectPortable(inputSchema);
    }
    expect(tools[0].inputSchema).toMatchObject({
      required: ["sex"],
      properties: { age: { type: "number" }, monthlyPremium: { type: "string" }, termYears: { type: "integer" } },
    });
    expect(client.getInstructions()).toContain("Never give a projected figure without the guaranteed one");
  });

  test("gets a quote's figures, warnings and link, without its years or its comparisons", async () => {
    const { structuredContent, content } = await client.callTool({ name: "illustration", arguments: HER });
    const link = `${origin}/en/#v=5&goal=monthlyPremium&plan=pesos&age=42&retirementAge=60&monthlyPremium=80000.00&sex=female`;
    const { saving, payout, ...figures } = (await ask("illustration", HER)).results[0];
    expect(structuredContent).toMatchObject({ link, input: { inflation: 0.2 }, omitted: ["saving", "payout"] });
    expect(structuredContent.results).toEqual([figures]);
    expect(JSON.parse(content[0].text)).toEqual(structuredContent);
    expect((await ask("illustration", structuredContent.input)).results).toMatchObject([figures]);
    const compared = await client.callTool({ name: "illustration", arguments: { ...HER, table: "cso-2001,iam-1996" } });
    expect(compared.structuredContent.results.map(({ table }) => table)).toEqual(["cso-2001", "iam-1996"]);
  });

  test.each(EVERY_CALCULATION)("reaches $name, in under 4 KB or whole", async ({ name: route, example, fields }) => {
    const call = (name, sent) => client.callTool({ name, arguments: sent });
    const [{ text: described }] = (await call("describe-route", { route })).content;
    expect(described.length).toBeLessThan(4000);
    for (const field of Object.keys(fields)) expect(described).toMatch(new RegExp(`^${field}\\b`, "m"));
    expect((await call("describe-route", { route, full: true })).content[0].text).toContain("Each result:");
    const input = JSON.parse(/^Example: (.*)$/m.exec(described)[1]);
    const short = await call("call-route", { route, input: { ...input, lang: "es" } });
    expect([short.isError, Buffer.byteLength(short.content[0].text) < 4000]).toEqual([undefined, true]);
    const { link: _, ...whole } = (await call("call-route", { route, input, full: true })).structuredContent;
    expect(whole).toEqual(await ask(route, example));
  });

  test("gets the API's faults as a tool's error, and the way to a tool that is not there", async () => {
    const input = { age: 35, income: "1.000", lang: "es" };
    const { isError, content } = await client.callTool({ name: "call-route", arguments: { route: "quote", input } });
    expect([isError, JSON.parse(content[0].text)]).toEqual([true, await (await post("quote", input)).json()]);
    await expect(client.callTool({ name: "ilustration", arguments: {} })).rejects.toThrow("Did you mean illustration?");
    await expect(client.callTool({ name: "quote", arguments: {} })).rejects.toThrow(
      'call-route with {"route": "quote"',
    );
    expect((await client.callTool({ name: "plans" })).structuredContent.plans).toHaveLength(2);
  });
});

function expectPortable({ type, description, enum: choices = [], properties = {}, required, items, ...others }) {
  expect([typeof type, others, choices.filter((choice) => typeof choice !== "string")]).toEqual(["string", {}, []]);
  for (const inner of [...Object.values(properties), ...(items ? [items] : [])]) expectPortable(inner);
}

test("the whole reply to each saver's tool is under 4 KB", async () => {
  for (const { name, example = {} } of [
    { name: "plans" },
    ...EVERY_CALCULATION.filter(({ name }) => name in SAVER_TOOLS),
  ]) {
    const reply = await (await post("mcp", calling(name, { ...example, lang: "es" }))).text();
    expect([JSON.parse(reply).result.isError, Buffer.byteLength(reply) < 4000], name).toEqual([undefined, true]);
  }
});

test("the list of tools may be cached by anyone, under the protocol that can say so", async () => {
  const _meta = {
    "io.modelcontextprotocol/protocolVersion": "2026-07-28",
    "io.modelcontextprotocol/clientCapabilities": {},
  };
  const headers = { "mcp-protocol-version": "2026-07-28", "mcp-method": "tools/list" };
  const response = await post("mcp", { jsonrpc: "2.0", id: 1, method: "tools/list", params: { _meta } }, headers);
  expect((await response.json()).result).toMatchObject({ ttlMs: 1_800_000, cacheScope: "public" });
});

test.each([
  [{ route: "qoute" }, "route", /Did you mean quote/],
  [{ route: "quote", input: "sex=male" }, "input", /a JSON object/],
  [{ route: "quote", sex: "male" }, "sex", /no such field.*input/],
  [{ route: "group-quote", input: { ...GROUP, yearByYear: true } }, "full", /over 1 MB/],
])("a bad call of a route is told what to send: %#", async (sent, field, message) => {
  const { result } = await (await post("mcp", calling("call-route", sent))).json();
  expect(JSON.parse(result.content[0].text).errors).toMatchObject([{ field, message: expect.stringMatching(message) }]);
});

test.each([
  { monthlyFee: 500 },
  { singlePremium: 1000 },
  { todaysMoney: false },
  { frequency: 4 },
  { pauses: [45, 47, 49, 51].map((fromAge) => ({ fromAge, toAge: fromAge + 1 })) },
])("a quote with %j, which the page cannot show, has no link", async (more) => {
  const { result } = await (await post("mcp", calling("illustration", { ...HER, ...more }))).json();
  expect(result.structuredContent).toMatchObject({ link: null, results: expect.any(Array) });
});

test("a page of any origin may call it, by POST alone, within the API's limits", async () => {
  const repeated = JSON.stringify(calling("illustration", HER)).replace('"age":42', '"age":42,"age":50');
  const response = await post("mcp", repeated, { origin: "https://assistant.example" });
  expect(response.headers.get("access-control-allow-origin")).toBe("*");
  expect(JSON.parse((await response.json()).result.content[0].text).errors).toMatchObject([
    { field: "age", code: "conflict" },
  ]);
  expect((await post("mcp?source=directory", calling("plans", {}))).status).toBe(200);
});

test.each([
  ["text that is not JSON", { body: "{" }, 400, -32700],
  ["a batch", { body: JSON.stringify([calling("plans", {})]) }, 400, -32600],
  ["an object that is no message", { body: "{}" }, 400, -32600],
  ["an unknown method", { body: '{"jsonrpc":"2.0","id":1,"method":"quote"}' }, 200, -32601],
  ["a body over 1 MB", { body: " ".repeat(2 ** 20 + 1) }, 413, -32600],
  ["a GET", { method: "GET" }, 405, -32000],
])("%s gets a JSON-RPC error", async (_, init, status, code) => {
  const response = await fetch(`${origin}/v1/mcp`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    ...init,
  });
  expect([response.status, response.headers.get("content-type")]).toEqual([
    status,
    expect.stringMatching(/^application\/json/),
  ]);
  expect(await response.json()).toMatchObject({ jsonrpc: "2.0", error: { code, message: expect.any(String) } });
});

test.each([
  [
    "a simulation",
    "mcp",
    "application/json",
    JSON.stringify(calling("call-route", { route: "projection", input: { ...HER, distribution: "fixed", mean: 0.1 } })),
  ],
  ["a body of rows", "annuity-price", "text/csv", "sex,age\nF,65"],
])("%s counts against the tighter rate limit", async (_, route, type, body) => {
  const headers = { "cf-connecting-ip": "203.0.113.7", "content-type": type };
  const bindings = { HEAVY_LIMIT: { limit: async () => ({ success: false }) } };
  const response = await callApp(route, { method: "POST", headers, body }, bindings);
  expect([response.status, response.headers.get("retry-after")]).toEqual([429, "60"]);
  expect(await response.json()).toMatchObject(route === "mcp" ? { id: 1, error: { code: -32000 } } : { status: 429 });
});

test("/llms.txt names the server and every calculation, each of its links answers, and robots may follow them", async () => {
  const guide = await (await fetch(`${origin}/llms.txt`)).text();
  expect(guide).toMatch(/^# Vitalicia\n\n> /);
  for (const name of ["/v1/mcp", "/empresas/", ...EVERY_CALCULATION.map(({ name }) => name)])
    expect(guide).toContain(name);
  const links = [...guide.matchAll(/\]\((\S+)\)/g)].map(([, url]) => new URL(url));
  expect(links.filter(({ search }) => search).length).toBeGreaterThan(12);
  for (const { pathname, search } of links)
    expect((await fetch(origin + pathname + search)).status, pathname).toBe(200);
  expect(await (await fetch(`${origin}/robots.txt`)).text()).not.toContain("Disallow");
});
