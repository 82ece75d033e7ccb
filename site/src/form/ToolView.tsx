import type { JSX } from "preact";
import type { Site } from "../lib/site.ts";
import { Calculator } from "./Calculator.tsx";
import type { Typed } from "./question.ts";
import type { ToolPage } from "./tool.ts";

export function ToolView({ site, page, given }: { site: Site; page: ToolPage; given?: Typed }): JSX.Element {
  return page.View ? (
    <page.View site={site} given={given} />
  ) : (
    <Calculator site={site} toolIn={page.tool} given={given} keptAs={page.slug.en} />
  );
}
