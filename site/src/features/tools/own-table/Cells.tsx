import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import type { Mark, Preview } from "#mortality-tables";
import type { Site } from "../../../lib/site.ts";
import { measureLabels, sexLabels } from "./words.ts";

const COLUMNS_AT_FIRST = 16;
const MORE_COLUMNS = 50;
const MOST_ROWS = 200;

interface Props {
  site: Site;
  preview: Preview;
  caption: string;
  onMark(position: number, mark: Mark): void;
}

/** Shows a file's cells. Above each column, a control says what the column was read as, and can change that. */
export function Cells({ site, preview: { blocks, marks }, caption, onMark }: Props): JSX.Element {
  const { t } = site;
  const [{ heading, lines }] = blocks;
  const titled = heading ? [heading] : [];
  const all = blocks.flatMap((block) => block.rows);
  // A table that starts at 50 would otherwise show only its empty cells.
  const first = all.findIndex(({ cells }) => marks.some((mark, at) => mark.includes(" ") && cells[at]));
  const rows = all.slice(Math.max(0, first - 1)).slice(0, MOST_ROWS);
  // Columns that were read come first, where a phone shows them. The order is then fixed, so no control moves in use.
  const [order] = useState(() => {
    const filled = [...marks.keys()].filter((at) => marks[at] || rows.some(({ cells }) => cells[at]));
    return [...filled.filter((at) => marks[at]), ...filled.filter((at) => !marks[at])];
  });
  const [count, setCount] = useState(COLUMNS_AT_FIRST);
  const shown = order.slice(0, count);
  const classOf = (at: number): string => `taken-as-${kindOf(marks[at])}`;
  return (
    <div class="cells">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the cells must scroll by keyboard too. */}
      <section class="scroller" tabIndex={0} aria-label={caption}>
        <table>
          <caption class="unseen">{caption}</caption>
          <thead>
            <tr>
              {!lines && (
                <th scope="col" class="line">
                  {t("Row", "Fila")}
                </th>
              )}
              {shown.map((at) => (
                <th scope="col" class={classOf(at)} key={at}>
                  <MarkSelect site={site} position={at} mark={marks[at]} onChange={(mark) => onMark(at, mark)} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {[...titled, ...rows].map(({ line, cells }, index) => (
              <tr class={index < titled.length ? "headings" : undefined}>
                {!lines && (
                  <th scope="row" class="line">
                    {line}
                  </th>
                )}
                {shown.map((at) => (
                  <td class={classOf(at)}>{cells[at]?.slice(0, 120)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {count < order.length && (
        <button type="button" onClick={() => setCount(count + MORE_COLUMNS)}>
          {t(
            `Show more columns (${order.length - count} left)`,
            `Mostrar más columnas (quedan ${order.length - count})`,
          )}
        </button>
      )}
    </div>
  );
}

export function kindOf(mark: Mark): string {
  if (mark === "" || mark === "ages") return mark || "nothing";
  return /^(improvement|lambda)/.test(mark) ? "improvement" : "rates";
}

interface SelectProps {
  site: Site;
  position: number;
  mark: Mark;
  onChange(mark: Mark): void;
}

function MarkSelect({ site, position, mark, onChange }: SelectProps): JSX.Element {
  const { t } = site;
  const id = useId();
  return (
    <>
      <label for={id}>{`${t("Column", "Columna")} ${position + 1}`}</label>
      <select id={id} value={mark} onChange={({ currentTarget }) => onChange(currentTarget.value as Mark)}>
        <option value="">{t("Not read", "No se lee")}</option>
        <option value="ages">{t("Ages", "Edades")}</option>
        {Object.entries(measureLabels(site)).map(([measure, [name, short]]) => (
          <optgroup label={name}>
            {Object.entries(sexLabels(site)).map(([sex, who]) => (
              <option value={`${measure} ${sex}`}>{`${short} ${who}`}</option>
            ))}
          </optgroup>
        ))}
      </select>
    </>
  );
}
