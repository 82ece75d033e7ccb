import type { JSX } from "preact";
import type { Proposal } from "#engine";
import { post } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import { useAnswer } from "../../../lib/use-answer.ts";
import { caseFieldsOf } from "./insurers-case.ts";
import { type Status, signedInWords, standingInWords, todayInWords } from "./words.ts";

type Checked = Proposal & { readonly status: Status };

/** Shows a link's proposal as it was issued, and what it gives today. Both come from the token, since anyone can edit the rest of a link. */
export function OpenedProposal({ site, token }: { site: Site; token: string }): JSX.Element {
  const { t, lang } = site;
  const { name } = site.plan.brand;
  const check = (): Promise<Checked> => post("proposal-check", { token, lang }) as Promise<Checked>;
  const { answer: signed, failure, retry } = useAnswer(token, lang, check);
  const today = useAnswer(signed ? token : null, lang, (call) =>
    call("illustration", { ...caseFieldsOf(signed?.input ?? {}), yearByYear: false }),
  );
  if (signed)
    return (
      <div class="opened-proposal" role="status">
        <strong>{standingInWords(signed, signed.status, site)}</strong>
        <p>{signedInWords(signed, site)}</p>
        {today.answer && <p>{todayInWords(signed, today.answer, site)}</p>}
      </div>
    );
  return (
    <div class="opened-proposal" role="status">
      {!failure && t("Checking this link's proposal…", "Verificando la propuesta de este enlace…")}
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
