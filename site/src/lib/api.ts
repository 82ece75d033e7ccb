import { type Engine, type InputError, shiftPoint } from "../../../worker/engine/index.ts";

export type Route = keyof Engine["calculations"];
export type AnswerOf<R extends Route> = ReturnType<ReturnType<Engine["calculations"][R]["prepare"]>["run"]>;
export type Input = Record<string, unknown>;
export type BatchResponse = { status: number; body: object };
export type Call = <R extends Route | "batch">(
  route: R,
  input: Input,
) => Promise<R extends Route ? AnswerOf<R> : { responses: BatchResponse[] }>;

const TIMEOUT_MS = 20_000;

/** Why there is no answer: the input was refused, or trying again may help. */
export class Failure extends Error {
  readonly code: "invalid_input" | "rate_limited" | "unavailable";
  readonly errors: InputError["errors"];

  constructor(code: Failure["code"], errors: InputError["errors"] = []) {
    super(code);
    this.code = code;
    this.errors = errors;
  }
}

/** A 429 from Cloudflare and not from the API. When the day's requests are spent, it lasts for hours. */
export class Capped extends Failure {
  constructor() {
    super("rate_limited");
  }
}

export function failureOf({ errors }: { errors?: InputError["errors"] }): Failure {
  return errors?.length ? new Failure("invalid_input", errors) : new Failure("unavailable");
}

export function routeName(route: Route | "batch"): string {
  return route.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Always a POST, so that no age or amount is in a URL. */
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
          : new Capped();
      const body = await response.json();
      if (response.ok) return body;
      throw failureOf(body);
    } finally {
      clearTimeout(timer);
    }
  };
}

/** A rate as the API writes it back: a fraction, or from 100% on a percentage. */
export function fractionOf(rate: unknown): number {
  return typeof rate === "string" ? shiftPoint(rate.replace("%", ""), -2) : Number(rate ?? 0);
}
