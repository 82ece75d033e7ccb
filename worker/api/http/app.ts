import { type Handler, Hono } from "hono";
import { plan, version } from "../../products/built.ts";
import { type Language, text } from "../../products/text.ts";
import { batchResponses } from "../batch.ts";
import { type Calculation, langField } from "../calculation.ts";
import { record } from "../fields/structures.ts";
import { LIMITS } from "../limits.ts";
import { languageOf, problemOfError } from "../problem.ts";
import { calculationsByName, takesGet } from "../registry.ts";
import { readWithRules } from "../rules.ts";
import { columnsAsCsv, tableColumns } from "../table-columns.ts";
import { listTables } from "../table-listing.ts";
import {
  type Answerer,
  cached,
  decline,
  type Environment,
  limitBody,
  limited,
  onGet,
  onPost,
  requestLanguage,
} from "./handlers.ts";
import { preflight, problemResponse, streamedList, uncachedJson } from "./responses.ts";

const NOT_FOUND = text(
  "There is no such route. See /v1/openapi.json.",
  "Esa ruta no existe. Consultá /v1/openapi.json.",
);

export const app: Hono<Environment> = new Hono<Environment>();

function calculate(calculation: Calculation): Answerer {
  return (c, sent) => {
    const job = calculation.prepare(sent.raw, sent.faults);
    const answer = (): Response => (c.req.method === "POST" ? uncachedJson(job.run()) : cached(c, sent, job.run()));
    return job.simulates || job.work > LIMITS.ordinaryWork ? limited(c, "HEAVY_LIMIT", answer) : answer();
  };
}

for (const [name, calculation] of calculationsByName) {
  if (takesGet(calculation)) app.get(`/v1/${name}`, onGet(calculate(calculation)));
  app.post(`/v1/${name}`, limitBody, onPost(calculate(calculation)));
}

app.post(
  "/v1/batch",
  limitBody,
  onPost((_, { raw, faults }) => streamedList("responses", batchResponses(raw, faults)), "HEAVY_LIMIT"),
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

app.onError((error, c) => problemResponse(problemOfError(error, requestLanguage(c))));
