import type * as z from "zod/mini";
import { checksOf, isRequired, metadataOf, record, type Shape } from "../../engine/index.ts";
import type { McpFile } from "../mcp/server.ts";
import { portable } from "./portable-schema.ts";
import { type JsonSchema, Schemas } from "./schemas.ts";

export interface Route {
  readonly summary: string;
  readonly fields: Shape;
  readonly example: object;
  readonly figures?: z.ZodMiniObject;
}

/** What `describe-route` says: the first sentence about each field, or else every field's and figure's schema. */
export function descriptionsOf(name: string, { summary, fields, example, figures }: Route): McpFile["routes"][string] {
  const opening = `${name}: ${summary}.\nExample: ${JSON.stringify(example)}`;
  const schemaOf = (schema: z.ZodMiniType): JsonSchema => new Schemas().describe(schema);
  return {
    short: [opening, "Fields, with * on those required:", ...linesOf(fields)].join("\n"),
    full: [
      opening,
      `Fields: ${JSON.stringify(portable(schemaOf(record(fields))))}`,
      ...(figures ? [`Each result: ${JSON.stringify(schemaOf(figures))}`] : []),
    ].join("\n"),
  };
}

function linesOf(fields: Shape): string[] {
  return Object.entries(fields).map(([name, field]) => {
    const [meaning] = (metadataOf(field).description ?? "").replaceAll("`", "").split(/(?<=\.) (?=[A-Z])/);
    const { element, values } = checksOf(field).def as { element?: z.ZodMiniType; values?: unknown[] };
    const { shape } = (element ? checksOf(element).def : {}) as { shape?: Shape };
    const form = shape ? `[{${Object.keys(shape).join(", ")}}]` : element ? "[…]" : values?.join("|");
    return `${name}${isRequired(field) ? "*" : ""}${form ? ` ${form}` : ""}: ${meaning}`;
  });
}
