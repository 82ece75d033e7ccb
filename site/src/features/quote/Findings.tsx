import type { ComponentChildren, JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import { Working } from "../../ui/results/Working.tsx";
import { offersInvitation } from "../offers/index.ts";
import type { QuoteAnswer } from "./batch.ts";
import { Caveats } from "./contract/Caveats.tsx";
import { ContractTables } from "./contract/ContractTables.tsx";
import { Conditions } from "./illustration/Conditions.tsx";
import { DepositVerdict } from "./illustration/DepositVerdict.tsx";
import { TablesFinding } from "./illustration/TablesFinding.tsx";
import { FundFinding, IncomeFinding } from "./illustration/YearByYear.tsx";
import type { SaverCase } from "./saver-case.ts";

const OF_THE_DEPOSIT = /^(Deposit|Plazo fijo):/;

interface Props {
  site: Site;
  answered: QuoteAnswer;
  /** The saver's own answers, without the example's. */
  ownCase: SaverCase;
  /** The card of what-ifs. */
  children: ComponentChildren;
}

/** The cards under the figure. */
export function Findings({
  site,
  answered: { main, tables, isPassing },
  ownCase,
  children: whatIfs,
}: Props): JSX.Element {
  const working = (
    <Working
      site={site}
      route={main.route}
      input={main.answer.input}
      leftOut={site.shows("deposit") ? undefined : OF_THE_DEPOSIT}
    />
  );
  const offers = site.shows("offers") && <OffersInvitation site={site} saver={ownCase} />;
  if (main.view === "contract")
    return (
      <>
        <section class="finding wide">
          <h2 class="unseen">{site.t("The contract", "El contrato")}</h2>
          <ContractTables site={site} quoted={main} />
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
      {result.monthsToRetirement > 0 && <FundFinding {...{ site, isPassing }} illustrated={main} />}
      <IncomeFinding {...{ site, isPassing }} illustrated={main} />
      {whatIfs}
      <TablesFinding site={site} illustrated={main} others={tables} />
      {site.shows("deposit") && <DepositVerdict site={site} illustrated={main} />}
      <Conditions site={site} illustrated={main} />
      {offers}
      <div class="finding wide folds">{working}</div>
    </>
  );
}

function OffersInvitation({ site, saver }: { site: Site; saver: SaverCase }): JSX.Element {
  const { plan, sex, fund, partner, survivorSex, survivorAge } = saver.answers;
  const age = Number.isNaN(saver.age) ? undefined : Number(saver.age.toFixed(2));
  const { title, words, link } = offersInvitation({ plan, sex, age, fund, partner, survivorSex, survivorAge }, site);
  return (
    <section class="finding wide invitation">
      <h2>{title}</h2>
      <p class="hint">{words}</p>
      <a class="button" href={link.href}>
        {link.label}
      </a>
    </section>
  );
}
