import type { JSX } from "preact";
import type { Site } from "../lib/site.ts";
import { askedAmount, type Illustrated } from "./illustrated.ts";
import { TableBars, TableNotes } from "./TableBars.tsx";

interface Props {
  site: Site;
  illustrated: Illustrated;
  /** The same figure under other tables, by id. */
  others: Readonly<Record<string, string>>;
}

export function TablesFinding({ site, illustrated, others }: Props): JSX.Element | null {
  const { t } = site;
  const own = illustrated.answer.results[0].table;
  const figures: [string, string][] = [[own, askedAmount(illustrated)], ...Object.entries(others)];
  if (figures.length === 1) return null;
  return (
    <section class="finding lifespans">
      <h2>{t("It depends on how long you are assumed to live", "Depende de cuánto se supone que vas a vivir")}</h2>
      <p class="hint">
        {t(
          "Each insurer assumes it with a table. This plan quotes on the first. The others are not offers.",
          "Cada aseguradora lo supone con una tabla. Este plan cotiza con la primera. Las otras no son ofertas.",
        )}
      </p>
      <TableBars site={site} figures={figures} />
      <TableNotes site={site} ids={figures.map(([id]) => id)} />
    </section>
  );
}
