import * as z from "zod";
import { catalogue, format2 } from "../../insurer/index.ts";
import { DESCRIPTIONS } from "./descriptions.ts";

interface JsonSchema {
  description?: string;
  properties?: Record<string, JsonSchema>;
  items?: JsonSchema;
  required?: string[];
  minProperties?: number;
}

/** The JSON Schemas that give an editor completion and errors, by file name. They come from the build's own checks. */
export function editorSchemas(): [name: string, json: string][] {
  return Object.entries({ plan: format2, catalogue }).map(([name, checks]) => {
    const schema = z.toJSONSchema(checks, { io: "input", target: "draft-7", unrepresentable: "any" }) as JsonSchema;
    describe(schema, "");
    return [`${name}.schema.json`, `${JSON.stringify(schema, null, "\t")}\n`];
  });
}

function describe(schema: JsonSchema, path: string): void {
  schema.description = DESCRIPTIONS[path];
  // Which of the two languages a text needs depends on `brand.languages`, so only the build checks that.
  if (schema.properties?.es) Object.assign(schema, { required: undefined, minProperties: 1 });
  for (const [name, field] of Object.entries((schema.items ?? schema).properties ?? {}))
    describe(field, path ? `${path}.${name}` : name);
}
