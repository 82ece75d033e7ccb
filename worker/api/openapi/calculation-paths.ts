import type { Calculation } from "../calculation.ts";
import type { JsonSchema } from "../fields/field.ts";
import { calculationsByName, takesGet } from "../registry.ts";
import { stepSchema, versionSchema, warningSchema } from "./answers.ts";
import {
  computed,
  getResponses,
  json,
  type PathItem,
  pascalCase,
  postResponses,
  queryParameters,
} from "./operations.ts";
import { objectOf, type Schemas } from "./schemas.ts";

export function calculationPaths(schemas: Schemas): Record<string, PathItem> {
  return Object.fromEntries(
    [...calculationsByName].map(([name, calculation]) => [`/v1/${name}`, pathOf(schemas, calculation)]),
  );
}

export function warningsOf(schemas: Schemas): JsonSchema {
  return {
    type: "array",
    items: schemas.describe(warningSchema, "Warning"),
    description: "To be shown beside the figures.",
  };
}

export function answerHead(schemas: Schemas, input: JsonSchema): Record<string, JsonSchema> {
  return {
    input: { ...input, description: "The request with its defaults filled in. Sent back, it gives the same figures." },
    version: schemas.describe(versionSchema),
  };
}

function pathOf(schemas: Schemas, calculation: Calculation): PathItem {
  const { summary, example, input } = calculation;
  const name = pascalCase(calculation.name);
  const request = schemas.add(`${name}Input`, input.jsonSchema(schemas.describe));
  const result = schemas.add(`${name}Result`, resultOf(schemas, calculation));
  const body: Record<string, JsonSchema> = calculation.usesTables
    ? { results: { type: "array", items: result, description: "One for each table, in the order asked." } }
    : { result };
  const answer = schemas.add(`${name}Answer`, objectOf({ ...answerHead(schemas, request), ...body }));
  const answerTo = (sent: object): object =>
    json(
      answer,
      computed(() => calculation.prepare(sent).run()),
    );
  const common = { summary, tags: ["Calculations"] };
  const post = {
    operationId: `post${name}`,
    ...common,
    requestBody: { required: true, content: json(request, example) },
    responses: postResponses(answerTo(example)),
  };
  if (!takesGet(calculation)) return { post };
  const scalars = Object.fromEntries(Object.entries(example).filter(([, value]) => typeof value !== "object"));
  const get = {
    operationId: `get${name}`,
    ...common,
    description: "The same answer as the POST, and cacheable. Lists and inline tables need the POST.",
    parameters: queryParameters(schemas, input.shape, scalars),
    responses: getResponses(answerTo(scalars)),
  };
  return { get, post };
}

function resultOf(schemas: Schemas, { figures, usesTables, input }: Calculation): JsonSchema {
  const table =
    "probability" in input.shape
      ? { type: ["string", "null"], description: "The table's id or name. Null for a lifetime model without a table." }
      : { type: "string", description: "The table's id, or an inline table's name." };
  return objectOf(
    {
      ...(usesTables && { table }),
      ...(schemas.describe(figures()).properties as Record<string, JsonSchema>),
      warnings: warningsOf(schemas),
    },
    {
      working: {
        type: "array",
        items: schemas.describe(stepSchema, "Step"),
        description: "With `explain=true`: the steps computed, in order.",
      },
    },
  );
}
