import { type CatalogueTable, type Engine, LIMITS, langField, listedTable, record } from "../../engine/index.ts";
import { batchFields, batchReader, requestFields } from "../batch.ts";
import { batchSchema, planSchema, rowSchema, tablesSchema } from "./answers.ts";
import { answerHead, warningsOf } from "./calculation-paths.ts";
import {
  computed,
  getResponses,
  json,
  type Operation,
  type PathItem,
  postResponses,
  queryParameters,
} from "./operations.ts";
import { objectOf, type Schemas } from "./schemas.ts";

export function otherPaths(schemas: Schemas, engine: Engine): Record<string, PathItem> {
  const { version, plans } = engine;
  const about = (operationId: string, summary: string, content: object): Operation => ({
    operationId,
    summary,
    tags: ["Reference"],
    parameters: queryParameters(schemas, langField, {}),
    responses: getResponses(content),
  });
  const terms = json(schemas.describe(planSchema, "Plan"), { version, ...plans[0] });
  const tables = json(schemas.describe(tablesSchema, "TableList"), {
    version,
    tables: [...engine.tables.values()].map((table) => listedTable(table, "en")),
  });
  return {
    "/v1/batch": { post: batch(schemas, engine) },
    "/v1/plan": { get: about("getPlan", "The plan's terms", terms) },
    "/v1/tables": { get: about("getTables", "The mortality tables on offer", tables) },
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
  return {
    operationId: "postBatch",
    summary: "Many calculations in one request",
    description: `Up to ${LIMITS.batchRequests}, without simulations. One bad request spoils no other.`,
    tags: ["Calculations"],
    requestBody: {
      required: true,
      content: json(schemas.describe(record(batchFields(record(requestFields(engine)))), "BatchInput"), { requests }),
    },
    responses: postResponses(
      json(schemas.describe(batchSchema, "BatchAnswer"), { responses: [...batchReader(engine)({ requests })] }),
    ),
  };
}

function columns(schemas: Schemas, engine: Engine): Operation {
  const [id] = engine.plans[0].defaultTables.annuity;
  const example = { sex: "male" };
  const answer = objectOf({
    ...answerHead(schemas, schemas.describe(record(engine.columnsFields), "ColumnsInput")),
    table: { type: "string", description: "The table's id." },
    rows: { type: "array", items: schemas.describe(rowSchema, "TableRow"), description: "One for each age." },
    warnings: warningsOf(schemas),
  });
  const content = {
    ...json(
      schemas.add("ColumnsAnswer", answer),
      computed(() => engine.tableColumns(engine.tables.get(id) as CatalogueTable, example)),
    ),
    "text/csv": { schema: { type: "string", description: "With `format=csv`: the rows, under a heading." } },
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
      ...queryParameters(schemas, engine.columnsFields, example),
    ],
    responses: getResponses(content, true),
  };
}
