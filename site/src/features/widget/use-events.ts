import { useEffect, useRef } from "preact/hooks";
import { type Failure, routeName } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { failureInWords } from "../../ui/results/Retry.tsx";
import { messageFor } from "../quote/index.ts";
import type { WidgetAnswer } from "./batch.ts";
import type { Host } from "./host.ts";

interface Outcome {
  /** Identifies the visitor's own answers. While an example is shown, neither this nor `answered` is set. */
  readonly key?: string;
  readonly answered?: WidgetAnswer;
  readonly failure?: Failure;
}

function detailOf(answered: WidgetAnswer, site: Site): object {
  const { contract, main } = answered;
  const { summary, link } = messageFor(answered, location.origin, site);
  return { route: routeName(contract.route), ...contract.answer, illustration: main.answer, summary, link };
}

/** Sends the host the events of docs/widget.md, and returns the function to call when the button is pressed. */
export function useEvents(host: Host, site: Site, url: string, { key, answered, failure }: Outcome): () => void {
  const quote = answered && detailOf(answered, site);
  // The `cta` event promises a figure, so a press that comes first is remembered until its figure arrives.
  const pressedAt = useRef<string>();
  const tellOfPress = (): void => {
    if (!quote || pressedAt.current !== key) return;
    pressedAt.current = undefined;
    host.tell({ vitalicia: "cta", detail: { url, ...quote } });
  };
  useEffect(() => {
    if (quote) host.tell({ vitalicia: "quote", detail: quote });
    tellOfPress();
  }, [answered]);
  useEffect(() => {
    if (!failure) return;
    const { code, errors } = failure;
    host.tell({ vitalicia: "error", detail: { code, message: failureInWords(failure, site), errors } });
  }, [failure]);
  return () => {
    host.tell({ vitalicia: "press", detail: { url } });
    pressedAt.current = key;
    tellOfPress();
  };
}
