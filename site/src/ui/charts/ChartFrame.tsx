import type { ComponentChildren, JSX } from "preact";
import { currencyName } from "#engine";
import type { Site } from "../../lib/site.ts";
import { DataTable } from "../results/DataTable.tsx";
import { type ChartSpec, figuresOf } from "./chart-spec.ts";

interface Props {
  site: Site;
  spec: ChartSpec;
  children?: ComponentChildren;
}

/** A drawing with its title, legend and figures. */
export function ChartFrame({ site, spec, children }: Props): JSX.Element {
  const title = spec.unit === "money" ? `${spec.title} (${currencyName(site.plan.currency)})` : spec.title;
  return (
    <figure class="chart">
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
      <details>
        <summary>{site.t("See the figures", "Ver las cifras")}</summary>
        <DataTable caption={title} quiet {...figuresOf(spec, site)} />
      </details>
    </figure>
  );
}
