import type { ComponentChildren, JSX } from "preact";
import { tablePath } from "../../lib/paths.ts";
import type { Site } from "../../lib/site.ts";

type Figures = readonly (readonly [id: string, figure?: string])[];

/** Shows one estimate under each table, as bars. A table that has no figure does not cover the case, and an empty one is awaited. */
export function TableBars({ site, figures, unit }: { site: Site; figures: Figures; unit?: string }): JSX.Element {
  const { t, lang, data } = site;
  const isWaiting = figures.some(([, figure]) => figure === "");
  const most = isWaiting ? Infinity : Math.max(...figures.map(([, figure = 0]) => Number(figure))) || 1;
  return (
    <ul class="table-bars">
      {figures.map(([id, figure]) => (
        <Bar
          tone={site.tone(id)}
          unit={unit}
          share={Number(figure ?? 0) / most}
          figure={figure ? site.estimate(figure) : isWaiting ? "…" : t("not covered", "no cubre")}
        >
          {data.tables.find((table) => table.id === id)?.plainName?.[lang] ?? site.purposeOf(id)}{" "}
          <a href={site.shows("professionals") ? tablePath(id)[lang] : undefined}>{site.tableName(id)}</a>
        </Bar>
      ))}
    </ul>
  );
}

interface BarProps {
  tone: string;
  /** The bar's length, from 0 to 1. */
  share: number;
  figure: string;
  unit?: string;
  children: ComponentChildren;
}

export function Bar({ tone, share, figure, unit, children: label }: BarProps): JSX.Element {
  return (
    <li class={tone}>
      <span>{label}</span>
      <div class="outcome">
        {unit && <small>{unit} </small>}
        <strong>{figure}</strong>
      </div>
      <svg aria-hidden="true" height="8">
        <rect width={`${(100 * share).toFixed(1)}%`} height="8" rx="4" />
      </svg>
    </li>
  );
}

/** A population table flatters an annuity, so this note must go wherever its figure is shown. */
export function TableNotes({ site, ids }: { site: Site; ids: readonly string[] }): JSX.Element {
  const { t, lang, data } = site;
  const noted = data.tables.filter(({ id, note }) => note && ids.includes(id));
  return (
    <>
      {noted.map(({ id, note }) => (
        <details>
          <summary>{t(`About ${site.tableName(id)}`, `Qué es ${site.tableName(id)}`)}</summary>
          <p class="hint">
            {t(
              "People who buy annuities tend to live longer than the rest, so an insurer would charge more than this table says. ",
              "Quienes compran una renta suelen vivir más que el resto, así que una aseguradora cobraría más de lo que dice esta tabla. ",
            )}
            {note?.[lang]}
          </p>
        </details>
      ))}
    </>
  );
}
