import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Site } from "../../lib/site.ts";
import { ChartFrame } from "./ChartFrame.tsx";
import type { ChartSpec } from "./chart-spec.ts";

/** Draws a chart in the browser. The Plot library loads with the first one, and if it cannot, the figures remain. */
export function Chart({ site, ...spec }: { site: Site } & ChartSpec): JSX.Element {
  const canvas = useRef<HTMLDivElement>(null);
  useEffect(() => {
    import("./draw.ts").then(
      ({ drawChart }) => canvas.current?.replaceChildren(drawChart(spec, site, document)),
      () => canvas.current?.replaceChildren(site.t("The chart could not load.", "No se pudo cargar el gráfico.")),
    );
  }, [JSON.stringify(spec)]);
  return (
    <ChartFrame site={site} spec={spec}>
      <div ref={canvas} />
    </ChartFrame>
  );
}
