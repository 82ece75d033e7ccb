import { hydrate, type JSX } from "preact";
import { type Site, siteOf } from "../../lib/site.ts";
import type { FormTexts } from "../form/question.ts";
import { typedBeforeScript } from "../form/use-form.ts";
import { Calculator } from "./Calculator.tsx";
import type { ToolPage } from "./tool.ts";

export function ToolView({ site, page, given }: { site: Site; page: ToolPage; given?: FormTexts }): JSX.Element {
  return page.View ? (
    <page.View site={site} given={given} />
  ) : (
    <Calculator site={site} toolIn={page.tool} given={given} storageKey={page.slug.en} />
  );
}

export function startTool(page: ToolPage): void {
  const root = document.getElementById("tool") as HTMLElement;
  const site = siteOf(root);
  hydrate(<ToolView site={site} page={page} given={typedBeforeScript(root, page.tool(site).questions)} />, root);
}
