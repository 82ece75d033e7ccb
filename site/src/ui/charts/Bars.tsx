import type { ComponentChildren, JSX } from "preact";
import type { Site } from "../../lib/site.ts";

interface Props {
  title: string;
  bars: readonly { readonly name: string; readonly tone: string; readonly value: number | string }[];
  write(value: number | string): string;
}

export function Bars({ title, bars, write }: Props): JSX.Element {
  const most = Math.max(...bars.map(({ value }) => Number(value))) || 1;
  return (
    <figure class="chart">
      <figcaption>{title}</figcaption>
      <ul class="table-bars">
        {bars.map(({ name, tone, value }) => (
          <Bar tone={tone} share={Math.max(0, Number(value) / most)} figure={write(value)}>
            {name}
          </Bar>
        ))}
      </ul>
    </figure>
  );
}

interface BarProps {
  tone: string;
  /** The bar's length, from 0 to 1. */
  share: number;
  figure: string;
  children: ComponentChildren;
}

export function Bar({ tone, share, figure, children: label }: BarProps): JSX.Element {
  return (
    <li class={tone}>
      <span>{label}</span>
      <div class="outcome">
        <strong>{figure}</strong>
      </div>
      <svg aria-hidden="true" height="8">
        <rect width={`${(100 * share).toFixed(1)}%`} height="8" rx="4" />
      </svg>
    </li>
  );
}

export function barsByTable<Result extends { table: string | null }>(
  { tableName, tone }: Site,
  results: readonly Result[],
  value: (result: Result) => number | string,
): Props["bars"] {
  return results.map((result) => ({ name: tableName(result.table), tone: tone(result.table), value: value(result) }));
}
