import type { JSX } from "preact";
import type { Site } from "../../../lib/site.ts";
import { TableBars, TableNotes } from "../../../ui/results/TableBars.tsx";
import { kindInWords } from "../figure.ts";
import { askedFigure, type IllustrationAnswer } from "./answer.ts";

interface Props {
  site: Site;
  illustrated: IllustrationAnswer;
  /** The same figure under other tables, by id. */
  others: Readonly<Record<string, string>>;
}

export function TablesFinding({ site, illustrated, others }: Props): JSX.Element | null {
  const { t } = site;
  const own = illustrated.answer.results[0].table;
  const { amount, kind } = askedFigure(illustrated);
  const figures: [string, string][] = [[own, amount], ...Object.entries(others)];
  if (figures.length === 1) return null;
  const plans = site.plan.defaultTables.annuity[0];
  const used =
    own === plans
      ? t("This plan quotes on the first.", "Este plan cotiza con la primera.")
      : t(
          `Your figure uses the first, but this plan quotes on ${site.tableName(plans)}.`,
          `Tu cifra usa la primera, pero este plan cotiza con ${site.tableName(plans)}.`,
        );
  return (
    <section class="finding lifespans">
      <h2>{t("It depends on how long you are assumed to live", "Depende de cuánto se supone que vas a vivir")}</h2>
      <details class="more-of">
        <summary>{t("See it under each table", "Verlo con cada tabla")}</summary>
        <p class="hint">
          {t(
            `Each insurer assumes it with a table. ${used} The others are not offers.`,
            `Cada aseguradora lo supone con una tabla. ${used} Las otras no son ofertas.`,
          )}
        </p>
        <TableBars site={site} figures={figures} unit={kind === "income" ? undefined : kindInWords(kind, site)} />
        <TableNotes site={site} ids={figures.map(([id]) => id)} />
      </details>
    </section>
  );
}
