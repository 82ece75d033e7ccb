import { useEffect, useRef } from "preact/hooks";
import type { Failure } from "../lib/api.ts";
import { useAnswer } from "../lib/use-answer.ts";
import type { Answered, Asking } from "./ask.ts";

/** Long enough to skip a slider's steps, and short enough to feel live. */
const SETTLE_MS = 120;
const FIRST_RETRY_MS = 4000;
const LONGEST_RETRY_MS = 60_000;

/** An answer that came with the page. */
export interface Known {
  readonly key: string;
  readonly answered: Answered;
}

export function keyOf({ requests }: Asking): string {
  return JSON.stringify(requests);
}

/** One request for each settled change. A connection can return without the browser saying so, so failures are retried too. */
export function useQuote(
  asking: Asking | undefined,
  lang: string,
  isTyping: boolean,
  known?: Known,
): { answered?: Answered; failure?: Failure; retry(): void } {
  const key = asking ? keyOf(asking) : null;
  const isKnown = key === known?.key;
  const { answer, failure, retry } = useAnswer(
    isKnown ? null : key,
    lang,
    async (call) => asking?.read((await call("batch", { requests: asking.requests })).responses),
    isTyping ? SETTLE_MS : 0,
  );
  const wait = useRef(FIRST_RETRY_MS);
  if (answer) wait.current = FIRST_RETRY_MS;
  useEffect(() => {
    if (!failure || failure.code === "invalid_input" || !navigator.onLine) return;
    const timer = setTimeout(retry, failure.code === "rate_limited" ? LONGEST_RETRY_MS : wait.current);
    wait.current = Math.min(2 * wait.current, LONGEST_RETRY_MS);
    return () => clearTimeout(timer);
  }, [failure]);
  return { answered: isKnown ? known.answered : answer, failure, retry };
}
