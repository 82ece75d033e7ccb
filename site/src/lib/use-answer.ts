import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { CalculationName } from "#engine";
import { type BatchResponse, Broken, bodyOf, type Call, Failure, type Input, Outdated, routeName } from "./api.ts";
import { caller, useSource } from "./engine/source.ts";
import { useSliding } from "./sliding.ts";

export interface Outcome<Answer> {
  /** Neither is set while the answer is on its way. */
  readonly answer?: Answer;
  readonly failure?: Failure;
  retry(): void;
}

/** An example's answer, worked out at build time and carried in the page, so that showing it costs no request. */
export interface Prebuilt<Answer = { version: string }> {
  readonly key: string;
  readonly answer: Answer;
}

/** Gives nothing when the insurer's plan or tables refuse the example. */
export async function prebuilt<Answer>(key: string, asked: Promise<Answer>): Promise<Prebuilt<Answer> | undefined> {
  try {
    return { key, answer: await asked };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
}

const OUTDATED: Outcome<never> = { failure: new Outdated(), retry: () => location.reload() };

function asFailure(error: unknown): { failure: Failure } {
  if (error instanceof Failure) return { failure: error };
  console.error(error);
  return { failure: new Broken() };
}

/**
 * Runs `ask` whenever `key` changes to something other than null. An answer is returned only while its own key is
 * current, so a page never shows it beside other inputs. A request that found no network is sent again once online.
 */
export function useAnswer<Answer>(
  key: string | null,
  lang: string,
  ask: (call: Call) => Promise<Answer>,
  delayMs = 0,
  example?: Prebuilt<Answer>,
): Outcome<Answer> {
  const { isOutdated } = useSource();
  const [attempt, setAttempt] = useState(0);
  const [outcome, setOutcome] = useState<{ tag: string; answer?: Answer; failure?: Failure }>();
  const tag = key === null || key === example?.key || isOutdated ? null : `${attempt} ${lang} ${key}`;

  useEffect(() => {
    if (tag === null) return;
    const asking = new AbortController();
    const timer = setTimeout(async () => {
      const settled = await ask(caller(lang, asking.signal)).then((answer) => ({ answer }), asFailure);
      if (!asking.signal.aborted) setOutcome({ tag, ...settled });
    }, delayMs);
    return () => {
      clearTimeout(timer);
      asking.abort();
      setOutcome(undefined);
    };
  }, [tag]);

  const current = outcome?.tag === tag ? outcome : undefined;
  const retry = (): void => setAttempt(attempt + 1);
  useEffect(() => {
    if (current?.failure?.code !== "unavailable") return;
    addEventListener("online", retry);
    return () => removeEventListener("online", retry);
  }, [current]);

  if (isOutdated && key !== null) return OUTDATED;
  return key === example?.key ? { answer: example.answer, retry } : { ...current, retry };
}

/** Some requests by name, and how to make one thing of their responses. `read` may throw a Failure. */
export interface Asking<Answer> {
  readonly requests: Readonly<Record<string, { readonly route: CalculationName; readonly input: Input }>>;
  read(responses: Responses): Answer;
}

export type Responses = Readonly<Record<string, BatchResponse>>;

/** Requests that go out together, in one batch. */
export interface Requests<Answer> extends Asking<Answer> {
  readonly key: string;
  /** While changes keep coming, only the requests of these names are answered, and `read` gets no other. */
  readonly urgent?: readonly string[];
}

function batchOf({ requests }: Asking<unknown>, names: readonly string[]): Input {
  return { requests: names.map((name) => ({ route: routeName(requests[name].route), input: requests[name].input })) };
}

function byName(names: readonly string[], { responses }: { responses: BatchResponse[] }): Responses {
  return Object.fromEntries(names.map((name, place) => [name, responses[place]]));
}

export async function send<Answer>(asked: Asking<Answer>, call: Call): Promise<Answer> {
  const names = Object.keys(asked.requests);
  return asked.read(byName(names, await call("batch", batchOf(asked, names))));
}

const RESTING_MS = 200;

/** Says whether a case has stopped changing: its slider was let go, or no other case has followed it for a moment. */
function useRest(tag: string | undefined): boolean {
  const isSliding = useSliding();
  const [rested, setRested] = useState<string>();
  const slidTo = useRef<string>();
  if (isSliding) slidTo.current = tag;
  useEffect(() => {
    if (isSliding) return;
    const timer = setTimeout(setRested, RESTING_MS, tag);
    return () => clearTimeout(timer);
  }, [tag, isSliding]);
  return !isSliding && (tag === rested || tag === slidTo.current);
}

/** Does as `useAnswer`, but once the page's engine is there the answer comes in the same render, with no gap. */
export function useLiveAnswer<Answer>(
  asked: Requests<Answer> | undefined,
  lang: string,
  delayMs = 0,
  example?: Prebuilt<Answer>,
): Outcome<Answer> {
  const { atOnce, isOutdated } = useSource();
  const key = asked?.key ?? null;
  // An answer that is already on show stays, whether it is the example's or came from the API.
  const shown = useRef<string>();
  const tag = asked && atOnce && key !== example?.key && lang + key !== shown.current ? lang + key : undefined;
  const isAtRest = useRest(tag);
  const names = (!isAtRest && asked?.urgent) || Object.keys(asked?.requests ?? {});
  const live = useMemo(() => {
    if (!tag || !asked) return undefined;
    const response = atOnce?.("batch", batchOf(asked, names), lang);
    try {
      return response && { answer: asked.read(byName(names, bodyOf(response))) };
    } catch (error) {
      return asFailure(error);
    }
  }, [tag, names.length]);
  const isLive = live && !isOutdated;
  const later = useAnswer(isLive ? null : key, lang, (call) => send(asked as Requests<Answer>, call), delayMs, example);
  shown.current = later.answer && lang + key;
  return isLive ? { ...live, retry: later.retry } : later;
}
