import * as z from "zod/mini";
import { plan } from "../../products/built.ts";
import { type Describe, type FieldFacts, factsOf, type JsonSchema, type Shape } from "../fields/field.ts";
import { money, positiveMoney } from "../fields/numbers.ts";

/** Turns zod schemas into JSON Schema, keeping the named ones for the document's `components`. */
export class Schemas {
  readonly named: Record<string, JsonSchema> = {};

  readonly describe: Describe = (schema, name) => {
    const { $schema: _, ...json } = z.toJSONSchema(schema, {
      // Leaves answers open to new fields; requests are closed by their own schemas.
      io: "input",
      unrepresentable: "any",
      override: ({ zodSchema, jsonSchema }) => {
        const facts = factsOf(zodSchema);
        if (facts) Object.assign(jsonSchema, this.ofField(facts));
        else if (zodSchema._zod.def.type === "object") markRequired(jsonSchema, zodSchema._zod.def.shape as Shape);
      },
    });
    return name ? this.add(name, json) : json;
  };

  add(name: string, schema: JsonSchema): JsonSchema {
    this.named[name] = schema;
    return { $ref: `#/components/schemas/${name}` };
  }

  ofField(facts: FieldFacts): JsonSchema {
    const fallback = defaultOf(facts);
    const json = facts.kind.jsonSchema(this.describe);
    return {
      ...json,
      description: descriptionOf(facts, json),
      ...(fallback !== undefined && { default: fallback }),
    };
  }
}

/** Adds the unit and the accepted forms where the schema's type does not tell them. */
function descriptionOf({ kind, description }: FieldFacts, json: JsonSchema): string {
  if (kind === money || kind === positiveMoney) return `${description} In ${plan.currency}.`;
  return Array.isArray(json.type) || json.anyOf ? `${description} Takes ${kind.hint.en}.` : description;
}

/** A field's default, as a request would write it. */
export function defaultOf({ kind, fallback }: FieldFacts): unknown {
  return fallback === undefined ? undefined : (kind.write?.(fallback) ?? fallback);
}

/** To zod every request field is one transform, so only its facts tell whether it is required. */
function markRequired(json: JsonSchema, shape: Shape): void {
  const names = Object.keys(shape);
  if (!names.some((name) => factsOf(shape[name]))) return;
  json.required = names.filter((name) => factsOf(shape[name])?.isRequired);
}

/** An object that has every one of these properties, and perhaps the optional ones. */
export function objectOf(
  properties: Record<string, JsonSchema>,
  optional: Record<string, JsonSchema> = {},
): JsonSchema {
  return { type: "object", properties: { ...properties, ...optional }, required: Object.keys(properties) };
}
