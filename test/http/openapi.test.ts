import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createClient } from "@hey-api/openapi-ts";
import { Validator } from "@seriousme/openapi-schema-validator";
import Ajv from "ajv/dist/2020.js";
import { buildSync } from "esbuild";
import { expect, test, vi } from "vitest";
import { unstable_readConfig } from "wrangler";
import { engine } from "../../worker/cli/engine.ts";
import { attempt, refuse } from "../../worker/engine/index.ts";
import { openApiDocument } from "../../worker/http/openapi/document.ts";
import { ask, get, origin, post } from "../support/api.ts";
import { departures } from "./documented.ts";
import { app, EVERY_CALCULATION, HALVING, toTenDigits, YEARLY_AT_100 } from "./support.ts";

const document = await (await get("openapi.json")).json();
const operations = Object.entries(document.paths).flatMap(([path, item]) =>
  Object.entries(item).map(([method, operation]) => ({ path, method, ...operation })),
);

test("the served document is valid OpenAPI 3.1", async () => {
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(validator.version).toBe("3.1");
});

test("it has every route, and no other", () => {
  const routes = new Set(app.routes.map(({ method, path }) => `${method} ${path.replace(":id", "{id}")}`));
  expect(new Set(operations.map(({ method, path }) => `${method.toUpperCase()} ${path}`))).toEqual(routes);
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(routes.size);
});

function sendExample({ path, parameters, requestBody }) {
  const route = path.slice("/v1/".length);
  if (requestBody) return post(route, requestBody.content["application/json"].example);
  const { id, ...query } = Object.fromEntries(
    parameters.filter((one) => "example" in one).map(({ name, example }) => [name, example]),
  );
  return get(route.replace("{id}", id), query);
}

// A signed answer has no fixed example. The tests of proposals and leads hold those answers to their schemas.
test.each(operations.filter(({ operationId, tags }) => operationId !== "getOpenApi" && tags[0] !== "Proposals"))(
  "$operationId answers its example as documented",
  async (operation) => {
    const { schema, example } = operation.responses[200].content["application/json"];
    const answer = await (await sendExample(operation)).json();
    expect(departures(answer, schema.$ref)).toEqual([]);
    expect(toTenDigits(answer)).toEqual(toTenDigits(example));
    const request = operation.requestBody?.content["application/json"];
    if (request) expect(departures(request.example, request.schema.$ref)).toEqual([]);
  },
);

test("a proposal's example is answered as documented, and no example could send a lead", async () => {
  const bodyOf = (path) => document.paths[path].post.requestBody.content["application/json"];
  const { example } = bodyOf("/v1/proposal");
  expect(departures(example, "ProposalInput")).toEqual([]);
  expect(departures(await ask("proposal", example), "Proposal")).toEqual([]);
  expect(bodyOf("/v1/lead")).not.toHaveProperty("example");
});

test.each(EVERY_CALCULATION)("$name's working and problems are as documented", async ({ name, example }) => {
  const { schema } = document.paths[`/v1/${name}`].post.responses[200].content["application/json"];
  expect(departures(await ask(name, { ...example, explain: true }), schema.$ref)).toEqual([]);
  expect(departures(await (await post(name, {})).json(), "Problem")).toEqual([]);
});

test("fields state their unit and default", () => {
  const { QuoteInput, QuoteResult } = document.components.schemas;
  expect(QuoteInput.required).toEqual(["sex"]);
  expect(QuoteInput.properties.frequency.default).toBe(12);
  expect(QuoteInput.properties.interest.description).toMatch(/yearly.*Default: the plan's/);
  // A generated client would send it under every plan.
  expect(QuoteInput.properties.interest).not.toHaveProperty("default");
  for (const { properties } of [QuoteInput, QuoteResult])
    expect(properties.income.description).toContain("In the plan's currency");
});

test("a number that a query's schema allows is never refused as having two readings", async () => {
  const ajv = new Ajv({ strict: false, multipleOfPrecision: 9, validateFormats: false });
  const sent = [1.5, "1.5", "1,5", 1, "1", "70", 0.5, "150%", 123.456, "123.456", "$ 1,500", "200.000", 1500.5];
  const refused = [];
  for (const { path, parameters } of operations.filter(
    ({ method, tags }) => method === "get" && tags[0] === "Calculations",
  )) {
    const { prepare, example } = engine.routes.get(path.slice("/v1/".length));
    for (const { name, schema } of parameters.filter((one) => one.schema.type.includes("number")))
      for (const value of sent.filter((one) => ajv.validate(schema, one))) {
        const { errors = [] } = attempt(() => prepare({ ...example, [name]: String(value) }));
        if (errors.some(({ code }) => code === "ambiguous")) refused.push(`${path} ${name}=${value}`);
      }
  }
  expect(refused).toEqual([]);
  const allowed = (input) => departures({ sex: "male", ...input }, "AnnuityAmountInput").length === 0;
  expect([1.5, "1.5", "150%", 0.99].map((interest) => allowed({ fund: 1, interest }))).toEqual([
    false,
    false,
    true,
    true,
  ]);
  expect(["81.500", 81.501, "81.500,00", "0.125"].map((fund) => allowed({ fund }))).toEqual([false, true, true, true]);
});

test("a batch's routes are those that it answers", async () => {
  const { route } = document.components.schemas.BatchInput.properties.requests.items.properties;
  const requests = EVERY_CALCULATION.map(({ name, example }) => ({ route: name, input: example }));
  const { responses } = await ask("batch", { requests });
  expect(route.enum).toEqual(requests.filter((_, row) => responses[row].status === 200).map(({ route }) => route));
  expect(route.enum).not.toContain("projection");
});

test("it states the limits on rate that are deployed, and those on work", () => {
  const [ordinary, heavy, leads] = unstable_readConfig({ config: "wrangler.toml" }).ratelimits.map(
    ({ simple }) => simple.limit,
  );
  expect(document.info.description).toContain(`${ordinary} requests a minute. Of those, ${heavy} may be`);
  expect(document.paths["/v1/lead"].post.description).toContain(`may send ${leads} a minute`);
  expect(document.info.description).toMatch(/about a second.*10 MB/);
});

test("a plan that refuses an example costs only that example", ({ onTestFinished }) => {
  onTestFinished(() => void vi.restoreAllMocks());
  vi.spyOn(engine.calculations.quote, "prepare").mockImplementation(() =>
    refuse("age", "out_of_range", { en: "No.", es: "No." }),
  );
  const content = (path) => openApiDocument(engine).paths[path].post.responses[200].content["application/json"];
  expect(Object.keys(content("/v1/quote"))).toEqual(["schema"]);
  expect(Object.keys(content("/v1/annuity-price"))).toEqual(["schema", "example"]);
});

test("the Worker bundles neither the document, the package, a workbook library nor the table readers", () => {
  const { metafile } = buildSync({
    entryPoints: ["worker/index.ts"],
    bundle: true,
    write: false,
    metafile: true,
    format: "esm",
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const kept = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  expect(kept.filter((path) => /^worker\/(http\/openapi|cli)\/|xlsx|fflate/.test(path))).toEqual([]);
  expect(kept.filter((path) => /^worker\/(insurer|files\/mortality-tables)\//.test(path))).toEqual([]);
});

test("a client generated from the document calls the API", async ({ onTestFinished }) => {
  const folder = mkdtempSync(join(tmpdir(), "vitalicia-client-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await createClient({ input: structuredClone(document), output: folder, logs: { level: "silent", file: false } });
  const outfile = join(folder, "client.mjs");
  buildSync({ entryPoints: [join(folder, "index.ts")], bundle: true, format: "esm", outfile });
  const client = await import(outfile);
  const baseUrl = origin;

  const query = { sex: "male", age: 35, income: 1000, interest: "4,5 %" };
  expect((await client.getQuote({ baseUrl, query })).data).toEqual(await ask("quote", query));
  const body = { ...YEARLY_AT_100, sex: "male", income: 100, table: { male: HALVING } };
  expect((await client.postAnnuityPrice({ baseUrl, body })).data.results[0].price).toBe("175.00");
  expect(
    (await client.getTableColumns({ baseUrl, path: { id: "iam-1996" }, query: { sex: "male" } })).data.rows[0].age,
  ).toBe(5);
  expect((await client.postReturnFit({ baseUrl, body: {} })).error.errors).toMatchObject([
    { field: "returns", code: "required" },
  ]);
});
