import type { ComponentChildren, JSX } from "preact";
import type { Site } from "../lib/site.ts";
import { DataTable } from "../results/DataTable.tsx";
import { type ChartSpec, figuresOf } from "./chart-spec.ts";

interface Props {
  site: Site;
  spec: ChartSpec;
  /** Shows the figures beside the drawing, not folded under it. */
  unfolded?: boolean;
  children?: ComponentChildren;
}

/** A drawing with its title, legend and figures. */
export function ChartFrame({ site, spec, unfolded, children }: Props): JSX.Element {
  const title = spec.unit === "money" && spec.kind !== "bars" ? `${spec.title} (${site.plan.currency})` : spec.title;
  const figures = <DataTable caption={title} quiet {...figuresOf(spec, site)} />;
  return (
    <figure class={unfolded ? "chart unfolded" : "chart"}>
      <figcaption>{title}</figcaption>
      <div>
        {spec.kind === "lines" && spec.series.length > 1 && (
          <ul class="legend">
            {spec.series.map(({ name, tone, points }) => (
              <li class={`swatch ${tone}`}>
                {name}
                {points.length === 0 && site.t(" (does not cover this case)", " (no cubre este caso)")}
              </li>
            ))}
          </ul>
        )}
        {children}
      </div>
      {unfolded ? (
        figures
      ) : (
        <details>
          <summary>{site.t("See the figures", "Ver las cifras")}</summary>
          {figures}
        </details>
      )}
    </figure>
  );
}
