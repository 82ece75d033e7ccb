import { useEffect, useRef } from "preact/hooks";
import type { Failure } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import { failureInWords } from "../../../ui/results/Retry.tsx";
import type { QuoteAnswer } from "../batch.ts";
import { messageFor } from "../sharing/message.ts";

export type Tell = (name: "ready" | "quote" | "press" | "cta" | "error", detail: object) => void;

interface Outcome {
  /** Identifies the visitor's own answers. */
  readonly key: string;
  readonly isExample: boolean;
  readonly answered?: QuoteAnswer;
  readonly failure?: Failure;
}

/** On the site's own page, the events go straight to the document. */
export const tellDocument: Tell = (name, detail) =>
  document.dispatchEvent(new CustomEvent(`vitalicia:${name}`, { detail, bubbles: true }));

/** Sends the events of docs/widget.md, and returns the function to call when a contact's button is pressed. */
export function useEvents(tell: Tell, site: Site, { key, isExample, ...outcome }: Outcome): (url: string) => void {
  // No event carries an example, or its refusal.
  const answered = isExample ? undefined : outcome.answered;
  const failure = isExample && outcome.failure?.code === "invalid_input" ? undefined : outcome.failure;
  // The `cta` event promises a figure, so a press that comes first is remembered until its figure arrives.
  const pressed = useRef<{ key: string; url: string }>();
  const tellOfQuote = (name: "quote" | "cta", more?: object): void => {
    if (!answered?.views) return;
    const { summary, link } = messageFor(answered, location.origin, site);
    tell(name, { ...more, ...answered.views, summary, link });
  };
  const tellOfPress = (): void => {
    if (!answered || !pressed.current || pressed.current.key !== key) return;
    tellOfQuote("cta", { url: pressed.current.url });
    pressed.current = undefined;
  };
  useEffect(() => {
    tellOfQuote("quote");
    tellOfPress();
  }, [answered]);
  useEffect(() => {
    if (failure) tell("error", { code: failure.code, message: failureInWords(failure, site), errors: failure.errors });
  }, [failure]);
  return (url) => {
    tell("press", { url });
    pressed.current = { key, url };
    tellOfPress();
  };
}
