import { text } from "#engine";
import { PATHS } from "../../lib/paths.ts";
import type { Page } from "../../ui/layout/page.ts";
import { tools } from "./index.ts";
import Tool from "./ToolPage.astro";
import Tools from "./ToolsPage.astro";

const lines = text("Tools to decide\non your retirement", "Herramientas para\ndecidir tu retiro");
const picture = { name: "tools", lines };

export default [
  { View: Tools, path: PATHS.tools, name: text("Tools", "Herramientas"), parent: PATHS.quote, picture, part: "tools" },
  ...Object.entries(tools).map(([id, page]) => {
    const parent = page.audience === "savers" ? PATHS.tools : PATHS.professionals;
    return {
      View: Tool,
      props: { id, page },
      path: page.path,
      name: page.title,
      parent,
      tile: page,
      calculations: page.calculations,
    };
  }),
] satisfies Page[];
