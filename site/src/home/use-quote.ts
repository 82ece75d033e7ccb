import { useEffect, useRef } from "preact/hooks";
import { Capped, type Failure } from "../lib/api.ts";
import { useAnswer } from "../lib/use-answer.ts";
import type { Answered, Asking } from "./ask.ts";

const FIRST_RETRY_MS = 4000;
const LONGEST_RETRY_MS = 60_000;
const CAPPED_RETRY_MS = 600_000;

/** An answer that came with the page. */
export interface Known<Read = Answered> {
  readonly key: string;
  readonly answered: Read;
}

export function keyOf({ requests }: Asking<unknown>): string {
  return JSON.stringify(requests);
}

/** One request for each settled change. A connection can return without the browser saying so, so failures are retried too. */
export function useQuote<Read>(
  asking: Asking<Read> | undefined,
  lang: string,
  delayMs: number,
  known?: Known<Read>,
): { answered?: Read; failure?: Failure; retry(): void } {
  const key = asking ? keyOf(asking) : null;
  const isKnown = key === known?.key;
  const { answer, failure, retry } = useAnswer(
    isKnown ? null : key,
    lang,
    async (call) => asking?.read((await call("batch", { requests: asking.requests })).responses),
    delayMs,
  );
  const wait = useRef(FIRST_RETRY_MS);
  if (answer) wait.current = FIRST_RETRY_MS;
  useEffect(() => {
    if (!failure || failure.code === "invalid_input" || !navigator.onLine) return;
    const limited = failure instanceof Capped ? CAPPED_RETRY_MS : LONGEST_RETRY_MS;
    const timer = setTimeout(retry, failure.code === "rate_limited" ? limited : wait.current);
    wait.current = Math.min(2 * wait.current, LONGEST_RETRY_MS);
    return () => clearTimeout(timer);
  }, [failure]);
  return { answered: isKnown ? known.answered : answer, failure, retry };
}
