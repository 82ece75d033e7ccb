import { IN_THE_CURRENCY } from "../../engine/index.ts";
import type { JsonSchema } from "./schemas.ts";

/**
 * Keeps only what every MCP client takes: one type, a description, words to choose from, and an object's or a list's
 * parts. The server still takes every form that the API does, and makes all the checks.
 */
export function portable(schema: JsonSchema): JsonSchema {
  const { properties, required, items } = schema as { properties?: object; required?: string[]; items?: JsonSchema };
  const type = oneTypeOf(schema);
  const choices = schema.enum as unknown[] | undefined;
  const description = [
    schema.description,
    choices && type !== "string" && `One of ${choices.join(", ")}.`,
    schema.default !== undefined &&
      !/Default/.test(String(schema.description)) &&
      `Default: ${JSON.stringify(schema.default)}.`,
  ].filter(Boolean);
  return {
    type,
    ...(description.length > 0 && { description: description.join(" ") }),
    ...(choices && type === "string" && { enum: choices }),
    ...(type === "array" && items && { items: portable(items) }),
    ...(properties && {
      properties: Object.fromEntries(Object.entries(properties).map(([name, inner]) => [name, portable(inner)])),
    }),
    ...(required?.length && { required }),
  };
}

/** An amount is a string, so that it arrives as the person wrote it. So is a choice of tables. */
function oneTypeOf({ type = "string", description }: JsonSchema): string {
  return String(description).includes(IN_THE_CURRENCY) ? "string" : [type as string].flat()[0];
}
