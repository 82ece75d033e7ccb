import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { daysAfter } from "#engine";
import type { Site } from "../../../lib/site.ts";
import { useHasScript } from "../../../ui/form/use-form.ts";
import { PrintedHeading } from "../../../ui/results/PrintedHeading.tsx";
import type { QuoteAnswer } from "../batch.ts";
import { otherTerms } from "../tariff/own-terms.ts";
import { caseInWords } from "../words.ts";

/** Adds a heading to the printed quote, and opens its folded tables before printing. */
export function Proposal({
  site,
  answered,
  isExample,
  names,
}: {
  site: Site;
  answered: QuoteAnswer;
  isExample: boolean;
  names: string;
}): JSX.Element {
  useLayoutEffect(() => {
    const unfold = (): void => {
      for (const fold of document.querySelectorAll<HTMLDetailsElement>(".figures-of-chart, .finding .more-of"))
        fold.open = true;
    };
    addEventListener("beforeprint", unfold);
    return () => removeEventListener("beforeprint", unfold);
  }, []);
  const words =
    names + (isExample ? site.t("An example. ", "Es un ejemplo. ") : "") + caseInWords(answered.saver, site);
  const { answer } = answered.main;
  const days = site.plan.quoteValidDays;
  const stands = useHasScript() && !isExample && days !== undefined && otherTerms(answer.input, site).length === 0;
  const lastDay = stands && site.date(daysAfter(site.today(), days));
  const validity = lastDay ? site.t(`Valid until ${lastDay}`, `Válida hasta el ${lastDay}`) : undefined;
  return <PrintedHeading {...{ site, words, answer, validity }} />;
}
