import type { ComponentChildren, JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import type { FormTexts } from "../../ui/form/question.ts";
import { isSliding, Still } from "../../ui/form/sliding.ts";
import { WorkingFold } from "../../ui/results/WorkingFold.tsx";
import { offersInvitation } from "../offers/index.ts";
import type { QuoteAnswer } from "./batch.ts";
import { History } from "./history/History.tsx";
import { showsRecord } from "./history/record.ts";
import { Conditions } from "./illustration/Conditions.tsx";
import { DepositVerdict } from "./illustration/DepositVerdict.tsx";
import { TablesFinding } from "./illustration/TablesFinding.tsx";
import { FundFinding, IncomeFinding } from "./illustration/YearByYear.tsx";
import type { Later } from "./later/use-later.ts";
import type { SaverCase } from "./saver-case.ts";

const OF_THE_DEPOSIT = /^(Deposit|Plazo fijo):/;

interface Props {
  site: Site;
  answered: QuoteAnswer;
  /** The saver's own answers, without the example's. */
  ownCase: SaverCase;
  /** The card of what-ifs. */
  children: ComponentChildren;
  enough: ComponentChildren;
  later?: Later;
  onChange(changes: FormTexts): void;
}

/** The cards under the figure. */
export function Findings({
  site,
  answered,
  ownCase,
  children: whatIfs,
  enough,
  later,
  onChange,
}: Props): JSX.Element | undefined {
  const { main, tables, isPassing } = answered;
  const leftOut = site.shows("deposit") ? undefined : OF_THE_DEPOSIT;
  const working = (
    <WorkingFold site={site}>
      {later && <later.WorkingSteps {...{ site, leftOut }} route={main.route} input={main.answer.input} />}
    </WorkingFold>
  );
  const offers = site.shows("offers") && <OffersInvitation site={site} saver={ownCase} />;
  if (main.view === "contract")
    return (
      later && (
        <>
          <section class="finding wide">
            <h2 class="unseen">{site.t("The contract", "El contrato")}</h2>
            <later.ContractTables site={site} quoted={main} />
          </section>
          {whatIfs}
          <section class="finding">
            <later.Caveats site={site} quoted={main} />
          </section>
          {offers}
          <div class="finding wide folds">{working}</div>
        </>
      )
    );
  const [result] = main.answer.results;
  return (
    <>
      {result.monthsToRetirement > 0 && <FundFinding {...{ site, isPassing }} illustrated={main} />}
      <IncomeFinding {...{ site, isPassing }} illustrated={main} />
      {showsRecord(answered.saver, site) && (
        <Still isStill={Boolean(isPassing) && isSliding()}>
          <History {...{ site, answered, onChange }} illustrated={main} />
        </Still>
      )}
      {whatIfs}
      {enough}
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
