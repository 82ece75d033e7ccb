import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Placed } from "../../../ui/tables/placed.ts";
import { TableNotes } from "../../../ui/tables/TableNotes.tsx";
import { TableScale } from "../../../ui/tables/TableScale.tsx";
import { whyInWords } from "../../../ui/tables/words.ts";
import { answerTo, refusalIn } from "../batch.ts";
import type { Card, CardProps } from "../card.ts";
import { kindInWords } from "../figure.ts";
import { requestFor, tablesFor } from "../saver-case.ts";
import { askedFigure, type IllustrationAnswer } from "./answer.ts";

/** Paper has no room for a longer picture, and keeps only the sentence under it. */
const MOST_ON_PAPER = 3;

export const tablesCard: Card<IllustrationAnswer, Placed[]> = {
  name: "tables",
  view: "today",
  asks(saver, site) {
    const main = requestFor(saver, site);
    const others = tablesFor(saver.values, site).slice(1);
    const requests = others.map((table) => [
      table,
      { route: main.route, input: { ...main.input, table, yearByYear: false } },
    ]);
    return {
      requests: Object.fromEntries(requests),
      read: (responses) =>
        others
          .filter((table) => !refusalIn(responses[table]))
          .map((table) => placedOf(answerTo(main, responses[table].body) as IllustrationAnswer)),
    };
  },
  View: TablesFinding,
};

function placedOf(illustration: IllustrationAnswer): Placed {
  const [{ table, expectedAge }] = illustration.answer.results;
  const { amount, kind } = askedFigure(illustration);
  return { table, expectedAge, [kind === "income" ? "income" : "premium"]: amount };
}

function TablesFinding({ site, saver, main, found }: CardProps<IllustrationAnswer, Placed[]>): JSX.Element | null {
  const { t } = site;
  const tables = tablesFor(saver.values, site);
  // While the other tables are awaited, the last rows hold their places.
  const last = useRef<Placed[]>(tables.map((table) => ({ table })));
  if (found) last.current = [placedOf(main), ...found];
  const rows = last.current;
  if (rows.length === 1) return null;
  const { kind } = askedFigure(main);
  const drawn = kind === "income" ? "income" : "premium";
  const [plans] = site.plan.tables.compared;
  const used =
    tables[0] !== plans &&
    t(
      `Your figure uses ${site.tableName(tables[0])}, and not this plan's.`,
      `Tu cifra usa ${site.tableName(tables[0])}, y no la de este plan.`,
    );
  return (
    <section class={rows.length > MOST_ON_PAPER ? "finding lifespans many" : "finding lifespans"}>
      <h3>{t("It depends on how long you are assumed to live", "Depende de cuánto se supone que vas a vivir")}</h3>
      <TableScale {...{ site, rows }} headings={{ [drawn]: kindInWords(kind, site) }} isWaiting={!found} />
      <p class="hint">
        {found && whyInWords(rows, drawn, site)} {t("These are not offers.", "No son ofertas.")} {used}
      </p>
      <TableNotes site={site} ids={rows.map(({ table }) => table)} />
    </section>
  );
}
