import { parseHTML } from "linkedom";
import type { Site } from "../../lib/site.ts";
import type { ChartSpec } from "./chart-spec.ts";
import { drawChart } from "./draw.ts";

const { document } = parseHTML("<!doctype html><html></html>");

// Drawings are cached, because the pages for the ages before retirement share most of their charts.
const drawn = new Map<string, string>();

export function staticSvg(spec: ChartSpec, site: Site): string {
  const key = site.lang + JSON.stringify(spec);
  const svg = drawn.get(key) ?? drawChart(spec, site, document).outerHTML;
  drawn.set(key, svg);
  return svg;
}
