import { attempt, InputError, isRequired, type Shape } from "../../engine/index.ts";
import type { JsonSchema, Schemas } from "./schemas.ts";

export type Operation = Record<string, unknown>;
export type PathItem = { get?: Operation; post?: Operation };

export function pascalCase(name: string): string {
  return name.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** Computes a real answer to show as an example. There is none if the insurer's plan or tables refuse the request. */
export function computed(answer: () => object): object | undefined {
  const outcome = attempt(answer);
  return outcome instanceof InputError ? undefined : outcome;
}

export function json(schema: JsonSchema, example?: object): Record<string, object> {
  return { "application/json": { schema, ...(example && { example }) } };
}

export function csv(description: string): Record<string, object> {
  return { "text/csv": { schema: { type: "string", description } } };
}

/** Describes the fields that fit in a query string. A list of texts is repeated, other lists are left out, and a field with several forms takes text. */
export function queryParameters(schemas: Schemas, shape: Shape, example: Record<string, unknown>): object[] {
  return Object.entries(shape).flatMap(([name, field]) => {
    const { description, anyOf, ...schema } = schemas.describe(field);
    if (schema.type === "array")
      return (schema.items as JsonSchema).type === "string"
        ? { name, in: "query", description, required: false, schema }
        : [];
    if (schema.items)
      return { name, in: "query", description, required: isRequired(field), schema: { type: "string" } };
    // In a query a number is text, and "1.234" could mean thousands, so large fields allow only two decimals.
    if (Number(schema.maximum) >= 1000 && [schema.type].flat().includes("number")) schema.multipleOf = 0.01;
    return {
      name,
      in: "query",
      description,
      required: isRequired(field),
      schema: anyOf ? { type: "string", ...schema } : schema,
      ...(name in example && { example: example[name] }),
    };
  });
}

export function shared(name: string): JsonSchema {
  return { $ref: `#/components/responses/${name}` };
}

export function getResponses(content: object, mayBeMissing = false): object {
  const headers = {
    ETag: { description: "Send it back as `If-None-Match`.", schema: { type: "string" } },
    "Cache-Control": { description: "At most half an hour; private with a birth date.", schema: { type: "string" } },
  };
  return {
    200: { description: "The answer.", headers, content },
    304: { description: "The answer held under that `ETag` still stands." },
    400: shared("BadRequest"),
    ...(mayBeMissing && { 404: shared("NotFound") }),
    429: shared("TooManyRequests"),
  };
}

export function postResponses(content: object): object {
  return {
    200: { description: "The answer.", content },
    400: shared("BadRequest"),
    413: shared("ContentTooLarge"),
    429: shared("TooManyRequests"),
  };
}
