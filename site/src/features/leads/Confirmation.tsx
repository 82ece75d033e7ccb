import type { JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import type { SentLead } from "./send.ts";
import { proposedInWords } from "./words.ts";

/** Says that the insurer has the lead, and what it signed, if anything. */
export function Confirmation({ site, sent: { proposal } }: { site: Site; sent: SentLead }): JSX.Element {
  const { t, plan } = site;
  return (
    <div class="lead-sent" id="lead-outcome" role="status" tabIndex={-1}>
      <p>
        <strong>
          {t(`Sent. ${plan.brand.name} has your request.`, `Enviado. ${plan.brand.name} ya tiene tu pedido.`)}
        </strong>
      </p>
      {proposal && (
        <>
          <p>
            {t("Proposal ", "Propuesta ")}
            <strong>{proposal.reference}</strong>
            {t(", valid until ", ", válida hasta el ")}
            {site.date(proposal.validUntil)}.
          </p>
          <p>{proposedInWords(proposal, site.withPlan(String(proposal.input.plan)))}</p>
          <a href={proposal.link} target="_blank" rel="noopener">
            {t("See the proposal", "Ver la propuesta")}
          </a>
        </>
      )}
    </div>
  );
}
