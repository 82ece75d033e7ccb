import * as Plot from "@observablehq/plot";
import type { Site } from "../../lib/site.ts";
import type { BoxChart, ChartSpec, FanChart, LineChart, Series } from "./chart-spec.ts";

// Every chart is drawn at one size, between a phone's and a desktop column's, and the page then scales it.
const FRAME = { width: 420, height: 260, marginLeft: 70, marginRight: 16, marginTop: 14, marginBottom: 44 };

type Tick = (value: number) => string;

/** An SVG whose colours and type come from the site's stylesheet. The same code draws at build time and in the browser. */
export function drawChart(spec: ChartSpec, site: Site, document: Document): Element {
  const tick: Tick = (value) =>
    spec.unit === "percent" || spec.unit === "rate" ? site.percent(value, 1) : site.compact(value);
  const svg = Plot.plot({ ...FRAME, ...optionsFor(spec, site, tick), document, className: "plot" });
  // The Content-Security-Policy forbids Plot's own style element, and its labels on plain groups are invalid ARIA.
  svg.querySelector("style")?.remove();
  for (const group of svg.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", spec.title);
  return svg;
}

function optionsFor(spec: ChartSpec, site: Site, tick: Tick): Plot.PlotOptions {
  if (spec.kind === "box") return box(spec, tick);
  const { logarithmic, xIsYear }: Partial<LineChart> = spec.kind === "lines" ? spec : {};
  const yTicks = logarithmic === "y" ? [0.0001, 0.001, 0.01, 0.1, 1] : 5;
  const wholeOnly: Tick = (value) => (xIsYear ? String(value) : Number.isInteger(value) ? site.plain(value) : "");
  return {
    x: { type: logarithmic === "x" ? "log" : "linear" },
    y: logarithmic === "y" ? { type: "log", domain: [0.00005, 1], clamp: true } : { zero: true, nice: true },
    marks: [
      Plot.gridY({ ticks: yTicks }),
      Plot.axisY({ ticks: yTicks, tickSize: 0, tickFormat: tick, label: null }),
      Plot.axisX({
        ticks: logarithmic === "x" ? [100, 1000, 10_000, 100_000] : 6,
        tickFormat: wholeOnly,
        label: spec.xLabel,
        labelAnchor: "center",
        labelArrow: "none",
        labelOffset: 40,
      }),
      ...(spec.kind === "lines" ? lines(spec) : fan(spec)),
    ],
  };
}

function lines({ series }: LineChart): Plot.Markish[] {
  const numeric = (points: Series["points"]): number[][] => points.map(([x, y]) => [x, Number(y)]);
  return [...series].reverse().map(({ points, dots, tone }) => [
    Plot.line(numeric(points), {
      className: `series ${tone}`,
      strokeWidth: 2.5,
      marker: points.length < 3 ? "dot" : false,
    }),
    dots && Plot.dot(numeric(dots), { className: `series ${tone}`, r: 4, fill: "currentColor" }),
  ]);
}

function fan({ bands }: FanChart): Plot.Markish[] {
  const at =
    (name: keyof FanChart["bands"][number]) =>
    (band: FanChart["bands"][number]): number =>
      Number(band[name]);
  const drawn = { x: "age", className: "series tone-accent" };
  return [
    Plot.areaY(bands, { ...drawn, y1: at("p5"), y2: at("p95"), fillOpacity: 0.16 }),
    Plot.areaY(bands, { ...drawn, y1: at("p25"), y2: at("p75"), fillOpacity: 0.28 }),
    Plot.line(bands, { ...drawn, y: at("p50"), strokeWidth: 2.5, marker: bands.length < 3 ? "dot" : false }),
  ];
}

function box({ box: fiveNumbers, outliers }: BoxChart, tick: Tick): Plot.PlotOptions {
  const className = "series tone-accent";
  return {
    height: 110,
    marginLeft: 28,
    marginRight: 28,
    marginBottom: 30,
    x: { nice: true, ticks: 5, tickFormat: tick, label: null, grid: true },
    marks: [
      Plot.ruleY([fiveNumbers], { x1: "min", x2: "max", y: null, strokeWidth: 2, className }),
      Plot.barX([fiveNumbers], { x1: "q1", x2: "q3", insetTop: 14, insetBottom: 14, fillOpacity: 0.35, className }),
      Plot.tickX([fiveNumbers], { x: "median", insetTop: 14, insetBottom: 14, strokeWidth: 3, className }),
      Plot.dotX(outliers, { r: 4, strokeWidth: 2, className }),
    ],
  };
}
