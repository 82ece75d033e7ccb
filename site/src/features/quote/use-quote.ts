import { useEffect, useRef } from "preact/hooks";
import { CloudflareLimit, type Failure, Outdated } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { type Prebuilt, useLiveAnswer } from "../../lib/use-answer.ts";
import { asActions } from "../../ui/form/fixes.ts";
import type { FormTexts, ParsedForm } from "../../ui/form/question.ts";
import { refusalsByQuestion } from "../../ui/form/refusals.ts";
import { type Trial, useFixes } from "../../ui/form/use-fixes.ts";
import { type Notice, noticeFor } from "../../ui/results/notice.ts";
import type { Batch, QuoteAnswer } from "./batch.ts";
import { prebuiltFigures, quoteFixes } from "./fixes.ts";
import { endingWhatIfs } from "./what-ifs/overlay.ts";

const FIRST_RETRY_MS = 4000;
const LONGEST_RETRY_MS = 60_000;
const RETRY_AFTER_CLOUDFLARE_LIMIT_MS = 600_000;

interface Options {
  readonly site: Site;
  readonly typed: FormTexts;
  readonly form: ParsedForm;
  readonly hasPaused: boolean;
  /** There is no batch while the form is incomplete. */
  readonly batch?: Batch;
  /** Reads the form as it would be with other texts, and makes the request for its figure. */
  withTexts(typed: FormTexts): { form: ParsedForm; batch?: Batch };
  readonly delayMs: number;
  readonly example?: Prebuilt<QuoteAnswer>;
  onChange(changes: FormTexts): void;
}

interface Outcome {
  readonly answered?: QuoteAnswer;
  readonly failure?: Failure;
  /** What to mark on the form, by question name. */
  readonly errors: Record<string, string>;
  /** What to say while there is no answer. */
  readonly notice: Notice;
  /** True when typing has paused and no answer is on its way. */
  readonly isBlocked: boolean;
}

/** Answers the case on show. It retries a failure by itself, as a connection can return unannounced. */
export function useQuote({ site, typed, form, hasPaused, batch, ...options }: Options): Outcome {
  const { answer, failure, retry } = useLiveAnswer(batch, site.lang, options.delayMs, options.example);
  const wait = useRef(FIRST_RETRY_MS);
  if (answer) wait.current = FIRST_RETRY_MS;
  useEffect(() => {
    if (!failure || failure.code === "invalid_input" || failure instanceof Outdated || !navigator.onLine) return;
    const whenLimited = failure instanceof CloudflareLimit ? RETRY_AFTER_CLOUDFLARE_LIMIT_MS : LONGEST_RETRY_MS;
    const timer = setTimeout(retry, failure.code === "rate_limited" ? whenLimited : wait.current);
    wait.current = Math.min(2 * wait.current, LONGEST_RETRY_MS);
    return () => clearTimeout(timer);
  }, [failure]);

  const refusals = refusalsByQuestion(failure, form.shown, site, batch?.main.filledFrom);
  const errors = hasPaused ? { ...form.errors, ...refusals } : {};
  const trialOf = (changes: FormTexts): Trial => {
    const texts = { ...typed, ...endingWhatIfs(changes) };
    const { form: tried, batch: its } = options.withTexts(texts);
    return {
      price: its && ((call) => call(its.main.route, its.main.input)),
      fixesFor(refusal) {
        const marked = refusalsByQuestion(refusal, tried.shown, site, its?.main.filledFrom);
        const refused = tried.shown.filter(({ name }) => marked[name]);
        return its ? quoteFixes(its.saver, refused, texts, site) : [];
      },
    };
  };
  const fixes = useFixes(hasPaused ? failure : undefined, typed, trialOf, site);
  const actions =
    batch && failure instanceof CloudflareLimit && site.shows("comparisons")
      ? [prebuiltFigures(batch.saver, site)]
      : asActions(fixes, options.onChange);
  return {
    answered: answer,
    failure,
    errors,
    notice: noticeFor({ missing: form.missing, errors, failure, retry }, actions, site),
    isBlocked: hasPaused && (!batch || failure !== undefined),
  };
}
