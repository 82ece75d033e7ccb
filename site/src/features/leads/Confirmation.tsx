import type { JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import { todaysMoney } from "../../lib/words.ts";
import type { Proposal, SentLead } from "./send.ts";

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
          <p>{figureInWords(proposal, site.withPlan(proposal.input.plan))}</p>
          <a href={proposal.link} target="_blank" rel="noopener">
            {t("See the proposal", "Ver la propuesta")}
          </a>
        </>
      )}
    </div>
  );
}

function figureInWords({ input, result }: Proposal, site: Site): string {
  const { t, estimate } = site;
  const money = todaysMoney(site);
  const [income, floor] = [result.income.projected, result.income.guaranteed].map(estimate);
  const guarantee = t(`Income on the guarantee alone: ${floor}.`, `Renta con solo la garantía: ${floor}.`);
  if (input.income === undefined)
    return `${t(`An income of about ${income} a month, in ${money}.`, `Una renta de cerca de ${income} por mes, en ${money}.`)} ${guarantee}`;
  const wanted = site.wholeMoney(result.income.projected);
  const premium =
    Number(result.monthlyPremium) > 0
      ? `${estimate(result.monthlyPremium)} ${t("a month", "por mes")}`
      : `${estimate(result.singlePremium)} ${t("once", "una vez")}`;
  return `${t(`To get ${wanted} you would pay about ${premium}, in ${money}.`, `Para cobrar ${wanted} aportarías cerca de ${premium}, en ${money}.`)} ${guarantee}`;
}
