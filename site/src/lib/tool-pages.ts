import type { Text } from "../../../worker/engine/index.ts";
import type { ToolPage } from "../form/tool.ts";
import { toolPath } from "./paths.ts";

const files = import.meta.glob<ToolPage>("../tools/*.tsx", { import: "default", eager: true });

/** Every tool, by its file's name. For build time: the browser loads one at a time. */
export const toolPages: ReadonlyMap<string, ToolPage> = new Map(
  Object.entries(files).map(([path, page]) => [path.replace(/^.*\/|\.tsx$/g, ""), page]),
);

export function toolsFor(audience: ToolPage["audience"]): (ToolPage & { path: Text })[] {
  return [...toolPages.values()]
    .filter((page) => page.audience === audience)
    .map((page) => ({ ...page, path: toolPath(page.slug) }));
}
