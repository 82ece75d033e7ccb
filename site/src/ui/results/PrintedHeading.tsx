import type { JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import { useHasScript } from "../form/use-form.ts";

/** The heading of a printed result says whose it is, when it was made, and by which version. */
export function PrintedHeading({ site, words, version }: { site: Site; words: string; version: string }): JSX.Element {
  const { t, plan } = site;
  const day = useHasScript() ? `${site.date(site.today())}. ` : "";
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
