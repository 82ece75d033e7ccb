import type { Fetcher, RateLimit } from "@cloudflare/workers-types";
import type { Handler, Context as HonoContext } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HonoBase } from "hono/hono-base";
import { routePath } from "hono/route";
import { PatternRouter } from "hono/router/pattern-router";
import {
  type Answer,
  clockIn,
  type Engine,
  type Fault,
  fault,
  findTable,
  InputError,
  isBlank,
  type Language,
  LIMITS,
  languageOf,
  noSuchTable,
  type Text,
  tableColumns,
  text,
  withNearest,
} from "../engine/index.ts";
import { REPEATABLE_SETTINGS } from "../files/rows/index.ts";
import { batchReader, isLongBatch } from "./batch.ts";
import { asRpcError } from "./mcp/rpc-error.ts";
import { MCP_PATH, mcpResponder } from "./mcp/server.ts";
import { type Problem, plainProblem, problemOf, problemOfError } from "./problem.ts";
import { isOverLimit, type REQUESTS_A_MINUTE, RETRY_AFTER_SECONDS, TOO_MANY } from "./rate-limit.ts";
import { references } from "./references.ts";
import { fromBody, fromQuery, hasManyValues, NotJson, type SentFields, takesGet } from "./request.ts";
import {
  type Cacheable,
  cacheable,
  fingerprint,
  preflight,
  streamedList,
  uncached,
  uncachedJson,
} from "./responses.ts";
import { columnsAsCsv, isCsv, pricedCsv, withoutFormat } from "./spreadsheets.ts";
import { weigh } from "./work.ts";

/** wrangler.toml declares these. They are optional because `vitalicia serve` has no rate limits. */
interface Bindings {
  ASSETS?: Fetcher;
  REQUEST_LIMIT?: RateLimit;
  HEAVY_LIMIT?: RateLimit;
}
type Environment = { Bindings: Bindings; Variables: { sent: SentFields; isHeavy: boolean } };
type Limit = keyof typeof REQUESTS_A_MINUTE;
type Exchange = HonoContext<Environment>;
type Respond = (c: Exchange, sent: SentFields) => Response | Promise<Response>;

const SEE_DOCUMENT = text("See /v1/openapi.json.", "Consultá /v1/openapi.json.");
const TOO_LARGE = text(
  "The body is over 1 MB. Send less at a time.",
  "El cuerpo supera 1 MB. Enviá menos datos por vez.",
);

const CUT_OFF = text(
  "The body stopped arriving before its end. Send it again.",
  "El cuerpo dejó de llegar antes de terminar. Envialo de nuevo.",
);

export function createApp(engine: Engine): HonoBase<Environment> {
  const { version, plans, routes, contextOf } = engine;
  // This is the smallest of Hono's routers, and these few routes need no more.
  const app = new HonoBase<Environment>({ router: new PatternRouter() });

  const cached = (c: Exchange, sent: SentFields, answer: Partial<Answer>, format?: Partial<Cacheable>): Response => {
    const { date, birthDate, survivorBirthDate } = answer.input ?? {};
    return cacheable(c.req.raw, {
      body: format?.body ?? JSON.stringify(answer),
      version,
      isPrivate: Boolean(birthDate || survivorBirthDate),
      today: date && isBlank(sent.raw.date) ? { day: String(date), clock: clockIn(plans[0].timeZone) } : undefined,
      ...format,
    });
  };

  for (const [name, calculation] of routes) {
    const calculate: Respond = (c, sent) => {
      const { raw, faults, write } = withoutFormat(calculation, sent);
      const job = calculation.prepare(raw, faults);
      const { isHeavy } = weigh(calculation, job, raw);
      const respond = (): Response => {
        const answer = job.run();
        if (c.req.method !== "POST") return cached(c, sent, answer, write?.(answer));
        return write ? uncached(write(answer)) : uncachedJson(answer);
      };
      return isHeavy ? asHeavy(c, respond) : respond();
    };
    if (takesGet(calculation)) app.get(`/v1/${name}`, onGet(calculate));
    app.post(
      `/v1/${name}`,
      onPost(calculate, (body, query) => uncached(pricedCsv(calculation, body, query, contextOf))),
    );
  }

  const readMcp = mcpResponder(engine);
  const answerMcp: Respond = (c, sent) => {
    const { isHeavy, respond } = readMcp(
      c.req.raw,
      sent,
      async (path) => c.env?.ASSETS?.fetch(new URL(path, c.req.url).href) as never,
    );
    return isHeavy ? asHeavy(c, respond) : respond();
  };
  app.post(MCP_PATH, onPost(answerMcp));

  const readBatch = batchReader(engine, LIMITS.work);
  const answerBatch: Respond = (c, { raw, faults }) => {
    if (isLongBatch(raw)) return asHeavy(c, () => streamedList("responses", readBatch(raw, faults).responses));
    const { work, responses } = readBatch(raw, faults);
    return work > LIMITS.ordinaryWork
      ? asHeavy(c, () => streamedList("responses", responses))
      : uncachedJson({ responses: [...responses] });
  };
  app.post("/v1/batch", onPost(answerBatch));

  for (const [name, describe] of Object.entries(references(engine)))
    app.get(
      `/v1/${name}`,
      onGet((c, sent) => cached(c, sent, describe(sent.raw, sent.faults))),
    );

  app.get(
    "/v1/tables/:id",
    onGet((c, sent) => {
      const id = c.req.param("id") ?? "";
      const { tables } = contextOf(sent.raw);
      const table = findTable(id, tables);
      if (!table) return refused(c, 404, fault("id", "invalid", noSuchTable(id, tables)));
      const answer = tableColumns(engine, table, sent.raw, sent.faults);
      if (answer.input.format !== "csv") return cached(c, sent, answer);
      const name = [answer.table, answer.input.sex, !isBlank(sent.raw.plan) && answer.input.plan]
        .filter(Boolean)
        .join("-");
      return cached(c, sent, answer, columnsAsCsv(name, answer.rows, languageOf(answer.input)));
    }),
  );

  // The OpenAPI document is built with the site, which keeps it and its generator out of the Worker's bundle.
  app.get(
    "/v1/openapi.json",
    onGet(async (c) => {
      const document = await c.env?.ASSETS?.fetch(new URL("/v1/openapi.json", c.req.url).href);
      if (!document?.ok) return notFound(c, []);
      const body = await document.text();
      return cacheable(c.req.raw, { body, version: `${version}-${fingerprint(body)}` });
    }),
  );

  app.notFound((c) => {
    if (c.req.method === "OPTIONS") return preflight(c.req.raw);
    const methods = ["GET", "POST"].filter((method) => app.router.match(method, c.req.path)[0].length > 0);
    if (methods.length === 0) {
      const isApi = /^\/v1(\/|$)/.test(c.req.path);
      const paths = app.routes.map(({ path }) => path);
      // The casts are needed because Cloudflare has its own types for the standard Request and Response.
      return isApi || !c.env?.ASSETS ? notFound(c, paths) : (c.env.ASSETS.fetch(c.req.raw as never) as never);
    }
    const allow = [...methods.flatMap((method) => (method === "GET" ? ["GET", "HEAD"] : [method])), "OPTIONS"].join(
      ", ",
    );
    return declined(c, 405, text(`Use ${methods.join(" or ")}.`, `Usá ${methods.join(" o ")}.`), { allow });
  });
  return app.onError((error, c) => failed(c, problemOfError(error, requestLanguage(c), routePath(c)), {}, error));
}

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

function onGet(respond: Respond): Handler<Environment> {
  return (c) => underLimit(c, "REQUEST_LIMIT", () => respond(c, fromQuery(c.req.url)));
}

const decoder = new TextDecoder();

/** `respondToRows` is given for a route that also takes CSV. Rows always count against the tighter rate limit. */
function onPost(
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
function asHeavy(c: Exchange, answer: () => ReturnType<Respond>): ReturnType<Respond> {
  if (c.get("isHeavy")) return answer();
  c.set("isHeavy", true);
  return underLimit(c, "HEAVY_LIMIT", answer);
}

async function underLimit(c: Exchange, limit: Limit, answer: () => ReturnType<Respond>): Promise<Response> {
  if (!(await isOverLimit(c.req.raw, c.env?.[limit]))) return answer();
  return declined(c, 429, TOO_MANY, { "retry-after": String(RETRY_AFTER_SECONDS) });
}

function requestLanguage(c: Exchange): Language {
  return languageOf((c.get("sent") ?? fromQuery(c.req.url)).raw);
}

function notFound(c: Exchange, paths: readonly string[]): Response {
  const { en, es } = withNearest(c.req.path, paths, SEE_DOCUMENT);
  return declined(c, 404, text(`There is no such route. ${en}`, `Esa ruta no existe. ${es}`));
}

function declined(c: Exchange, status: number, detail: Text, headers?: Record<string, string>): Response {
  return failed(c, plainProblem(status, detail, requestLanguage(c)), headers);
}

function refused(c: Exchange, status: number, found: Fault): Response {
  return failed(c, problemOf(new InputError([found]), requestLanguage(c), status));
}

function failed(c: Exchange, problem: Problem, headers?: Record<string, string>, cause?: Error): Response {
  if (c.req.path !== MCP_PATH)
    return uncachedJson(problem, problem.status, { "content-type": "application/problem+json", ...headers });
  return uncachedJson(asRpcError(problem, c.get("sent")?.raw, cause instanceof NotJson), problem.status, headers);
}
