import { type CatalogueTable, columnsFields, type Engine, LIMITS, record, tableColumns } from "../../engine/index.ts";
import { batchFields, batchReader, requestFields } from "../batch.ts";
import { referenceFields, references } from "../references.ts";
import { batchSchema, planSchema, plansSchema, rowSchema, tablesSchema, tariffsSchema } from "./answers.ts";
import { answerHead, warningsOf } from "./calculation-paths.ts";
import {
  computed,
  csv,
  getResponses,
  json,
  type Operation,
  type PathItem,
  postResponses,
  queryParameters,
} from "./operations.ts";
import { objectOf, type Schemas } from "./schemas.ts";

export function otherPaths(schemas: Schemas, engine: Engine): Record<string, PathItem> {
  const about = (operationId: string, summary: string, content: object): Operation => ({
    operationId,
    summary,
    tags: ["Reference"],
    parameters: queryParameters(schemas, referenceFields(engine.contextOf({})), {}),
    responses: getResponses(content),
  });
  const { plan, plans, tables, tariffs } = references(engine);
  const lang = "en";
  return {
    "/v1/batch": { post: batch(schemas, engine) },
    "/v1/mcp": { post: mcp(schemas) },
    "/v1/plans": {
      get: about(
        "getPlans",
        "Every plan, the default first",
        json(schemas.describe(plansSchema, "PlanList"), plans({ lang })),
      ),
    },
    "/v1/plan": {
      get: about("getPlan", "One plan's terms", json(schemas.describe(planSchema, "Plan"), plan({ lang }))),
    },
    "/v1/tables": {
      get: about(
        "getTables",
        "The mortality tables on offer",
        json(schemas.describe(tablesSchema, "TableList"), tables({ lang })),
      ),
    },
    "/v1/tariffs": {
      get: about("getTariffs", "The saved tariffs", json(schemas.describe(tariffsSchema, "TariffList"), tariffs({}))),
    },
    "/v1/tables/{id}": { get: columns(schemas, engine) },
    "/v1/openapi.json": { get: { ...about("getOpenApi", "This document", json({ type: "object" })), parameters: [] } },
  };
}

function batch(schemas: Schemas, engine: Engine): Operation {
  const { calculations } = engine;
  const requests = [calculations.quote, calculations.annuityAmount].map(({ name, example }) => ({
    route: name,
    input: example,
  }));
  const routes = [...engine.routes].filter(([, { alwaysSimulates }]) => !alwaysSimulates).map(([name]) => name);
  return {
    operationId: "postBatch",
    summary: "Many calculations in one request",
    description: `Up to ${LIMITS.batchRequests} requests, or about a second and 10 MB of answers, without simulations: no \`projection\`, and no \`paths\`. One bad request spoils no other. \`plan\`, \`tariff\` and \`lang\` serve the requests that name none.`,
    tags: ["Calculations"],
    requestBody: {
      required: true,
      content: json(
        schemas.describe(record(batchFields(engine.contextOf({}), record(requestFields(routes)))), "BatchInput"),
        {
          requests,
        },
      ),
    },
    responses: postResponses(
      json(schemas.describe(batchSchema, "BatchAnswer"), {
        responses: [...batchReader(engine, LIMITS.work)({ requests }).responses],
      }),
    ),
  };
}

function mcp(schemas: Schemas): Operation {
  const message = schemas.add("McpMessage", {
    type: "object",
    additionalProperties: true,
    description: "A JSON-RPC message.",
  });
  const failure = (description: string): object => ({
    description,
    content: { "application/json": { schema: message } },
  });
  return {
    operationId: "postMcp",
    summary: "The calculations as tools, for assistants",
    description:
      "A Model Context Protocol server, over Streamable HTTP and without sessions. Its tools are read-only, and every error is a JSON-RPC error.",
    tags: ["Calculations"],
    requestBody: { required: true, content: json(message, { jsonrpc: "2.0", id: 1, method: "ping" }) },
    responses: {
      200: { description: "The answer.", content: json(message, { result: {}, jsonrpc: "2.0", id: 1 }) },
      400: failure("The body is not one JSON-RPC message."),
      413: failure("The body is over 1 MB."),
      429: failure("Too many requests from this address. See `Retry-After`."),
    },
  };
}

function columns(schemas: Schemas, engine: Engine): Operation {
  const [id] = engine.plans[0].defaultTables.annuity;
  const example = { sex: "male" };
  const fields = columnsFields(engine.contextOf({}));
  const answer = objectOf({
    ...answerHead(schemas, schemas.describe(record(fields), "ColumnsInput")),
    table: { type: "string", description: "The table's id." },
    rows: { type: "array", items: schemas.describe(rowSchema, "TableRow"), description: "One for each age." },
    warnings: warningsOf(schemas),
  });
  const content = {
    ...json(
      schemas.add("ColumnsAnswer", answer),
      computed(() => tableColumns(engine, engine.tables.get(id) as CatalogueTable, example)),
    ),
    ...csv("With `format=csv`: the rows, under a heading."),
  };
  return {
    operationId: "getTableColumns",
    summary: "A table's rates and commutation columns, on any basis",
    tags: ["Reference"],
    parameters: [
      {
        name: "id",
        in: "path",
        description: "From `/v1/tables`.",
        required: true,
        schema: { type: "string" },
        example: id,
      },
      ...queryParameters(schemas, fields, example),
    ],
    responses: getResponses(content, true),
  };
}
