import { useEffect, useRef } from "preact/hooks";
import type { Failure } from "../../lib/api.ts";
import { routeName } from "../../lib/api.ts";
import type { Tell } from "../../lib/events.ts";
import type { Site } from "../../lib/site.ts";
import { failureInWords } from "../../ui/results/Retry.tsx";
import type { QuoteAnswer } from "./batch.ts";
import { messageFor } from "./sharing/message.ts";

interface Outcome {
  /** Identifies the visitor's own answers. */
  readonly key: string;
  readonly isExample: boolean;
  /** False while the visitor is typing or sliding. */
  readonly isSettled: boolean;
  readonly answered?: QuoteAnswer;
  readonly failure?: Failure;
}

/** Sends the events of docs/widget.md, and returns the function to call when a contact's button is pressed. */
export function useEvents(
  tell: Tell,
  site: Site,
  { key, isExample, isSettled, ...outcome }: Outcome,
): (url: string) => void {
  // No event carries an example, or its refusal.
  const answered = isExample ? undefined : outcome.answered;
  const failure = isExample && outcome.failure?.code === "invalid_input" ? undefined : outcome.failure;
  // The `cta` event promises a figure, so a press that comes first is remembered until its figure arrives.
  const pressed = useRef<{ key: string; url: string }>();
  // The API and then the page's engine may both answer one case, which is still told only once.
  const told = useRef("");
  const isNews = (kind: string): boolean => {
    const last = told.current;
    told.current = `${kind} ${site.lang} ${key}`;
    return told.current !== last;
  };
  const tellOfAnswer = (): void => {
    if (!answered || answered.isPassing) return;
    const isNew = isNews("quote");
    const press = pressed.current;
    pressed.current = undefined;
    if (isNew) tell("quote", detailOf(answered, site));
    if (press?.key === key) tell("cta", { url: press.url, ...detailOf(answered, site) });
  };
  useEffect(() => {
    if (answered && (isSettled || pressed.current?.key === key)) tellOfAnswer();
    if (!isSettled || answered) return;
    if (isNews(failure?.code ?? "none") && failure)
      tell("error", { code: failure.code, message: failureInWords(failure, site), errors: failure.errors });
  }, [answered, failure, isSettled]);
  return (url) => {
    tell("press", { url });
    pressed.current = { key, url };
    tellOfAnswer();
  };
}

/** An event carries the answer that is on show, under the name of its view. */
function detailOf(answered: QuoteAnswer, site: Site): object {
  const { view, route, answer } = answered.main;
  const { input, version, tariff, currency } = answer;
  const { summary, link } = messageFor(answered, location.origin, site);
  const shown = view === "today" ? { illustration: answer } : { contract: { route: routeName(route), ...answer } };
  return { input, version, tariff, currency, ...shown, summary, link };
}
