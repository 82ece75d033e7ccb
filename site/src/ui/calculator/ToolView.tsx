import { hydrate, type JSX } from "preact";
import { startEngine } from "../../lib/engine/source.ts";
import { keepFocus } from "../../lib/keep-focus.ts";
import { exampleOf, siteOf } from "../../lib/site.ts";
import { keepSource } from "../../lib/source.ts";
import { typedBeforeScript } from "../form/use-form.ts";
import { Calculator } from "./Calculator.tsx";
import type { ToolPage, ViewProps } from "./tool.ts";

type Shown = Pick<ToolPage, "tool" | "View"> & Partial<Pick<ToolPage, "slug">>;

export function ToolView({ page, ...props }: ViewProps & { page: Shown }): JSX.Element {
  return page.View ? (
    <page.View {...props} />
  ) : (
    <Calculator {...props} toolIn={page.tool} storageKey={page.slug?.en ?? ""} />
  );
}

export function startTool(page: Shown): void {
  const root = document.getElementById("tool") as HTMLElement;
  const site = siteOf(root);
  keepSource(site);
  startEngine(root);
  keepFocus(root);
  const given = typedBeforeScript(root, page.tool(site).questions);
  hydrate(<ToolView {...{ site, page, given }} example={exampleOf(root)} />, root);
}
