import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Site } from "../../../lib/site.ts";
import { PrintedHeading } from "../../../ui/results/PrintedHeading.tsx";
import type { QuoteAnswer } from "../batch.ts";
import { caseInWords } from "../words.ts";

/** Adds a heading to the printed quote, and opens its folded tables before printing. */
export function Proposal({
  site,
  answered,
  isExample,
}: {
  site: Site;
  answered: QuoteAnswer;
  isExample: boolean;
}): JSX.Element {
  useLayoutEffect(() => {
    const unfold = (): void => {
      for (const fold of document.querySelectorAll<HTMLDetailsElement>(".figures-of-chart")) fold.open = true;
    };
    addEventListener("beforeprint", unfold);
    return () => removeEventListener("beforeprint", unfold);
  }, []);
  const words = (isExample ? site.t("An example. ", "Es un ejemplo. ") : "") + caseInWords(answered.saver, site);
  return <PrintedHeading site={site} words={words} version={answered.main.answer.version} />;
}
