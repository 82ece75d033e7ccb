import type { JSX } from "preact";
import { useHasScript } from "../form/use-typed.ts";
import type { Site } from "../lib/site.ts";
import { today } from "../lib/today.ts";

/** Heads a printed result: whose it is, when it was made, and by which version. */
export function PrintedHeading({ site, words, version }: { site: Site; words: string; version: string }): JSX.Element {
  const { t, plan } = site;
  const day = useHasScript() ? `${site.date(today(site))}. ` : "";
  return (
    <div class="print-only">
      <p>{words}</p>
      <p class="hint">
        {`${day}${t("Version", "Versión")} ${version}. `}
        {`${t("Contact", "Contacto")}: ${plan.brand.contactUrl.replace(/^(mailto|tel):/, "")}`}
      </p>
    </div>
  );
}
