import type { JSX } from "preact";
import { TableBars, TableNotes } from "../../../ui/results/TableBars.tsx";
import { figuresOf } from "../batch.ts";
import type { Card, CardProps } from "../card.ts";
import { type Figure, kindInWords } from "../figure.ts";
import { requestFor, tablesFor } from "../saver-case.ts";
import { askedFigure, type IllustrationAnswer } from "./answer.ts";

/** The figure under each other table, by its id, or else why that table does not cover the case. */
type Found = Record<string, Figure | string>;

export const tablesCard: Card<IllustrationAnswer, Found> = {
  name: "tables",
  view: "today",
  asks(saver, site) {
    const main = requestFor(saver, site);
    const others = tablesFor(saver.values, site).slice(1);
    return figuresOf(Object.fromEntries(others.map((table) => [table, { ...main, input: { ...main.input, table } }])));
  },
  View: TablesFinding,
};

function TablesFinding({ site, saver, main, found }: CardProps<IllustrationAnswer, Found>): JSX.Element | null {
  const { t } = site;
  const [own, ...others] = tablesFor(saver.values, site);
  const { amount, kind } = askedFigure(main);
  const figures: [string, string][] = [[own, amount]];
  for (const id of others) {
    const figure = found?.[id];
    if (typeof figure !== "string") figures.push([id, figure?.amount ?? ""]);
  }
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
