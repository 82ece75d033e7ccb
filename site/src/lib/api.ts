import { type AnswerOf, type CalculationName, type InputError, shiftPoint } from "#engine";

export type Input = Record<string, unknown>;
export type BatchResponse = { status: number; body: object };
export type Call = <R extends CalculationName | "batch">(
  route: R,
  input: Input,
) => Promise<R extends CalculationName ? AnswerOf<R> : { responses: BatchResponse[] }>;

const TIMEOUT_MS = 20_000;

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

export function failureOf({ errors }: { errors?: InputError["errors"] }): Failure {
  return errors?.length ? new Failure("invalid_input", errors) : new Failure("unavailable");
}

export function routeName(route: CalculationName | "batch"): string {
  return route.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Makes the one function by which pages call a calculation. It always POSTs, so that no age or amount is in a URL. */
export function caller(lang: string, cancelled: AbortSignal): Call {
  return async (route, input) => {
    const request = new AbortController();
    const abort = (): void => request.abort();
    const timer = setTimeout(abort, TIMEOUT_MS);
    cancelled.addEventListener("abort", abort);
    try {
      const response = await fetch(`/v1/${routeName(route)}`, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ ...input, lang }),
        signal: request.signal,
      });
      if (response.status === 429)
        throw response.headers.get("content-type")?.includes("problem+json")
          ? new Failure("rate_limited")
          : new CloudflareLimit();
      const body = await response.json();
      if (response.ok) return body;
      throw failureOf(body);
    } finally {
      clearTimeout(timer);
    }
  };
}

/** Makes the same function for the build, where the engine responds in place of the API. */
export function callerOf(respond: (route: string, input: Input, lang: string) => BatchResponse, lang: string): Call {
  return async (route, input) => {
    const { status, body } = respond(routeName(route), input, lang);
    if (status !== 200) throw failureOf(body);
    return body as never;
  };
}

/** Reads a rate in the API's notation, which is a fraction or a text such as "150%". */
export function fractionOf(rate: unknown): number {
  return typeof rate === "string" ? shiftPoint(rate.replace("%", ""), -2) : Number(rate ?? 0);
}

export function percentText(fraction: number): string {
  return `${Number((fraction * 100).toPrecision(12))}%`;
}
