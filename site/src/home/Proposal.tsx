import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Site } from "../lib/site.ts";
import { PrintedHeading } from "../sharing/PrintedHeading.tsx";
import type { Answered } from "./ask.ts";
import { caseInWords } from "./verdict.ts";

/** Heads the printed quote, and unfolds its tables. */
export function Proposal({ site, answered }: { site: Site; answered: Answered }): JSX.Element {
  useEffect(() => {
    const unfold = (): void => {
      for (const fold of document.querySelectorAll<HTMLDetailsElement>(".figures-of-chart")) fold.open = true;
    };
    addEventListener("beforeprint", unfold);
    return () => removeEventListener("beforeprint", unfold);
  }, []);
  return <PrintedHeading site={site} words={caseInWords(answered, site)} version={answered.main.answer.version} />;
}
