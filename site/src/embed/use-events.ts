import { useEffect, useRef } from "preact/hooks";
import { messageFor } from "../home/contact.ts";
import { Failure, routeName } from "../lib/api.ts";
import type { Site } from "../lib/site.ts";
import { failureInWords } from "../results/Retry.tsx";
import type { WidgetAnswer } from "./ask.ts";
import type { Host } from "./host.ts";

interface Outcome {
  /** Names the visitor's answers. An example has none, and no answer here. */
  readonly key?: string;
  readonly answered?: WidgetAnswer;
  readonly failure?: Failure;
}

function detailOf(answered: WidgetAnswer, site: Site): object | undefined {
  const { contract, main } = answered;
  if (contract instanceof Failure) return undefined;
  const { summary, link } = messageFor(answered, location.origin, site);
  return { route: routeName(contract.route), ...contract.answer, illustration: main.answer, summary, link };
}

/** Tells the host what docs/widget.md promises. It returns what a press of the button calls. */
export function useEvents(host: Host, site: Site, url: string, { key, answered, failure }: Outcome): () => void {
  const quote = answered && detailOf(answered, site);
  const refusal = answered?.contract instanceof Failure ? answered.contract : failure;
  // A press may come before its figure, which listeners count on.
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
    if (!refusal) return;
    const { code, errors } = refusal;
    host.tell({ vitalicia: "error", detail: { code, message: failureInWords(refusal, site), errors } });
  }, [refusal]);
  return () => {
    host.tell({ vitalicia: "press", detail: { url } });
    pressedAt.current = key;
    tellOfPress();
  };
}
