import type { Fetcher, RateLimit } from "@cloudflare/workers-types";
import type { Handler, Context as HonoContext } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HonoBase } from "hono/hono-base";
import { routePath } from "hono/route";
import { RegExpRouter } from "hono/router/reg-exp-router";
import {
  type Answer,
  clockIn,
  columnsAsCsv,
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
} from "../engine/index.ts";
import { batchReader, isLongBatch } from "./batch.ts";
import { plainProblem, problemOf, problemOfError } from "./problem.ts";
import { isOverLimit, type REQUESTS_A_MINUTE, tooManyRequests } from "./rate-limit.ts";
import { references } from "./references.ts";
import { fromBody, fromQuery, hasManyValues, type SentFields, takesGet } from "./request.ts";
import {
  type Cacheable,
  cacheable,
  fingerprint,
  preflight,
  problemResponse,
  streamedList,
  uncachedJson,
} from "./responses.ts";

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

const NOT_FOUND = text(
  "There is no such route. See /v1/openapi.json.",
  "Esa ruta no existe. Consultá /v1/openapi.json.",
);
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
  // Hono's default would bundle two more routers, which these routes never need.
  const app = new HonoBase<Environment>({ router: new RegExpRouter() });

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
      const job = calculation.prepare(sent.raw, sent.faults);
      const answer = (): Response => (c.req.method === "POST" ? uncachedJson(job.run()) : cached(c, sent, job.run()));
      return job.simulates || job.cost > LIMITS.ordinaryWork ? asHeavy(c, answer) : answer();
    };
    if (takesGet(calculation)) app.get(`/v1/${name}`, onGet(calculate));
    app.post(`/v1/${name}`, onPost(calculate));
  }

  const readBatch = batchReader(engine);
  const answerBatch: Respond = (c, { raw, faults }) => {
    if (isLongBatch(raw)) return asHeavy(c, () => streamedList("responses", readBatch(raw, faults).responses));
    const { cost, responses } = readBatch(raw, faults);
    return cost > LIMITS.ordinaryWork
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
      return cached(c, sent, answer, {
        body: columnsAsCsv(answer.rows, languageOf(answer.input)),
        contentType: "text/csv; charset=utf-8",
        headers: { "content-disposition": `attachment; filename="${answer.table}-${answer.input.sex}.csv"` },
      });
    }),
  );

  // The OpenAPI document is built with the site, which keeps it and its generator out of the Worker's bundle.
  app.get(
    "/v1/openapi.json",
    onGet(async (c) => {
      const document = await c.env?.ASSETS?.fetch(new URL("/v1/openapi.json", c.req.url).href);
      if (!document?.ok) return declined(c, 404, NOT_FOUND);
      const body = await document.text();
      return cacheable(c.req.raw, { body, version: `${version}-${fingerprint(body)}` });
    }),
  );

  app.notFound((c) => {
    if (c.req.method === "OPTIONS") return preflight(c.req.raw);
    const methods = ["GET", "POST"].filter((method) => app.router.match(method, c.req.path)[0].length > 0);
    if (methods.length === 0) {
      const isApi = /^\/v1(\/|$)/.test(c.req.path);
      // The casts are needed because Cloudflare has its own types for the standard Request and Response.
      return isApi || !c.env?.ASSETS ? declined(c, 404, NOT_FOUND) : (c.env.ASSETS.fetch(c.req.raw as never) as never);
    }
    const allow = [...methods.flatMap((method) => (method === "GET" ? ["GET", "HEAD"] : [method])), "OPTIONS"].join(
      ", ",
    );
    return declined(c, 405, text(`Use ${methods.join(" or ")}.`, `Usá ${methods.join(" o ")}.`), { allow });
  });
  return app.onError((error, c) => problemResponse(problemOfError(error, requestLanguage(c), routePath(c))));
}

const limitBody = bodyLimit({
  maxSize: LIMITS.bodyBytes,
  onError: (c) => refused(c, 413, fault("", "too_large", TOO_LARGE)),
});

/** Gives the body's text, or the refusal of one that is too large or that stops arriving. */
async function bodyOf(c: Exchange): Promise<string | Response> {
  try {
    return (await limitBody(c, async () => {})) ?? (await c.req.text());
  } catch {
    return refused(c, 400, fault("", "invalid", CUT_OFF));
  }
}

function onGet(respond: Respond): Handler<Environment> {
  return (c) => within(c, "REQUEST_LIMIT", () => respond(c, fromQuery(c.req.url)));
}

function onPost(respond: Respond): Handler<Environment> {
  return (c) =>
    within(c, "REQUEST_LIMIT", async () => {
      const body = await bodyOf(c);
      if (typeof body !== "string") return body;
      const answer = (): ReturnType<Respond> => {
        const sent = fromBody(body, fromQuery(c.req.url));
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
  return within(c, "HEAVY_LIMIT", answer);
}

async function within(c: Exchange, limit: Limit, answer: () => ReturnType<Respond>): Promise<Response> {
  return (await isOverLimit(c.req.raw, c.env?.[limit])) ? tooManyRequests(requestLanguage(c)) : answer();
}

function requestLanguage(c: Exchange): Language {
  return languageOf((c.get("sent") ?? fromQuery(c.req.url)).raw);
}

function declined(c: Exchange, status: number, detail: Text, headers?: Record<string, string>): Response {
  return problemResponse(plainProblem(status, detail, requestLanguage(c)), headers);
}

function refused(c: Exchange, status: number, found: Fault): Response {
  return problemResponse(problemOf(new InputError([found]), requestLanguage(c), status));
}
