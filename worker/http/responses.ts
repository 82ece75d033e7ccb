import { type Clock, dayOf } from "../engine/index.ts";

type HeaderMap = Record<string, string>;

const JSON_TYPE = "application/json; charset=utf-8";

/** Every answer is open to any origin. */
function headersFor(contentType: string, cacheControl: string): HeaderMap {
  return {
    "content-type": contentType,
    "cache-control": cacheControl,
    "access-control-allow-origin": "*",
    "access-control-expose-headers": "ETag, Retry-After, Rows-Notes",
    "x-content-type-options": "nosniff",
  };
}

export function uncachedJson(body: object, status = 200, headers: HeaderMap = {}): Response {
  return new Response(JSON.stringify(body), { status, headers: { ...headersFor(JSON_TYPE, "no-store"), ...headers } });
}

export function uncached({ body, contentType, headers }: Omit<Cacheable, "version">): Response {
  return new Response(body, { headers: { ...headersFor(contentType ?? JSON_TYPE, "no-store"), ...headers } });
}

/** Gives another program's response the headers that all of ours have. */
export function openToAll({ body, status, headers }: Response): Response {
  const own = headersFor(headers.get("content-type") ?? JSON_TYPE, "no-store");
  return new Response(body, { status, headers: { ...Object.fromEntries(headers), ...own } });
}

// A new plan must reach users within an hour, even through two caches in a row, so each may hold it half an hour.
export const MAX_AGE = 1800;

export interface Cacheable {
  readonly body: string;
  /** What the body depends on, beside the address. */
  readonly version: string;
  readonly contentType?: string;
  readonly headers?: HeaderMap;
  readonly isPrivate?: boolean;
  /** It is set when the answer depends on today's date. `clock` tells when that day ends. */
  readonly today?: { readonly day: string; readonly clock: Clock };
}

/** A GET's answer depends only on the version, the URL and perhaps today, so its tag is made from those. */
export function cacheable(
  request: Request,
  { body, version, contentType = JSON_TYPE, today, isPrivate, headers: extra }: Cacheable,
): Response {
  // Midnight may just have passed. Only the day of the month is compared, since a reserve's date is years earlier.
  const isCurrent = today && dayOf(today.day) === dayOf(today.clock.today());
  const secondsLeft = !today ? MAX_AGE : isCurrent ? today.clock.secondsLeftToday() : 0;
  const control = `${isPrivate ? "private" : "public"}, max-age=${Math.min(MAX_AGE, secondsLeft)}`;
  const headers = Object.assign(headersFor(contentType, control), extra);
  const { url } = request;
  headers.etag = `"${version}-${fingerprint(url, url.indexOf("/v1/"))}${today ? `-${today.day}` : ""}"`;
  const held = request.headers.get("if-none-match");
  const isHeld = held !== null && (held === "*" || held.includes(headers.etag));
  return isHeld ? new Response(null, { status: 304, headers }) : new Response(body, { headers });
}

/** A short hash of the text from index `from` on, by the FNV-1a algorithm. */
export function fingerprint(content: string, from = 0): string {
  let hash = 0x811c9dc5;
  for (let index = from; index < content.length; index++)
    hash = Math.imul(hash ^ content.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

const CHUNK_LENGTH = 64 * 1024;

/** Writes `{name: [items]}` as the client reads it, so that a large batch never stands whole in a Worker's memory. */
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
