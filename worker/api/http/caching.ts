import { planClock, version } from "../../products/built.ts";
import { isBlank } from "../fields/field.ts";
import { type HeaderMap, headersFor } from "./responses.ts";

// Half the hour within which a new plan must reach users, so two caches in a row still meet it.
const MAX_AGE = 1800;

export interface Cacheable {
  readonly body: string;
  readonly contentType: string;
  /** The answer's resolved input, when it has one. */
  readonly input?: Record<string, unknown>;
  readonly extraHeaders?: HeaderMap;
}

/** A GET's answer depends only on the version, the URL and perhaps today, so its tag is made from those. */
export function cacheableResponse(request: Request, sent: Record<string, unknown>, answer: Cacheable): Response {
  const { input = {} } = answer;
  const today = isBlank(sent.date) ? input.date : undefined;
  const audience = input.birthDate || input.survivorBirthDate ? "private" : "public";
  const maxAge = today ? secondsLeftOf(today) : MAX_AGE;
  const headers = Object.assign(headersFor(answer.contentType, `${audience}, max-age=${maxAge}`), answer.extraHeaders);
  const tag = `"${version}-${fingerprint(request.url)}${today ? `-${today}` : ""}"`;
  headers.etag = tag;
  const held = request.headers.get("if-none-match");
  return held !== null && (held === "*" || held.includes(tag))
    ? new Response(null, { status: 304, headers })
    : new Response(answer.body, { headers });
}

function secondsLeftOf(day: unknown): number {
  return day === planClock.today() ? Math.min(MAX_AGE, planClock.secondsLeftToday()) : 0;
}

/** FNV-1a, of the path and query. */
function fingerprint(url: string): string {
  let hash = 0x811c9dc5;
  for (let index = url.indexOf("/v1/"); index < url.length; index++)
    hash = Math.imul(hash ^ url.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}
