import type { Fetcher, RateLimit } from "@cloudflare/workers-types";
import type { Handler, Context as HonoContext } from "hono";
import { bodyLimit } from "hono/body-limit";
import { type Fault, fault, InputError, type Language, LIMITS, languageOf, type Text, text } from "../engine/index.ts";
import { REPEATABLE_SETTINGS } from "../files/rows/index.ts";
import { asRpcError } from "./mcp/rpc-error.ts";
import { MCP_PATH } from "./mcp/server.ts";
import { type Problem, plainProblem, problemOf } from "./problem.ts";
import { isOverLimit, type REQUESTS_A_MINUTE, RETRY_AFTER_SECONDS, TOO_MANY } from "./rate-limit.ts";
import { fromBody, fromQuery, hasManyValues, NotJson, type SentFields } from "./request.ts";
import { uncachedJson } from "./responses.ts";
import { isCsv } from "./spreadsheets.ts";

// Every route reads its request, counts it against the rate limits, and refuses it through this file.

/** docs/proposals.md explains these. A route answers 503 while it lacks one that it needs. */
export interface Secrets {
  VITALICIA_PROPOSAL_KEY?: string;
  VITALICIA_LEADS_URL?: string;
  VITALICIA_LEADS_SECRET?: string;
}

type Limit = keyof typeof REQUESTS_A_MINUTE;
/** wrangler.toml declares the assets and the limits. They are optional because `vitalicia serve` has no rate limits. */
type Bindings = Secrets & { ASSETS?: Fetcher } & Partial<Record<Limit, RateLimit>>;
export type Environment = { Bindings: Bindings; Variables: { sent: SentFields; isHeavy: boolean } };
export type Exchange = HonoContext<Environment>;
export type Respond = (c: Exchange, sent: SentFields) => Response | Promise<Response>;

const TOO_LARGE = text(
  "The body is over 1 MB. Send less at a time.",
  "El cuerpo supera 1 MB. Enviá menos datos por vez.",
);

const CUT_OFF = text(
  "The body stopped arriving before its end. Send it again.",
  "El cuerpo dejó de llegar antes de terminar. Envialo de nuevo.",
);

const limitBody = bodyLimit({
  maxSize: LIMITS.bodyBytes,
  onError: (c) => refused(c, 413, fault("", "too_large", TOO_LARGE)),
});

/** Gives the body, or the refusal of one that is too large or that stops arriving. */
async function bodyOf(c: Exchange): Promise<Uint8Array | Response> {
  try {
    return (await limitBody(c, async () => {})) ?? new Uint8Array(await c.req.arrayBuffer());
  } catch {
    return refused(c, 400, fault("", "invalid", CUT_OFF));
  }
}

export function onGet(respond: Respond): Handler<Environment> {
  return (c) => underLimit(c, "REQUEST_LIMIT", () => respond(c, fromQuery(c.req.url)));
}

const decoder = new TextDecoder();

/** `respondToRows` is given for a route that also takes CSV. Rows always count against the tighter rate limit. */
export function onPost(
  respond: Respond,
  respondToRows?: (body: Uint8Array, query: SentFields) => Response,
): Handler<Environment> {
  return (c) =>
    underLimit(c, "REQUEST_LIMIT", async () => {
      const bytes = await bodyOf(c);
      if (!(bytes instanceof Uint8Array)) return bytes;
      if (respondToRows && isCsv(c.req.header("content-type"), bytes))
        return asHeavy(c, () => respondToRows(bytes, fromQuery(c.req.url, REPEATABLE_SETTINGS)));
      const body = decoder.decode(bytes);
      const answer = (): ReturnType<Respond> => {
        // A query is no part of a JSON-RPC message, and some clients add one to the address.
        const sent = fromBody(body, fromQuery(c.req.path === MCP_PATH ? "" : c.req.url));
        c.set("sent", sent);
        return respond(c, sent);
      };
      return hasManyValues(body) ? asHeavy(c, answer) : answer();
    });
}

/** Counts a request against the tighter rate limit, once however many reasons there are. */
export function asHeavy(c: Exchange, answer: () => ReturnType<Respond>): ReturnType<Respond> {
  if (c.get("isHeavy")) return answer();
  c.set("isHeavy", true);
  return underLimit(c, "HEAVY_LIMIT", answer);
}

export async function underLimit(c: Exchange, limit: Limit, answer: () => ReturnType<Respond>): Promise<Response> {
  if (!(await isOverLimit(c.req.raw, c.env?.[limit]))) return answer();
  return declined(c, 429, TOO_MANY, { "retry-after": String(RETRY_AFTER_SECONDS) });
}

export function requestLanguage(c: Exchange): Language {
  return languageOf((c.get("sent") ?? fromQuery(c.req.url)).raw);
}

export function declined(c: Exchange, status: number, detail: Text, headers?: Record<string, string>): Response {
  return failed(c, plainProblem(status, detail, requestLanguage(c)), headers);
}

export function refused(c: Exchange, status: number, found: Fault): Response {
  return failed(c, problemOf(new InputError([found]), requestLanguage(c), status));
}

export function failed(c: Exchange, problem: Problem, headers?: Record<string, string>, cause?: Error): Response {
  if (c.req.path !== MCP_PATH)
    return uncachedJson(problem, problem.status, { "content-type": "application/problem+json", ...headers });
  return uncachedJson(asRpcError(problem, c.get("sent")?.raw, cause instanceof NotJson), problem.status, headers);
}

/** Fetches one of the site's built files. There is none where the Worker runs without a site. */
export async function assetAt(c: Exchange, path: string): Promise<Response | undefined> {
  // The cast is needed because Cloudflare has its own type for the standard Response.
  return c.env?.ASSETS?.fetch(new URL(path, c.req.url).href) as never;
}
