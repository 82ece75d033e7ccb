import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Site } from "../../../lib/site.ts";
import { PrintedHeading } from "../../../ui/results/PrintedHeading.tsx";
import type { QuoteAnswer } from "../batch.ts";
import { Sheet } from "../proposal/Sheet.tsx";
import type { Issued } from "../proposal/use-proposal.ts";
import { caseInWords } from "../words.ts";

interface Props {
  site: Site;
  answered: QuoteAnswer;
  proposal?: Issued;
  /** The figure on show rests on her own assumptions. */
  isOwn: boolean;
  isExample: boolean;
  names: string;
}

/** Heads the printed quote with its proposal, or else as an estimate, and opens its folded tables before printing. */
export function Paper({ site, answered, proposal, isOwn, isExample, names }: Props): JSX.Element {
  useLayoutEffect(() => {
    const unfold = (): void => {
      for (const fold of document.querySelectorAll<HTMLDetailsElement>(".figures-of-chart, .more-of, .more-details"))
        fold.open = true;
    };
    addEventListener("beforeprint", unfold);
    return () => removeEventListener("beforeprint", unfold);
  }, []);
  const { answer } = answered.main;
  // Figures that the insurer did not give must not share a page with its signature.
  if (proposal) return <Sheet {...{ site, proposal, names }} isAlone={isOwn || proposal.version !== answer.version} />;
  const kind = isExample ? site.t("An example.", "Es un ejemplo.") : site.t("An estimate.", "Estimación.");
  return <PrintedHeading {...{ site, answer }} words={`${kind} ${names}${caseInWords(answered.saver, site)}`} />;
}
