import type { ToolPage } from "../form/tool.ts";

const files = import.meta.glob<ToolPage>("../tools/*.tsx", { import: "default", eager: true });

/** Every tool, by its file's name. For build time: the browser loads one at a time. */
export const toolPages: ReadonlyMap<string, ToolPage> = new Map(
  Object.entries(files).map(([path, page]) => [path.replace(/^.*\/|\.tsx$/g, ""), page]),
);
