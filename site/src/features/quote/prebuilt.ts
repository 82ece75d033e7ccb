import { attempt, type Engine, InputError } from "#engine";
import { Failure } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import type { Batch, QuoteAnswer } from "./batch.ts";

/** An example's answer, worked out at build time and carried in the page, so that showing it costs no request. */
export interface PrebuiltAnswer<Answer = QuoteAnswer> {
  readonly key: string;
  readonly answer: Answer;
}

export function keyOf({ requests }: Batch<unknown>): string {
  return JSON.stringify(requests);
}

/** Gives nothing when the insurer's plan or tables refuse the example. */
export function prebuild<Answer>(
  batch: Batch<Answer>,
  engine: Engine,
  { lang }: Site,
): PrebuiltAnswer<Answer> | undefined {
  const responses = batch.requests.map(({ route, input }) => {
    const body = attempt(() => engine.calculations[route].prepare({ ...input, lang }).run());
    return { status: body instanceof InputError ? 400 : 200, body };
  });
  try {
    return { key: keyOf(batch), answer: batch.read(responses) };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
}
