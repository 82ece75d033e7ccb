import { HonoBase } from "hono/hono-base";
import { routePath } from "hono/route";
import { PatternRouter } from "hono/router/pattern-router";
import {
  type Answer,
  clockIn,
  type Engine,
  fault,
  findTable,
  isBlank,
  LIMITS,
  languageOf,
  noSuchTable,
  tableColumns,
  text,
  withNearest,
} from "../engine/index.ts";
import { batchReader, isLongBatch } from "./batch.ts";
import {
  asHeavy,
  assetAt,
  declined,
  type Environment,
  type Exchange,
  failed,
  onGet,
  onPost,
  type Respond,
  refused,
  requestLanguage,
} from "./exchange.ts";
import { leadRoute } from "./leads/route.ts";
import { MCP_PATH, mcpResponder } from "./mcp/server.ts";
import { problemOfError } from "./problem.ts";
import { issuer } from "./proposals/issue.ts";
import { checkRoute, proposalRoute } from "./proposals/routes.ts";
import { references } from "./references.ts";
import { type SentFields, takesGet } from "./request.ts";
import {
  type Cacheable,
  cacheable,
  fingerprint,
  preflight,
  streamedList,
  uncached,
  uncachedJson,
} from "./responses.ts";
import { columnsAsCsv, pricedCsv, withoutFormat } from "./spreadsheets.ts";
import { weigh } from "./work.ts";

const SEE_DOCUMENT = text("See /v1/openapi.json.", "Consultá /v1/openapi.json.");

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
    const { isHeavy, respond } = readMcp(c.req.raw, sent, (path) => assetAt(c, path));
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

  const issue = issuer(engine);
  app.post("/v1/proposal", onPost(proposalRoute(issue)));
  app.post("/v1/proposal-check", onPost(checkRoute(engine)));
  app.post("/v1/lead", onPost(leadRoute(engine, issue)));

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
      const document = await assetAt(c, "/v1/openapi.json");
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

function notFound(c: Exchange, paths: readonly string[]): Response {
  const { en, es } = withNearest(c.req.path, paths, SEE_DOCUMENT);
  return declined(c, 404, text(`There is no such route. ${en}`, `Esa ruta no existe. ${es}`));
}
