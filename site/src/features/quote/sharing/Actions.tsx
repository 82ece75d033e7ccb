import type { JSX } from "preact";
import type { Input } from "../../../lib/api.ts";
import { channelOf } from "../../../lib/contact.ts";
import type { Site } from "../../../lib/site.ts";
import { sourceOf } from "../../../lib/source.ts";
import { useHasScript } from "../../../ui/form/use-form.ts";
import { CopyButton } from "../../../ui/results/CopyButton.tsx";
import { ShareAndPrint } from "../../../ui/results/ShareAndPrint.tsx";
import { ContactLinks, LeadButton } from "../../leads/index.ts";
import { withProposal } from "../proposal/message.ts";
import type { Issued } from "../proposal/use-proposal.ts";
import { standingInWords } from "../proposal/words.ts";
import { type CaseSoFar, messageFor } from "./message.ts";

interface Props {
  site: Site;
  /** Her case as it is on show, which is what she shares. */
  hers?: CaseSoFar;
  /** The same case on the insurer's assumptions, which is what an adviser gets. */
  insurers?: CaseSoFar;
  /** The fields of its proposal, once her own answers are complete. */
  fields?: Input;
  proposal?: Issued;
  /** Says in the lead form which figure goes, when that is not the one on show. */
  notice?: string;
  isShown: boolean;
  onPress(url: string): void;
}

/** The buttons that send, share and print the quote. They send the saver's own answers, and never the example's. */
export function Actions({ site, hers, insurers, fields, proposal, notice, isShown, onPress }: Props): JSX.Element {
  const { t } = site;
  const { name, siteUrl, contacts, leadForm } = site.plan.brand;
  const hasScript = useHasScript();
  const origin = hasScript ? location.origin : siteUrl;
  const source = hasScript ? sourceOf(site) : undefined;
  const soFar = insurers && messageFor(insurers, origin, site);
  const message = soFar && insurers.main ? withProposal(soFar, proposal, site) : soFar?.summary ? soFar : undefined;
  const carries = leadForm || contacts.some((contact) => channelOf(contact) !== "phone");
  const withoutCase = t(
    "No quote goes with it until you give all your own answers.",
    "No va ninguna cotización hasta que pongas todos tus datos.",
  );
  return (
    <div class="acting">
      {leadForm && (
        <LeadButton
          {...{ site, source }}
          label={t("Ask for my proposal", "Pedir mi propuesta")}
          about={{ case: fields }}
          notice={fields ? notice : withoutCase}
          onOpen={() => onPress("")}
        />
      )}
      <ContactLinks {...{ site, message, source, onPress }} />
      {carries && (
        <details class="to-send">
          <summary>
            {t(`${name} gets your answers and the result.`, `A ${name} le llegan tus datos y el resultado.`)}
          </summary>
          {message ? (
            <p>
              {message.summary} <a href={message.link}>{t("Link to this result", "Enlace a este resultado")}</a>
            </p>
          ) : (
            <p>
              {t("Nothing is sent until you give your own answers.", "No se envía nada hasta que pongas tus datos.")}
            </p>
          )}
        </details>
      )}
      <ShareAndPrint site={site} message={isShown && hers ? messageFor(hers, origin, site) : undefined} />
      {proposal && (
        <div class="issued">
          <p>{standingInWords(proposal, "valid", site)}</p>
          <CopyButton site={site} label={t("Copy its link", "Copiar su enlace")} text={proposal.link} />
        </div>
      )}
    </div>
  );
}
