import type { Context, Handler, MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import { Refusal } from "../../products/refusal.ts";
import { type Language, type Text, text } from "../../products/text.ts";
import { LIMITS } from "../limits.ts";
import { languageOf, plainProblem } from "../problem.ts";
import { type Cacheable, cacheableResponse } from "./caching.ts";
import { clientKey, isOverLimit, type RateLimiter, RETRY_AFTER_SECONDS } from "./rate-limit.ts";
import { fromBody, fromQuery, type Sent } from "./request-input.ts";
import { type HeaderMap, JSON_TYPE, problemResponse } from "./responses.ts";

export interface Bindings {
  ASSETS?: { fetch(request: Request): Promise<Response> };
  REQUEST_LIMIT?: RateLimiter;
  HEAVY_LIMIT?: RateLimiter;
}
export type Environment = { Bindings: Bindings; Variables: { sent: Sent } };
type RequestContext = Context<Environment>;

const TOO_MANY = text(
  `Too many requests from this address. Try again in ${RETRY_AFTER_SECONDS} seconds.`,
  `Demasiados pedidos desde esta dirección. Probá de nuevo en ${RETRY_AFTER_SECONDS} segundos.`,
);
const TOO_LARGE = text(
  "The body is over 1 MB. Send less at a time.",
  "El cuerpo supera 1 MB. Enviá menos datos por vez.",
);

export const limitBody: MiddlewareHandler = bodyLimit({
  maxSize: LIMITS.bodyBytes,
  onError: () => {
    throw new Refusal([{ field: "", code: "too_large", message: TOO_LARGE }], 413);
  },
});

export function requestLanguage(c: RequestContext): Language {
  return languageOf((c.get("sent") ?? fromQuery(c.req.url)).raw);
}

export function decline(c: RequestContext, status: number, detail: Text, headers?: HeaderMap): Response {
  return problemResponse(plainProblem(status, detail, requestLanguage(c)), headers);
}

/** Answers at once for an exempt client, so that the common path awaits nothing. */
export function limited(
  c: RequestContext,
  limit: "REQUEST_LIMIT" | "HEAVY_LIMIT",
  answer: () => Response | Promise<Response>,
): Response | Promise<Response> {
  const key = clientKey(c.req.raw);
  if (key === undefined) return answer();
  return isOverLimit(c.env?.[limit], key).then((isOver) =>
    isOver
      ? decline(c, 429, TOO_MANY, {
          "retry-after": String(RETRY_AFTER_SECONDS),
        })
      : answer(),
  );
}

export type Answerer = (c: RequestContext, sent: Sent) => Response | Promise<Response>;

export function onGet(answer: Answerer): Handler<Environment> {
  return (c) => limited(c, "REQUEST_LIMIT", () => answer(c, fromQuery(c.req.url)));
}

export function onPost(
  answer: Answerer,
  limit: "REQUEST_LIMIT" | "HEAVY_LIMIT" = "REQUEST_LIMIT",
): Handler<Environment> {
  return (c) =>
    limited(c, limit, async () => {
      const sent = fromBody(await c.req.text(), fromQuery(c.req.url));
      c.set("sent", sent);
      return answer(c, sent);
    });
}

export function cached(
  c: RequestContext,
  sent: Sent,
  body: { input?: Record<string, unknown> } & object,
  format?: Partial<Cacheable>,
): Response {
  return cacheableResponse(c.req.raw, sent.raw, {
    body: format?.body ?? JSON.stringify(body),
    contentType: JSON_TYPE,
    input: body.input,
    ...format,
  });
}
