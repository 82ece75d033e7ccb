import type { JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import { useHasScript } from "../form/use-form.ts";

/** What every answer says of its own origin. */
export interface Provenance {
  readonly version: string;
  readonly tariff?: string | null;
}

interface Props {
  site: Site;
  words: string;
  answer: Provenance;
}

/** The heading of a printed result says whose it is, when it was made, and by which tariff and version. */
export function PrintedHeading({ site, words, answer: { version, tariff } }: Props): JSX.Element {
  const { t, plan } = site;
  const parts = [
    useHasScript() && site.date(site.today()),
    tariff && `${t("Tariff", "Tarifa")} ${tariff}`,
    `${t("Version", "Versión")} ${version}`,
    `${t("Contact", "Contacto")}: ${plan.brand.contactUrl.replace(/^(mailto|tel):/, "")}`,
  ];
  return (
    <div class="print-only">
      <p>{words}</p>
      <p class="hint">{parts.filter(Boolean).join(". ")}</p>
    </div>
  );
}
