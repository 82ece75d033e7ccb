import { type Calculation, type Engine, record } from "../../engine/index.ts";
import { settingFields } from "../../files/rows/index.ts";
import { takesGet } from "../request.ts";
import { formatFields } from "../spreadsheets.ts";
import { stepSchema, tariffSchema, versionSchema, warningSchema } from "./answers.ts";
import {
  computed,
  csv,
  getResponses,
  json,
  type PathItem,
  pascalCase,
  postResponses,
  queryParameters,
} from "./operations.ts";
import { type JsonSchema, objectOf, type Schemas } from "./schemas.ts";

export function calculationPaths(schemas: Schemas, { routes }: Engine): Record<string, PathItem> {
  return Object.fromEntries([...routes].map(([name, calculation]) => [`/v1/${name}`, pathOf(schemas, calculation)]));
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
    tariff: schemas.describe(tariffSchema),
    currency: { type: "string", description: "ISO 4217 code of every amount: the plan's." },
  };
}

function pathOf(schemas: Schemas, calculation: Calculation): PathItem {
  const { summary, example, fields, rowList } = calculation;
  const name = pascalCase(calculation.name);
  const request = schemas.describe(record(fields), `${name}Input`);
  const result = schemas.add(`${name}Result`, resultOf(schemas, calculation));
  const body: Record<string, JsonSchema> =
    "table" in fields
      ? { results: { type: "array", items: result, description: "One for each table, in the order asked." } }
      : { result };
  const answer = schemas.add(`${name}Answer`, objectOf({ ...answerHead(schemas, request), ...body }));
  const answerTo = (sent: object): object => ({
    ...json(
      answer,
      computed(() => calculation.prepare(sent).run()),
    ),
    ...csv("With `format=csv`, or to a POST of rows."),
  });
  const formats = queryParameters(schemas, formatFields(calculation), {});
  const common = { summary, tags: ["Calculations"] };
  const post = {
    operationId: `post${name}`,
    ...common,
    parameters: [...formats, ...queryParameters(schemas, settingFields, {})],
    requestBody: {
      required: true,
      content: {
        ...json(request, example),
        ...((rowList || takesGet(calculation)) &&
          csv(
            `${rowList ? `The ${rowList.items.en}` : "One request in each row"}, under headings. The query gives the other fields.`,
          )),
      },
    },
    responses: postResponses(answerTo(example)),
  };
  if (!takesGet(calculation)) return { post };
  const scalars = Object.fromEntries(Object.entries(example).filter(([, value]) => typeof value !== "object"));
  const get = {
    operationId: `get${name}`,
    ...common,
    description:
      "The same answer as the POST, and cacheable. Inline tables, and lists other than a yield curve, need the POST.",
    parameters: [...queryParameters(schemas, fields, scalars), ...formats],
    responses: getResponses(answerTo(scalars)),
  };
  return { get, post };
}

function resultOf(schemas: Schemas, { figures, fields }: Calculation): JsonSchema {
  const table =
    "probability" in fields
      ? { type: ["string", "null"], description: "The table's id or name. Null for a lifetime model without a table." }
      : { type: "string", description: "The table's id, or an inline table's name." };
  return objectOf(
    {
      ...("table" in fields && { table }),
      ...(schemas.describe(figures).properties as Record<string, JsonSchema>),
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
