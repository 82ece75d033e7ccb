import type { Input } from "../../lib/api.ts";
import { caller } from "../../lib/engine/source.ts";
import type { Site } from "../../lib/site.ts";
import { defineTool, type Tool } from "../../ui/calculator/tool.ts";
import { Facts } from "../../ui/results/Facts.tsx";
import { Contact } from "./Contact.tsx";
import { Downloads } from "./Downloads.tsx";
import { Leavers, Replacement } from "./Findings.tsx";
import { LeftOut } from "./LeftOut.tsx";
import { askWorker, type Payroll, type Someone, type Summary } from "./protocol.ts";
import { groupQuestions, vestingOf } from "./questions.ts";
import { headlineOf, people, termsOf } from "./words.ts";

/** Without a payroll, it quotes the example's. */
export function groupTool(site: Site, payroll?: Payroll, onDrop?: (someone: Someone) => void): Tool {
  const { t, lang, plan } = site;
  const whose = payroll ? "" : t("An example, on an invented payroll. ", "Es un ejemplo, con una nómina inventada. ");
  return defineTool<Summary & { fields: Input }>(site, {
    questions: groupQuestions(site),
    async ask(call, input, values) {
      const fields = { ...input, vesting: vestingOf(values) };
      return { ...(await askWorker(call, "summary", { payroll, fields })), fields };
    },
    filledFrom: { serviceYears: "keeps" },
    headline: (summary) => headlineOf(summary, site, Boolean(payroll)),
    caseInWords: ({ count }) =>
      whose +
      t(`Estimate for a payroll of ${people(count, site)}.`, `Estimación para una nómina de ${people(count, site)}.`),
    details(summary) {
      const { fields, version, tariff, totals, warnings } = summary;
      if (totals.quoted === 0) return <LeftOut {...{ site, summary, onDrop }} />;
      const terms = termsOf(summary, site);
      const workbook = (): Promise<Blob> => {
        const origin = [plan.brand.name, site.date(site.today()), tariff, version].filter(Boolean).join(" · ");
        const legal = plan.brand.legal ? [[t("Notice", "Aviso"), plan.brand.legal[lang]] as const] : [];
        const about = [...terms, [t("An estimate by", "Es una estimación de"), whose + origin] as const, ...legal];
        return askWorker(caller(lang), "workbook", { payroll, fields, about });
      };
      const name = `${t("retirement-plan", "plan-de-retiro")}-${plan.id}${payroll ? "" : t("-example", "-ejemplo")}`;
      return (
        <>
          <Downloads {...{ site, name, workbook }} />
          <Contact site={site} totals={payroll && totals} />
          <Replacement {...{ site, summary }} />
          <LeftOut {...{ site, summary, onDrop }} />
          <Leavers {...{ site, summary }} />
          <section class="block caveats">
            <h3>{t("What these figures rest on", "En qué se basan estas cifras")}</h3>
            <Facts facts={terms} />
            {warnings.map(({ message }) => (
              <p class="warning">{message}</p>
            ))}
          </section>
        </>
      );
    },
  });
}
