import type { JSX } from "preact";
import { currencyName } from "#engine";
import type { Site } from "../../lib/site.ts";
import { ticks } from "../charts/ticks.ts";
import { DataTable } from "../results/DataTable.tsx";
import { labelOf } from "./words.ts";

const WIDTH = 360;
const HEIGHT = 210;
const PLOT = { left: 4, right: 352, top: 16, bottom: 172 };

export interface Curve {
  readonly table: string;
  readonly points: readonly (readonly [x: number, y: number | string])[];
}

export interface TablesChartSpec {
  readonly title: string;
  readonly unit: "money" | "percent" | "number";
  readonly xLabel: string;
  readonly curves: readonly Curve[];
  /** The tables that get a line of their own. The default is the plan's. */
  readonly lines?: readonly string[];
  /** The table of figures lists only one point in so many. */
  readonly listEvery?: number;
}

/** Draws the tables for annuities as one band, since a line for each could not be told apart. The figures list them all. */
export function TablesChart({ site, ...spec }: { site: Site } & TablesChartSpec): JSX.Element | null {
  const { t, plan } = site;
  const { unit, xLabel, curves, lines = [plan.tables.compared[0]], listEvery = 1 } = spec;
  const values = new Map(curves.map(({ table, points }) => [table, new Map(points)]));
  const xs = [...new Set(curves.flatMap(({ points }) => points.map(([x]) => x)))].sort((one, other) => one - other);
  if (xs.length < 2) return null;
  const banded = curves.filter(({ table, points }) => points.length > 0 && site.isForAnnuities(table));
  const drawn = [...new Set(lines)].flatMap((id) => curves.find(({ table }) => table === id) ?? []);
  const most = Math.max(...[...banded, ...drawn].flatMap(({ points }) => points.map(([, y]) => Number(y)))) || 1;
  const left = (x: number): number =>
    PLOT.left + ((x - xs[0]) / (xs[xs.length - 1] - xs[0])) * (PLOT.right - PLOT.left);
  const top = (y: number): number => PLOT.bottom - (y / most) * (PLOT.bottom - PLOT.top);
  const path = (points: Curve["points"]): string =>
    points.map(([x, y]) => `${left(x).toFixed(1)},${top(Number(y)).toFixed(1)}`).join(" ");
  const edge = (pick: typeof Math.max): Curve["points"] =>
    xs.flatMap((x) => {
      const ys = banded.flatMap(({ table }) => values.get(table)?.get(x) ?? []).map(Number);
      return ys.length > 0 ? [[x, pick(...ys)] as const] : [];
    });
  const title = unit === "money" ? `${spec.title} (${currencyName(plan.currency)})` : spec.title;
  const write = (y: number | string): string => (unit === "percent" ? site.percent(Number(y), 1) : site.number(y));
  const listed = xs.filter((_, place) => place % listEvery === 0);
  return (
    <figure class="chart tables-chart">
      <figcaption>{title}</figcaption>
      <ul class="legend">
        {drawn.map(({ table }, place) => (
          <li class={`swatch line-${place}`}>{site.tableName(table)}</li>
        ))}
        {banded.length > 1 && <li class="swatch band">{t("The tables for annuities", "Las tablas para rentas")}</li>}
      </ul>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={spec.title}>
        {banded.length > 1 && (
          <polygon class="band" points={path([...edge(Math.max), ...[...edge(Math.min)].reverse()])} />
        )}
        {drawn.map(({ points }, place) => (
          <polyline class={`line-${place}`} points={path(points)} />
        ))}
        {ticks(0, most, 5, 0.01).map((y) => (
          <>
            <line x1={PLOT.left} x2={PLOT.right} y1={top(y).toFixed(1)} y2={top(y).toFixed(1)} />
            <text x={PLOT.left} y={(top(y) - 4).toFixed(1)}>
              {unit === "percent" ? site.percent(y, 0) : site.compact(y)}
            </text>
          </>
        ))}
        {ticks(xs[0], xs[xs.length - 1], 8, 1).map((x) => (
          <text x={left(x).toFixed(1)} y={PLOT.bottom + 15} text-anchor="middle">
            {x}
          </text>
        ))}
        <text x={WIDTH / 2} y={HEIGHT - 4} text-anchor="middle">
          {xLabel}
        </text>
      </svg>
      <details>
        <summary>{t("See the figures", "Ver las cifras")}</summary>
        <DataTable
          quiet
          caption={title}
          head={[xLabel, ...listed.map(String)]}
          rows={curves.map(({ table }) => [
            labelOf(table, site),
            ...listed.map((x) => values.get(table)?.get(x)).map((y) => (y === undefined ? "—" : write(y))),
          ])}
        />
      </details>
    </figure>
  );
}
