import type { Text } from "#engine";
import { toolPath } from "../../lib/paths.ts";
import type { ToolPage } from "../../ui/calculator/tool.ts";

const files = import.meta.glob<ToolPage>("./*/index.tsx", { import: "default", eager: true });

/** Every tool, by the name of its folder. Only the build reads this: a browser loads one tool at a time. */
export const tools: Readonly<Record<string, ToolPage & { path: Text }>> = Object.fromEntries(
  Object.entries(files).map(([file, page]) => [file.split("/")[1], { ...page, path: toolPath(page.slug) }]),
);
