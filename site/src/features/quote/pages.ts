import { text } from "#engine";
import { brand } from "../../build/brand.ts";
import { PATHS } from "../../lib/paths.ts";
import type { Page } from "../../ui/layout/page.ts";
import View from "./QuotePage.astro";
import { CALCULATIONS } from "./saver-case.ts";

const picture = {
  name: "quote",
  lines: brand.heading ?? text("What will you get\nin retirement?", "¿Cuánto vas a cobrar\nal retirarte?"),
};

export default [
  { View, path: PATHS.quote, name: text("Home", "Inicio"), picture, calculations: CALCULATIONS },
] satisfies Page[];
