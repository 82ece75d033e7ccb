import { useEffect, useRef } from "preact/hooks";
import { CloudflareLimit, type Failure, routeName } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { useAnswer } from "../../lib/use-answer.ts";
import type { ParsedForm } from "../../ui/form/question.ts";
import { refusalsByQuestion } from "../../ui/form/refusals.ts";
import type { Batch } from "./batch.ts";
import { type Notice, noticeFor } from "./notice.ts";
import { keyOf, type PrebuiltAnswer } from "./prebuilt.ts";

const FIRST_RETRY_MS = 4000;
const LONGEST_RETRY_MS = 60_000;
const RETRY_AFTER_CLOUDFLARE_LIMIT_MS = 600_000;

interface Options<Answer> {
  readonly site: Site;
  readonly form: ParsedForm;
  readonly hasPaused: boolean;
  /** There is no batch while the form is incomplete. */
  readonly batch?: Batch<Answer>;
  readonly delayMs: number;
  readonly example?: PrebuiltAnswer<Answer>;
}

interface Outcome<Answer> {
  readonly answered?: Answer;
  readonly failure?: Failure;
  /** What to mark on the form, by question name. */
  readonly errors: Record<string, string>;
  /** What to say while there is no answer. */
  readonly notice: Notice;
  /** True when typing has paused and no answer is on its way. */
  readonly isBlocked: boolean;
}

/** Sends one batch for each settled change. It retries a failure by itself, as a connection can return unannounced. */
export function useQuote<Answer>({ site, form, hasPaused, batch, delayMs, example }: Options<Answer>): Outcome<Answer> {
  const key = batch ? keyOf(batch) : null;
  const isPrebuilt = key === example?.key;
  const requests = batch?.requests.map(({ route, input }) => ({ route: routeName(route), input }));
  const { answer, failure, retry } = useAnswer(
    isPrebuilt ? null : key,
    site.lang,
    async (call) => batch?.read((await call("batch", { requests })).responses),
    delayMs,
  );
  const wait = useRef(FIRST_RETRY_MS);
  if (answer) wait.current = FIRST_RETRY_MS;
  useEffect(() => {
    if (!failure || failure.code === "invalid_input" || !navigator.onLine) return;
    const whenLimited = failure instanceof CloudflareLimit ? RETRY_AFTER_CLOUDFLARE_LIMIT_MS : LONGEST_RETRY_MS;
    const timer = setTimeout(retry, failure.code === "rate_limited" ? whenLimited : wait.current);
    wait.current = Math.min(2 * wait.current, LONGEST_RETRY_MS);
    return () => clearTimeout(timer);
  }, [failure]);

  const filledFrom = Object.assign({}, ...(batch?.requests.map((request) => request.filledFrom) ?? []));
  const errors = hasPaused ? { ...form.errors, ...refusalsByQuestion(failure, form.shown, site, filledFrom) } : {};
  return {
    answered: isPrebuilt ? example.answer : answer,
    failure,
    errors,
    notice: noticeFor(form, errors, failure, retry, site),
    isBlocked: hasPaused && (!batch || failure !== undefined),
  };
}
