import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { caller } from "../../lib/engine/source.ts";
import type { Site } from "../../lib/site.ts";
import { Field } from "../../ui/form/Field.tsx";
import type { FormTexts } from "../../ui/form/question.ts";
import * as ask from "../../ui/form/question-kinds.ts";
import { type Fact, Facts } from "../../ui/results/Facts.tsx";
import { Downloads } from "../../ui/row-file/Downloads.tsx";
import { Comparison } from "./Comparison.tsx";
import { Contact } from "./Contact.tsx";
import { ByCategory, Leavers, PastService, Replacement } from "./Findings.tsx";
import { LeftOut, OtherAges } from "./LeftOut.tsx";
import { askWorker } from "./protocol.ts";
import { Statements } from "./statements/Statements.tsx";
import type { Costs, Own } from "./tool.tsx";
import { designTerms, exampleInWords, planTerms } from "./words.ts";

interface Props {
  site: Site;
  costs: Costs;
  own?: Own;
  hasOwnRates: boolean;
  onChange(changes: FormTexts): void;
}

/** All that follows the cost. */
export function Details({ site, costs, own, hasOwnRates, onChange }: Props): JSX.Element {
  const { t, lang, plan } = site;
  const { second } = costs;
  const [letter, setLetter] = useState("A");
  const absent = (
    <>
      <LeftOut site={site} summary={costs} onDrop={own?.onDrop} />
      {own && <OtherAges {...{ site, onChange }} summary={costs} />}
    </>
  );
  if (costs.totals.quoted === 0) return absent;

  const chosen = second && letter === "B" ? second : costs;
  const quoting = { source: own?.payroll, ...chosen.request };
  const workbook = (): Promise<Blob> => {
    const origin = [plan.brand.name, site.date(site.today()), chosen.tariff, chosen.version]
      .filter(Boolean)
      .join(" · ");
    const by: Fact = [t("An estimate by", "Es una estimación de"), (own ? "" : exampleInWords(site)) + origin];
    const legal: Fact[] = plan.brand.legal ? [[t("Notice", "Aviso"), plan.brand.legal[lang]]] : [];
    const about = [...designTerms(chosen, site, hasOwnRates), ...planTerms(chosen, site), by, ...legal];
    return askWorker(caller(lang), "workbook", { ...quoting, about });
  };
  const name = [t("retirement-plan", "plan-de-retiro"), plan.id, second && letter, !own && t("example", "ejemplo")];
  const which = ask.choice(
    "design",
    t("The workbook, the statements and the contact are for", "La planilla, las hojas y el contacto son del"),
    {
      A: t("Design A", "Diseño A"),
      B: t("Design B", "Diseño B"),
    },
  );
  const warnings = new Set([...costs.warnings, ...(second?.warnings ?? [])].map(({ message }) => message));
  return (
    <>
      {second ? (
        <Comparison {...{ site, hasOwnRates }} designs={[costs, second]} />
      ) : (
        <PastService site={site} summary={costs} />
      )}
      <div class="block taking-away">
        {second && (
          <Field
            site={site}
            question={which}
            typed={{ design: letter }}
            onChange={({ design = "A" }) => setLetter(design)}
          />
        )}
        <Downloads
          {...{ site, workbook }}
          printLabel={t("Print the estimate", "Imprimir la estimación")}
          name={name.filter(Boolean).join("-")}
        />
        <Statements {...{ site, quoting }} costed={chosen} />
        <Contact site={site} totals={own && chosen.totals} />
      </div>
      {!second && <Replacement site={site} summary={costs} />}
      {!second && <ByCategory site={site} costed={costs} />}
      {absent}
      {!second && <Leavers site={site} summary={costs} />}
      <section class="block caveats">
        <h3>{t("What these figures rest on", "En qué se basan estas cifras")}</h3>
        <Facts facts={[...(second ? [] : designTerms(costs, site, hasOwnRates)), ...planTerms(costs, site)]} />
        {[...warnings].map((message) => (
          <p class="warning">{message}</p>
        ))}
      </section>
    </>
  );
}
