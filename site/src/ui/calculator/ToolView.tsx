import { hydrate, type JSX } from "preact";
import { startEngine } from "../../lib/engine/source.ts";
import { exampleOf, siteOf } from "../../lib/site.ts";
import { typedBeforeScript } from "../form/use-form.ts";
import { Calculator } from "./Calculator.tsx";
import type { ToolPage, ViewProps } from "./tool.ts";

export function ToolView({ page, ...props }: ViewProps & { page: ToolPage }): JSX.Element {
  return page.View ? <page.View {...props} /> : <Calculator {...props} toolIn={page.tool} storageKey={page.slug.en} />;
}

export function startTool(page: ToolPage): void {
  const root = document.getElementById("tool") as HTMLElement;
  const site = siteOf(root);
  startEngine(root);
  const given = typedBeforeScript(root, page.tool(site).questions);
  hydrate(<ToolView {...{ site, page, given }} example={exampleOf(root)} />, root);
}
