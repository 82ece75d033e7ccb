import type { Site } from "../../lib/site.ts";
import type { TableData } from "../results/DataTable.tsx";

type Unit = "money" | "percent" | "rate" | "number" | "probability";

export interface Series {
  readonly name: string;
  readonly tone: string;
  readonly points: readonly (readonly [x: number, y: number | string])[];
  /** These points are marked on the drawing, and left out of its table of figures. */
  readonly dots?: Series["points"];
}

interface Titled {
  readonly title: string;
  readonly unit: Unit;
}

export interface LineChart extends Titled {
  readonly kind: "lines";
  readonly xLabel: string;
  readonly series: readonly Series[];
  readonly logarithmic?: "x" | "y";
  /** Calendar years take no thousands separator. */
  readonly xIsYear?: boolean;
  /** The table of figures lists only one point in so many. */
  readonly listEvery?: number;
  /** The table of figures shows this where a series has no point. The default is "not covered". */
  readonly gap?: string;
}

export interface FanChart extends Titled {
  readonly kind: "fan";
  readonly xLabel: string;
  readonly bands: readonly ({ readonly age: number } & Readonly<
    Record<"p5" | "p25" | "p50" | "p75" | "p95", string>
  >)[];
}

export interface BoxChart extends Titled {
  readonly kind: "box";
  readonly box: Readonly<Record<"min" | "q1" | "median" | "q3" | "max", number>>;
  readonly outliers: readonly number[];
}

export type ChartSpec = LineChart | FanChart | BoxChart;

/** One line for each table's result. */
export function seriesByTable<Result extends { table: string | null }>(
  site: Site,
  results: readonly Result[],
  points: (result: Result) => Series["points"],
): Series[] {
  return results.map((result) => ({
    name: site.tableName(result.table),
    tone: site.tone(result.table),
    points: points(result),
  }));
}

function inUnit(value: number | string, unit: Unit, site: Site): string {
  if (unit === "percent" || unit === "rate") return site.percent(Number(value), unit === "rate" ? 4 : 1);
  return site.number(value, unit === "probability" ? 6 : 2);
}

/** The figures behind a chart. */
export function figuresOf(spec: ChartSpec, site: Site): TableData {
  const { t } = site;
  const shown = (value: number | string): string => inUnit(value, spec.unit, site);
  switch (spec.kind) {
    case "lines": {
      const xs = [...new Set(spec.series.flatMap(({ points }) => points.map(([x]) => x)))].sort((a, b) => a - b);
      const byX = spec.series.map(({ points }) => new Map(points));
      const cell = (value?: number | string): string =>
        value === undefined ? (spec.gap ?? t("not covered", "no cubre")) : shown(value);
      return {
        head: [spec.xLabel, ...spec.series.map(({ name, tone }) => ({ text: name, tone }))],
        rows: xs
          .filter((_, index) => index % (spec.listEvery ?? 1) === 0)
          .map((x) => [spec.xIsYear ? String(x) : site.plain(x), ...byX.map((values) => cell(values.get(x)))]),
      };
    }
    case "fan":
      return {
        head: [spec.xLabel, ...[0.05, 0.25, 0.5, 0.75, 0.95].map((share) => site.percent(share))],
        rows: spec.bands.map(({ age, p5, p25, p50, p75, p95 }) => [
          site.plain(age),
          ...[p5, p25, p50, p75, p95].map((value) => site.number(value, 0)),
        ]),
      };
    case "box": {
      const { min, q1, median, q3, max } = spec.box;
      const rows = [
        [t("Lowest ordinary year", "Peor año ordinario"), shown(min)],
        [t("First quartile", "Primer cuartil"), shown(q1)],
        [t("Median", "Mediana"), shown(median)],
        [t("Third quartile", "Tercer cuartil"), shown(q3)],
        [t("Highest ordinary year", "Mejor año ordinario"), shown(max)],
      ];
      return {
        head: [t("Item", "Concepto"), t("Value", "Valor")],
        rows: [...rows, ...spec.outliers.map((value) => [t("Outlier", "Año atípico"), shown(value)])],
      };
    }
  }
}
