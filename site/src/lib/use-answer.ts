import { useEffect, useState } from "preact/hooks";
import { type Call, caller, Failure } from "./api.ts";

interface Outcome<Answer> {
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
  const [attempt, setAttempt] = useState(0);
  const [outcome, setOutcome] = useState<{ tag: string; answer?: Answer; failure?: Failure }>();
  const tag = key === null || key === example?.key ? null : `${attempt} ${lang} ${key}`;

  useEffect(() => {
    if (tag === null) return;
    const asking = new AbortController();
    const timer = setTimeout(async () => {
      const settled = await ask(caller(lang, asking.signal)).then(
        (answer) => ({ answer }),
        (error) => ({ failure: error instanceof Failure ? error : new Failure("unavailable") }),
      );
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

  return key === example?.key ? { answer: example.answer, retry } : { ...current, retry };
}
