import type { AnswerOf, CalculationName, InputError } from "#engine";

export type Input = Record<string, unknown>;
export type BatchResponse = { status: number; body: object };
export type Respond = (route: string, input: Input, lang: string) => BatchResponse;
export type Call = <R extends CalculationName | "batch">(
  route: R,
  input: Input,
) => Promise<R extends CalculationName ? AnswerOf<R> : { responses: BatchResponse[] }>;

export const TIMEOUT_MS = 20_000;

/** Says why there is no answer. Unless the input was refused, trying again may help. */
export class Failure extends Error {
  readonly code: "invalid_input" | "rate_limited" | "unavailable";
  readonly errors: InputError["errors"];

  constructor(code: Failure["code"], errors: InputError["errors"] = []) {
    super(code);
    this.code = code;
    this.errors = errors;
  }
}

/** Cloudflare itself answered 429. If the day's free requests are spent, that lasts for hours. */
export class CloudflareLimit extends Failure {
  constructor() {
    super("rate_limited");
  }
}

/** A deployment has changed the plans, the tables or the engine since this page was opened. */
export class Outdated extends Failure {
  constructor() {
    super("unavailable");
  }
}

/** Our own code threw, so the connection is not to blame. */
export class Broken extends Failure {
  constructor() {
    super("unavailable");
  }
}

export function failureOf({ errors }: { errors?: InputError["errors"] }): Failure {
  return errors?.length ? new Failure("invalid_input", errors) : new Failure("unavailable");
}

export function routeName(route: CalculationName | "batch"): string {
  return route.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export function bodyOf<Body>({ status, body }: BatchResponse): Body {
  if (status !== 200) throw failureOf(body);
  return body as Body;
}

type Versioned = { version?: string; responses?: { body: Versioned }[] };

/** Asks the API. It always POSTs, so that no age or amount is in a URL. */
export async function post(route: string, input: Input, cancelled?: AbortSignal): Promise<Versioned> {
  const request = new AbortController();
  const abort = (): void => request.abort();
  const timer = setTimeout(abort, TIMEOUT_MS);
  cancelled?.addEventListener("abort", abort);
  try {
    const response = await fetch(`/v1/${route}`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(input),
      signal: request.signal,
    });
    if (response.status === 429)
      throw response.headers.get("content-type")?.includes("problem+json")
        ? new Failure("rate_limited")
        : new CloudflareLimit();
    return bodyOf({ status: response.status, body: await response.json() });
  } catch (error) {
    throw error instanceof Failure ? error : new Failure("unavailable");
  } finally {
    clearTimeout(timer);
  }
}

/** Makes the function by which the build calls a calculation, to work out a page's example. */
export function callerOf(respond: Respond, lang: string): Call {
  return async (route, input) => bodyOf(respond(routeName(route), input, lang));
}
