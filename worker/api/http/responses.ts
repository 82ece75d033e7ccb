import type { Problem } from "../problem.ts";

export type HeaderMap = Record<string, string>;

export const JSON_TYPE = "application/json; charset=utf-8";

/** Every answer is open to any origin. */
export function headersFor(contentType: string, cacheControl: string): HeaderMap {
  return {
    "content-type": contentType,
    "cache-control": cacheControl,
    "access-control-allow-origin": "*",
    "access-control-expose-headers": "ETag, Retry-After",
    "x-content-type-options": "nosniff",
  };
}

export function uncachedJson(body: object): Response {
  return new Response(JSON.stringify(body), {
    headers: headersFor(JSON_TYPE, "no-store"),
  });
}

const CHUNK_LENGTH = 64 * 1024;

/** `{name: [items]}`, made as the client reads it: whole, the largest batch would not fit a Worker's memory. */
export function streamedList(name: string, items: Iterator<object>): Response {
  const encoder = new TextEncoder();
  let chunk = `{"${name}":[`;
  let separator = "";
  const body = new ReadableStream<Uint8Array>({
    pull(controller: ReadableStreamDefaultController<Uint8Array>): void {
      let isDone = false;
      while (!isDone && chunk.length < CHUNK_LENGTH) {
        const item = items.next();
        isDone = item.done === true;
        chunk += isDone ? "]}" : separator + JSON.stringify(item.value);
        separator = ",";
      }
      controller.enqueue(encoder.encode(chunk));
      chunk = "";
      if (isDone) controller.close();
    },
  });
  return new Response(body, { headers: headersFor(JSON_TYPE, "no-store") });
}

export function problemResponse(problem: Problem, extraHeaders: HeaderMap = {}): Response {
  const headers = {
    ...headersFor("application/problem+json", "no-store"),
    ...extraHeaders,
  };
  return new Response(JSON.stringify(problem), {
    status: problem.status,
    headers,
  });
}

export function preflight(request: Request): Response {
  const headers = {
    "access-control-allow-origin": "*",
    "access-control-allow-methods": "GET, HEAD, POST, OPTIONS",
    "access-control-allow-headers": request.headers.get("access-control-request-headers") ?? "content-type",
    "access-control-max-age": "86400",
    vary: "Access-Control-Request-Headers",
  };
  return new Response(null, { status: 204, headers });
}
