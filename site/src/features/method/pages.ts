import { text } from "#engine";
import { PATHS } from "../../lib/paths.ts";
import type { Page } from "../../ui/layout/page.ts";
import Glossary from "./GlossaryPage.astro";
import Method from "./MethodPage.astro";

const lines = text("How an income for life\nis worked out", "Cómo se calcula\nuna renta vitalicia");
const picture = { name: "method", lines };

export default [
  { View: Method, path: PATHS.method, name: text("Method", "Método"), parent: PATHS.quote, picture },
  { View: Glossary, path: PATHS.glossary, name: text("Glossary", "Glosario"), parent: PATHS.method },
] satisfies Page[];
