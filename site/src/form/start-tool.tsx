import { hydrate } from "preact";
import { siteOf } from "../lib/site.ts";
import { ToolView } from "./ToolView.tsx";
import type { ToolPage } from "./tool.ts";
import { typedSoFar } from "./use-typed.ts";

const tools = import.meta.glob<ToolPage>("../tools/*.tsx", { import: "default" });

/** Loads the one tool that this page shows. */
export async function startTool(root: HTMLElement): Promise<void> {
  const page = await tools[`../tools/${root.dataset.tool}.tsx`]();
  const site = siteOf(root);
  hydrate(<ToolView site={site} page={page} given={typedSoFar(root, page.tool(site).questions)} />, root);
}
