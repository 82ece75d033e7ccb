import { openApiDocument } from "../../../../worker/http/openapi/document.ts";
import { engine } from "../../lib/built-site.ts";

export function GET(): Response {
  return Response.json(openApiDocument(engine));
}
