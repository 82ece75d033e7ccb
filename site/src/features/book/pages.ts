import { PATHS } from "../../lib/paths.ts";
import type { Page } from "../../ui/layout/page.ts";
import View from "./BookPage.astro";
import { ENGINE, SUMMARY, TITLE } from "./protocol.ts";

export default [
  {
    View,
    path: PATHS.book,
    name: TITLE,
    parent: PATHS.professionals,
    tile: { audience: "professionals", title: TITLE, summary: SUMMARY },
    calculations: ENGINE,
  },
] satisfies Page[];
