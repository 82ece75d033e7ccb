import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createClient } from "@hey-api/openapi-ts";
import { Validator } from "@seriousme/openapi-schema-validator";
import { buildSync } from "esbuild";
import { expect, test, vi } from "vitest";
import { engine } from "../../worker/cli/engine.ts";
import { refuse } from "../../worker/engine/index.ts";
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

test.each(operations.filter(({ operationId }) => operationId !== "getOpenApi"))(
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

test("a plan that refuses an example costs only that example", ({ onTestFinished }) => {
  onTestFinished(() => void vi.restoreAllMocks());
  vi.spyOn(engine.calculations.quote, "prepare").mockImplementation(() =>
    refuse("age", "out_of_range", { en: "No.", es: "No." }),
  );
  const content = (path) => openApiDocument(engine).paths[path].post.responses[200].content["application/json"];
  expect(Object.keys(content("/v1/quote"))).toEqual(["schema"]);
  expect(Object.keys(content("/v1/annuity-price"))).toEqual(["schema", "example"]);
});

test("neither the document, the package nor the table readers are bundled with the Worker", () => {
  const { metafile } = buildSync({
    entryPoints: ["worker/index.ts"],
    bundle: true,
    write: false,
    metafile: true,
    format: "esm",
  });
  expect(
    Object.keys(metafile.inputs).filter((path) => /^worker\/(http\/openapi|cli|engine\/table-files)\//.test(path)),
  ).toEqual([]);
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
