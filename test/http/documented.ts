import Ajv from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { engine } from "../../worker/cli/engine.ts";
import { openApiDocument } from "../../worker/http/openapi/document.ts";

// The published schemas allow for fields to come. These do not, so that an undocumented field fails too.
const closed = JSON.parse(JSON.stringify(openApiDocument(engine).components.schemas), (_, value) =>
  value?.type === "object" && value.properties ? { ...value, additionalProperties: false } : value,
);
const ajv = new Ajv({ strictSchema: false, allowUnionTypes: true, strictNumbers: true });
addFormats(ajv);
ajv.addSchema({ components: { schemas: closed } }, "api");

/** Where a value departs from one of the document's schemas, given by its name or `$ref`. */
export function departures(value, schema) {
  const validate = ajv.getSchema(`api#/components/schemas/${schema.split("/").at(-1)}`);
  return validate(value)
    ? []
    : validate.errors.map(
        ({ instancePath, message, params }) => `${instancePath} ${message} ${JSON.stringify(params)}`,
      );
}
