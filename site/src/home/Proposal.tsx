import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { useHasScript } from "../form/use-typed.ts";
import type { Site } from "../lib/site.ts";
import { type Answered, today } from "./ask.ts";
import { caseInWords } from "./verdict.ts";

/** Heads the printed page: who is quoted, when, and by which version. */
export function Proposal({ site, answered }: { site: Site; answered: Answered }): JSX.Element {
  const { t, plan } = site;
  const day = useHasScript() ? `${site.date(today(site))}. ` : "";
  useEffect(() => {
    const unfold = (): void => {
      for (const fold of document.querySelectorAll<HTMLDetailsElement>(".figures-of-chart")) fold.open = true;
    };
    addEventListener("beforeprint", unfold);
    return () => removeEventListener("beforeprint", unfold);
  }, []);
  return (
    <div class="print-only">
      <p>{caseInWords(answered, site)}</p>
      <p class="hint">
        {`${day}${t("Version", "Versión")} ${answered.main.answer.version}. `}
        {`${t("Contact", "Contacto")}: ${plan.brand.contactUrl.replace(/^(mailto|tel):/, "")}`}
      </p>
    </div>
  );
}
