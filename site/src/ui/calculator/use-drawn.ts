import { useErrorBoundary, useState } from "preact/hooks";
import { Broken } from "../../lib/api.ts";
import type { Outcome } from "../../lib/use-answer.ts";

type Drawing<Drawn> = Omit<Outcome<never>, "answer"> & { readonly drawn?: Drawn };

/** Draws an answer. If that throws, here or in a component under it, the page says so instead of waiting for ever. */
export function useDrawn<Answer, Drawn>(outcome: Outcome<Answer>, draw: (answer: Answer) => Drawn): Drawing<Drawn> {
  const { answer, failure, retry } = outcome;
  const [undrawable, setUndrawable] = useState<Answer>();
  useErrorBoundary((error) => {
    console.error(error);
    setUndrawable(answer);
  });
  if (answer === undefined) return { failure, retry };
  try {
    if (answer !== undrawable) return { drawn: draw(answer), retry };
  } catch (error) {
    console.error(error);
  }
  return { failure: new Broken(), retry };
}
