import type { ComponentChildren, JSX } from "preact";
import { Conditions } from "../illustration/Conditions.tsx";
import { DepositVerdict } from "../illustration/DepositVerdict.tsx";
import { TablesFinding } from "../illustration/TablesFinding.tsx";
import { FundFinding, IncomeFinding } from "../illustration/YearByYear.tsx";
import type { Site } from "../lib/site.ts";
import { offersLink } from "../offers/link.ts";
import { Caveats } from "../quote/Caveats.tsx";
import { QuotedTables } from "../quote/QuotedTables.tsx";
import { Working } from "../results/Working.tsx";
import { type Answered, ageIn } from "./ask.ts";

/** All that follows the figure. */
export function Findings({
  site,
  answered: { main, tables, values },
  whatIfs,
}: {
  site: Site;
  answered: Answered;
  whatIfs: ComponentChildren;
}): JSX.Element {
  const working = <Working site={site} route={main.route} input={main.answer.input} />;
  const offers = <OffersInvitation site={site} values={values} />;
  if (main.route !== "illustration")
    return (
      <>
        <section class="finding wide">
          <h2 class="unseen">{site.t("The contract", "El contrato")}</h2>
          <QuotedTables site={site} quoted={main} />
        </section>
        {whatIfs}
        <section class="finding">
          <Caveats site={site} quoted={main} />
        </section>
        {offers}
        <div class="finding wide folds">{working}</div>
      </>
    );
  const [result] = main.answer.results;
  return (
    <>
      {result.monthsToRetirement > 0 && <FundFinding site={site} illustrated={main} />}
      <IncomeFinding site={site} illustrated={main} />
      {whatIfs}
      <TablesFinding site={site} illustrated={main} others={tables} />
      <DepositVerdict site={site} illustrated={main} />
      <Conditions site={site} illustrated={main} />
      {offers}
      <div class="finding wide folds">{working}</div>
    </>
  );
}

function OffersInvitation({ site, values }: { site: Site; values: Answered["values"] }): JSX.Element {
  const { t } = site;
  const { plan, sex, fund, partner, survivorSex, survivorAge } = values;
  const age = Number(ageIn(values, site).toFixed(2));
  return (
    <section class="finding wide invitation">
      <h2>{t("Do you have written offers?", "¿Ya tenés ofertas por escrito?")}</h2>
      <p class="hint">
        {t("The highest income is not always the best offer.", "La renta más alta no siempre es la mejor oferta.")}
      </p>
      <a class="button" href={offersLink({ plan, sex, age, fund, partner, survivorSex, survivorAge }, site)}>
        {t("Compare my offers", "Comparar mis ofertas")}
      </a>
    </section>
  );
}
