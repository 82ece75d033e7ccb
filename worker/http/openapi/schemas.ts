import * as z from "zod/mini";
import { isRequired, metadataOf, type Shape } from "../../engine/index.ts";

export type JsonSchema = Record<string, unknown>;

/** Turns zod schemas into JSON Schema, keeping the named ones for the document's `components`. */
export class Schemas {
  readonly named: Record<string, JsonSchema> = {};

  describe(schema: z.ZodMiniType, name?: string): JsonSchema {
    const written = JSON.stringify(
      z.toJSONSchema(schema, {
        io: "output",
        unrepresentable: "any",
        override: ({ zodSchema, jsonSchema }) => adjust(zodSchema as unknown as z.ZodMiniType, jsonSchema),
      }),
    );
    const { $schema: _, $defs, ...json } = JSON.parse(written.replaceAll("#/$defs/", "#/components/schemas/"));
    Object.assign(this.named, $defs);
    return name ? this.add(name, json) : json;
  }

  add(name: string, schema: JsonSchema): JsonSchema {
    this.named[name] = schema;
    return { $ref: `#/components/schemas/${name}` };
  }
}

/** Corrects zod's schema, which describes decoded values: requests may omit defaults, and answers may gain fields. */
function adjust(schema: z.ZodMiniType, json: JsonSchema): void {
  const { hint, unit, description } = metadataOf(schema);
  // Adds the unit and the accepted forms where the type does not tell them.
  if (hint && description && (Array.isArray(json.type) || json.anyOf))
    json.description = `${description} ${unit ?? `Takes ${hint.en}.`}`;
  for (const ours of ["hint", "unit", "isFraction", "isOfPlan", "askedBy", "echo"]) delete json[ours];
  if (schema.type === "default") json.default = defaultOf(schema);
  if (schema.type !== "object") return;
  const { shape, catchall } = (schema as z.ZodMiniObject<Shape>).def;
  json.required = Object.keys(shape).filter((name) => isRequired(shape[name]));
  if (!catchall) delete json.additionalProperties;
}

/** A field's default, as a request would write it. There is none if the default comes from the plan. */
export function defaultOf(field: z.ZodMiniType): unknown {
  return field.type === "default" && !metadataOf(field).isOfPlan
    ? z.encode(field, z.parse(field, undefined))
    : undefined;
}

/** The schema of an object that requires all of `properties`, and allows the `optional` ones. */
export function objectOf(
  properties: Record<string, JsonSchema>,
  optional: Record<string, JsonSchema> = {},
): JsonSchema {
  return { type: "object", properties: { ...properties, ...optional }, required: Object.keys(properties) };
}
