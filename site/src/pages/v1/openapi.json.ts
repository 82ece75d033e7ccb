import { openApiDocument } from "../../../../worker/api/openapi/document.ts";

export function GET(): Response {
  return Response.json(openApiDocument());
}
