import { openApiDocument } from "../../../../worker/http/openapi/document.ts";
import { engine } from "../../build/engine.ts";

/** The parts of OpenAPI that the reference page shows. */
interface Schema {
  $ref?: string;
  type?: string | string[];
  description?: string;
  default?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
}
type Content = { content?: Record<string, { schema?: Schema; example?: unknown }> };
interface OpenApiOperation {
  summary: string;
  parameters?: {
    name: string;
    in: string;
    description?: string;
    required?: boolean;
    schema: Schema;
    example?: unknown;
  }[];
  requestBody?: Content;
  responses: Record<string, Content>;
}

export interface DocumentedField {
  readonly name: string;
  readonly facts: string;
  readonly description: string;
  readonly fields: readonly DocumentedField[];
}

export interface Operation {
  readonly path: string;
  readonly methods: string;
  readonly summary: string;
  readonly takes: readonly DocumentedField[];
  readonly gives: readonly DocumentedField[];
  /** A JSON body to POST, or else a path to GET. */
  readonly sample: { readonly method: "GET" | "POST"; readonly text: string };
}

const document = openApiDocument(engine);

function resolved(schema: Schema): Schema {
  return schema.$ref ? { ...(document.components.schemas[schema.$ref.split("/")[3]] as Schema), ...schema } : schema;
}

function typeOf(unresolved: Schema): string {
  const schema = resolved(unresolved);
  if (schema.enum) return schema.enum.join(" | ");
  return schema.anyOf ? schema.anyOf.map(typeOf).join(" | ") : [schema.type ?? "any"].flat().join(" | ");
}

function fieldsOf(unresolved: Schema | undefined, isInput: boolean): DocumentedField[] {
  const schema = resolved(unresolved ?? {});
  if (schema.items) return fieldsOf(schema.items, isInput);
  // An inline table's fields are not listed here, since the page describes them once at its end.
  if (schema.anyOf) return isInput ? [] : schema.anyOf.flatMap((choice) => fieldsOf(choice, isInput));
  return Object.entries(schema.properties ?? {}).map(([name, property]) => {
    const { description = "", default: fallback } = resolved(property);
    const facts = [
      typeOf(property),
      isInput && schema.required?.includes(name) && "required",
      fallback !== undefined && `default ${JSON.stringify(fallback)}`,
    ];
    return {
      name,
      facts: facts.filter(Boolean).join(", "),
      description,
      fields: name === "input" ? [] : fieldsOf(property, isInput),
    };
  });
}

function operationAt(path: string, item: Record<string, OpenApiOperation>): Operation {
  const { summary, parameters = [], requestBody, responses } = item.post ?? item.get;
  const body = requestBody?.content?.["application/json"];
  const asObject: Schema = {
    properties: Object.fromEntries(
      parameters.map(({ name, schema, description }) => [name, { ...schema, description }]),
    ),
    required: parameters.filter(({ required }) => required).map(({ name }) => name),
  };
  const examples = parameters.filter(({ example }) => example !== undefined);
  const query = String(
    new URLSearchParams(
      examples.filter((parameter) => parameter.in === "query").map(({ name, example }) => [name, String(example)]),
    ),
  );
  const samplePath = path.replace(/\{(\w+)\}/, (_, name) =>
    String(examples.find((parameter) => parameter.name === name)?.example),
  );
  return {
    path,
    methods: Object.keys(item).sort().join(", ").toUpperCase(),
    summary,
    takes: fieldsOf(body?.schema ?? asObject, true),
    gives: fieldsOf(responses[200].content?.["application/json"]?.schema, false),
    sample: body
      ? { method: "POST", text: JSON.stringify(body.example ?? {}, null, 2) }
      : { method: "GET", text: samplePath + (query && `?${query}`) },
  };
}

export const operations: readonly Operation[] = Object.entries(document.paths).map(([path, item]) =>
  operationAt(path, item as unknown as Record<string, OpenApiOperation>),
);
export const sharedShapes: readonly { name: string; fields: DocumentedField[] }[] = ["InlineTable", "Problem"].map(
  (name) => ({
    name,
    fields: fieldsOf({ $ref: `#/components/schemas/${name}` }, name === "InlineTable"),
  }),
);
export const conventions: readonly string[] = document.info.description
  .split("\n")
  .filter(Boolean)
  .map((line) => line.replace(/^- |\*\*/g, ""));
