import type { JSX } from "preact";
import { tablePath } from "../lib/paths.ts";
import type { Site } from "../lib/site.ts";
import { askedAmount, type Illustrated } from "./illustrated.ts";

interface Props {
  site: Site;
  illustrated: Illustrated;
  /** The same figure under other tables, by id. */
  others: Readonly<Record<string, string>>;
}

export function TablesFinding({ site, illustrated, others }: Props): JSX.Element | null {
  const { t, lang, data } = site;
  const own = illustrated.answer.results[0].table;
  const figures = [[own, askedAmount(illustrated)], ...Object.entries(others)];
  if (figures.length === 1) return null;
  const most = Math.max(...figures.map(([, figure]) => Number(figure))) || 1;
  const rows = figures.map(([id, figure]) => ({ ...data.tables.find((table) => table.id === id), id, figure }));
  return (
    <section class="finding lifespans">
      <h2>{t("It depends on how long you are assumed to live", "Depende de cuánto se supone que vas a vivir")}</h2>
      <p class="hint">
        {t(
          "Each insurer assumes it with a table. This plan quotes on the first. The others are not offers.",
          "Cada aseguradora lo supone con una tabla. Este plan cotiza con la primera. Las otras no son ofertas.",
        )}
      </p>
      <ul>
        {rows.map(({ id, plainName, figure }) => (
          <li class={site.tone(id)}>
            <span>
              {plainName?.[lang] ?? site.purposeOf(id)} <a href={tablePath(id)[lang]}>{site.tableName(id)}</a>
            </span>
            <strong>{site.estimate(figure)}</strong>
            <svg aria-hidden="true" height="8">
              <rect width={`${((100 * Number(figure)) / most).toFixed(1)}%`} height="8" rx="4" />
            </svg>
          </li>
        ))}
      </ul>
      {rows.map(
        ({ id, note }) =>
          note && (
            <details>
              <summary>{t(`About ${site.tableName(id)}`, `Qué es ${site.tableName(id)}`)}</summary>
              <p class="hint">
                {t(
                  "People who buy annuities tend to live longer than the rest, so an insurer would charge more than this table says. ",
                  "Quienes compran una renta suelen vivir más que el resto, así que una aseguradora cobraría más de lo que dice esta tabla. ",
                )}
                {note[lang]}
              </p>
            </details>
          ),
      )}
    </section>
  );
}
