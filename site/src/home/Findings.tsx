import type { ComponentChildren, JSX } from "preact";
import { Conditions } from "../illustration/Conditions.tsx";
import { DepositVerdict } from "../illustration/DepositVerdict.tsx";
import { TablesFinding } from "../illustration/TablesFinding.tsx";
import { FundFinding, IncomeFinding } from "../illustration/YearByYear.tsx";
import type { Site } from "../lib/site.ts";
import { Caveats } from "../quote/Caveats.tsx";
import { QuotedTables } from "../quote/quote-tool.tsx";
import { Working } from "../results/Working.tsx";
import type { Answered } from "./ask.ts";

/** All that follows the figure. */
export function Findings({
  site,
  answered: { main, tables },
  whatIfs,
}: {
  site: Site;
  answered: Answered;
  whatIfs: ComponentChildren;
}): JSX.Element {
  const working = <Working site={site} route={main.route} input={main.answer.input} />;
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
      <div class="finding wide folds">{working}</div>
    </>
  );
}
