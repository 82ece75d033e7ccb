import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Site } from "../lib/site.ts";
import { Calculator } from "./Calculator.tsx";
import type { Typed } from "./question.ts";
import type { ToolPage } from "./tool.ts";

export function ToolView({ site, page, given }: { site: Site; page: ToolPage; given?: Typed }): JSX.Element {
  const tool = useMemo(() => page.tool(site), [page, site]);
  return page.View ? <page.View site={site} given={given} /> : <Calculator site={site} tool={tool} given={given} />;
}
