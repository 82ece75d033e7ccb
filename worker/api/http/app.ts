import { type Context, type Handler, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { plan, version } from "../../products/built.ts";
import { Refusal } from "../../products/refusal.ts";
import { type Language, type Text, text } from "../../products/text.ts";
import { answerBatch } from "../batch.ts";
import { type Calculation, langField } from "../calculation.ts";
import { record } from "../fields/structures.ts";
import { LIMITS } from "../limits.ts";
import { languageOf, plainProblem, problemOf } from "../problem.ts";
import { calculationsByName, takesGet } from "../registry.ts";
import { readWithRules } from "../rules.ts";
import { columnsAsCsv, tableColumns } from "../table-columns.ts";
import { listTables } from "../table-listing.ts";
import { type Cacheable, cacheableResponse } from "./caching.ts";
import { clientKey, isOverLimit, type RateLimiter, RETRY_AFTER_SECONDS } from "./rate-limit.ts";
import { fromBody, fromQuery, type Sent } from "./request-input.ts";
import { type HeaderMap, JSON_TYPE, preflight, problemResponse, uncachedJson } from "./responses.ts";

export interface Bindings {
  ASSETS?: { fetch(request: Request): Promise<Response> };
  REQUEST_LIMIT?: RateLimiter;
  HEAVY_LIMIT?: RateLimiter;
}
type Environment = { Bindings: Bindings; Variables: { sent: Sent } };
type RequestContext = Context<Environment>;

const NOT_FOUND = text(
  "There is no such route. See /v1/openapi.json.",
  "Esa ruta no existe. Consultá /v1/openapi.json.",
);
const TOO_MANY = text(
  `Too many requests from this address. Try again in ${RETRY_AFTER_SECONDS} seconds.`,
  `Demasiados pedidos desde esta dirección. Probá de nuevo en ${RETRY_AFTER_SECONDS} segundos.`,
);
const TOO_LARGE = text(
  "The body is over 1 MB. Send less at a time.",
  "El cuerpo supera 1 MB. Enviá menos datos por vez.",
);
const OUR_FAULT = text(
  "Something failed on our side. No figure was computed.",
  "Algo falló de nuestro lado. No se calculó ninguna cifra.",
);

export const app: Hono<Environment> = new Hono<Environment>();

const limitBody = bodyLimit({
  maxSize: LIMITS.bodyBytes,
  onError: () => {
    throw new Refusal([{ field: "", code: "too_large", message: TOO_LARGE }], 413);
  },
});

function requestLanguage(c: RequestContext): Language {
  return languageOf((c.get("sent") ?? fromQuery(c.req.url)).raw);
}

function decline(c: RequestContext, status: number, detail: Text, headers?: HeaderMap): Response {
  return problemResponse(plainProblem(status, detail, requestLanguage(c)), headers);
}

/** Answers at once for an exempt client, so that the common path awaits nothing. */
function limited(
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

type Answerer = (c: RequestContext, sent: Sent) => Response | Promise<Response>;

function onGet(answer: Answerer): Handler<Environment> {
  return (c) => limited(c, "REQUEST_LIMIT", () => answer(c, fromQuery(c.req.url)));
}

function onPost(answer: Answerer, limit: "REQUEST_LIMIT" | "HEAVY_LIMIT" = "REQUEST_LIMIT"): Handler<Environment> {
  return (c) =>
    limited(c, limit, async () => {
      const sent = fromBody(await c.req.text(), fromQuery(c.req.url));
      c.set("sent", sent);
      return answer(c, sent);
    });
}

function cached(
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

function calculate(calculation: Calculation): Answerer {
  return (c, sent) => {
    const job = calculation.prepare(sent.raw, sent.faults);
    const answer = (): Response => (c.req.method === "POST" ? uncachedJson(job.run()) : cached(c, sent, job.run()));
    return job.simulates ? limited(c, "HEAVY_LIMIT", answer) : answer();
  };
}

for (const [name, calculation] of calculationsByName) {
  if (takesGet(calculation)) app.get(`/v1/${name}`, onGet(calculate(calculation)));
  app.post(`/v1/${name}`, limitBody, onPost(calculate(calculation)));
}

app.post(
  "/v1/batch",
  limitBody,
  onPost((_, { raw, faults }) => uncachedJson(answerBatch(raw, faults)), "HEAVY_LIMIT"),
);

const languageOnly = record(langField);

function describing(describe: (language: Language) => object): Handler<Environment> {
  return onGet((c, sent) => cached(c, sent, describe(readWithRules(languageOnly, [], sent.raw, sent.faults).lang)));
}

app.get(
  "/v1/plan",
  describing(() => ({ version, ...plan })),
);
app.get("/v1/tables", describing(listTables));

app.get(
  "/v1/tables/:id",
  onGet((c, sent) => {
    const answer = tableColumns(c.req.param("id") ?? "", sent.raw, sent.faults);
    if (answer.input.format !== "csv") return cached(c, sent, answer);
    return cached(c, sent, answer, {
      body: columnsAsCsv(answer.rows, languageOf(answer.input)),
      contentType: "text/csv; charset=utf-8",
      extraHeaders: {
        "content-disposition": `attachment; filename="${answer.table}-${answer.input.sex}.csv"`,
      },
    });
  }),
);

// The document is made with the site, so that neither it nor its generator weighs on the Worker.
app.get(
  "/v1/openapi.json",
  onGet(async (c, sent) => {
    const document = await c.env?.ASSETS?.fetch(new Request(new URL("/v1/openapi.json", c.req.url)));
    return document?.ok ? cached(c, sent, {}, { body: await document.text() }) : decline(c, 404, NOT_FOUND);
  }),
);

app.notFound((c) => {
  if (c.req.method === "OPTIONS") return preflight(c.req.raw);
  const methods = ["GET", "POST"].filter((method) => app.router.match(method, c.req.path)[0].length > 0);
  if (methods.length === 0) {
    const isApi = /^\/v1(\/|$)/.test(c.req.path);
    return isApi || !c.env?.ASSETS ? decline(c, 404, NOT_FOUND) : c.env.ASSETS.fetch(c.req.raw);
  }
  const allow = [...methods.flatMap((method) => (method === "GET" ? ["GET", "HEAD"] : [method])), "OPTIONS"].join(", ");
  return decline(c, 405, text(`Use ${methods.join(" or ")}.`, `Usá ${methods.join(" o ")}.`), { allow });
});

app.onError((error, c) => {
  if (error instanceof Refusal) return problemResponse(problemOf(error, requestLanguage(c)));
  // Only where it happened: a message could quote an age, a date or an amount.
  console.error(
    error.name,
    error.stack
      ?.split("\n")
      .filter((line) => /^\s+at /.test(line))
      .join("\n"),
  );
  return decline(c, 500, OUR_FAULT);
});
