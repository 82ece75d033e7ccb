import type { JSX } from "preact";
import type { Site } from "../../../lib/site.ts";
import { PrintedHeading } from "../../../ui/results/PrintedHeading.tsx";
import type { Issued } from "./use-proposal.ts";
import { standingInWords } from "./words.ts";

interface Props {
  site: Site;
  proposal: Issued;
  names: string;
  /** Nothing else of the quote is printed with it. */
  isAlone: boolean;
}

/** The printed proposal, with a code that opens it as it was signed. */
export function Sheet({ site, proposal, names, isAlone }: Props): JSX.Element {
  const { t } = site;
  const { qrCode, terms } = proposal;
  return (
    <section class={isAlone ? "proposal-sheet alone" : "proposal-sheet"}>
      <div>
        <h2>{standingInWords(proposal, "valid", site)}</h2>
        <PrintedHeading site={site} words={[names, ...terms].filter(Boolean).join("\n")} answer={proposal} />
      </div>
      {qrCode && (
        <a href={proposal.link}>
          <svg viewBox={`0 0 ${qrCode.size} ${qrCode.size}`} shape-rendering="crispEdges" aria-hidden="true">
            <path d={qrCode.path} />
          </svg>
          {t("Scan it to check this proposal", "Escanealo para verificar esta propuesta")}
        </a>
      )}
    </section>
  );
}
