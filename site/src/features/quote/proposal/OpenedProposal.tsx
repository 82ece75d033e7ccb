import type { JSX } from "preact";
import { caseToReprice, type Proposal, type ProposalStatus } from "#engine";
import { post } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import { useAnswer } from "../../../lib/use-answer.ts";
import { proposedInWords } from "../../leads/index.ts";
import { standingInWords } from "./words.ts";

type Checked = Proposal & { readonly status: ProposalStatus; readonly terms: readonly string[] };

/** Shows the proposal that a link brought. All of it comes from the token, since anyone can edit the rest of a link. */
export function OpenedProposal({ site, token }: { site: Site; token: string }): JSX.Element {
  const { t, lang } = site;
  const { name } = site.plan.brand;
  const check = (): Promise<Checked> => post("proposal-check", { token, lang }) as Promise<Checked>;
  const { answer, failure, retry } = useAnswer(token, lang, check);
  return (
    <div class="opened-proposal" role="status">
      {answer && <AsIssued site={site} signed={answer} />}
      {!answer && !failure && t("Checking this link's proposal…", "Verificando la propuesta de este enlace…")}
      {failure?.code === "invalid_input" &&
        t(
          `${name} does not recognise this link's proposal. The link may have been cut short or changed.`,
          `${name} no reconoce la propuesta de este enlace. Puede que esté cortado o modificado.`,
        )}
      {failure && failure.code !== "invalid_input" && (
        <>
          <p>{t("This link's proposal could not be checked.", "No pudimos verificar la propuesta de este enlace.")}</p>
          <button type="button" onClick={retry}>
            {t("Check again", "Verificar de nuevo")}
          </button>
        </>
      )}
    </div>
  );
}

function AsIssued({ site, signed }: { site: Site; signed: Checked }): JSX.Element {
  const { t, lang } = site;
  const its = site.withPlan(String(signed.input.plan));
  const [person, pays, ...terms] = signed.terms;
  const { answer: today, failure } = useAnswer(signed.reference, lang, (call) =>
    call("illustration", caseToReprice(signed)),
  );
  // Once its plan is gone, or has another currency, the site's formats would put the wrong sign on its amounts.
  const then = its.plan.currency === signed.currency && proposedInWords(signed, its);
  const now = then && today && proposedInWords({ ...signed, result: today.results[0] }, its);
  return (
    <>
      <strong>{standingInWords(signed, signed.status, site)}</strong>
      <p>
        {person} {pays} {then}
      </p>
      <p>
        {now &&
          (now === then ? t("Today's figure is the same.", "Hoy da la misma cifra.") : `${t("Today", "Hoy")}: ${now}`)}
        {failure?.code === "invalid_input" &&
          t("That case can no longer be quoted.", "Ese caso ya no se puede cotizar.")}
      </p>
      <details open={!then}>
        <summary>{t("All that was signed", "Todo lo que se firmó")}</summary>
        {terms.map((term) => (
          <p>{term}</p>
        ))}
      </details>
    </>
  );
}
