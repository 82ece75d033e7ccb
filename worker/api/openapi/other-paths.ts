import { plan, version } from "../../products/built.ts";
import { batchInput, batchResponses } from "../batch.ts";
import { langField } from "../calculation.ts";
import { LIMITS } from "../limits.ts";
import { calculations } from "../registry.ts";
import { columnsInput, tableColumns } from "../table-columns.ts";
import { listTables } from "../table-listing.ts";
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

export function otherPaths(schemas: Schemas): Record<string, PathItem> {
  const about = (operationId: string, summary: string, content: object): Operation => ({
    operationId,
    summary,
    tags: ["Reference"],
    parameters: queryParameters(schemas, langField, {}),
    responses: getResponses(content),
  });
  const terms = json(schemas.describe(planSchema, "Plan"), { version, ...plan });
  const tables = json(schemas.describe(tablesSchema, "TableList"), listTables("en"));
  return {
    "/v1/batch": { post: batch(schemas) },
    "/v1/plan": { get: about("getPlan", "The plan's terms", terms) },
    "/v1/tables": { get: about("getTables", "The mortality tables on offer", tables) },
    "/v1/tables/{id}": { get: columns(schemas) },
    "/v1/openapi.json": { get: { ...about("getOpenApi", "This document", json({ type: "object" })), parameters: [] } },
  };
}

function batch(schemas: Schemas): Operation {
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
      content: json(schemas.add("BatchInput", batchInput.jsonSchema(schemas.describe)), { requests }),
    },
    responses: postResponses(
      json(schemas.describe(batchSchema, "BatchAnswer"), { responses: [...batchResponses({ requests })] }),
    ),
  };
}

function columns(schemas: Schemas): Operation {
  const [id] = plan.defaultTables.annuity;
  const example = { sex: "male" };
  const answer = objectOf({
    ...answerHead(schemas, schemas.add("ColumnsInput", columnsInput.jsonSchema(schemas.describe))),
    table: { type: "string", description: "The table's id." },
    rows: { type: "array", items: schemas.describe(rowSchema, "TableRow"), description: "One for each age." },
    warnings: warningsOf(schemas),
  });
  const content = {
    ...json(
      schemas.add("ColumnsAnswer", answer),
      computed(() => tableColumns(id, example)),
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
      ...queryParameters(schemas, columnsInput.shape, example),
    ],
    responses: getResponses(content, true),
  };
}
