import { openApiDocument } from "../../../../worker/http/openapi/document.ts";
import { engine } from "../../build/engine.ts";

export function GET(): Response {
  return Response.json(openApiDocument(engine));
}
