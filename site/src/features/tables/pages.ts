import { text } from "#engine";
import { engine } from "../../build/engine.ts";
import { PATHS, tablePath } from "../../lib/paths.ts";
import type { Page } from "../../ui/layout/page.ts";
import Table from "./TablePage.astro";
import Tables from "./TablesPage.astro";

const lines = text("Mortality tables,\nfigure by figure", "Tablas de mortalidad,\ncifra por cifra");
const picture = { name: "tables", lines };
const tile = {
  audience: "professionals",
  title: text("Mortality tables", "Tablas de mortalidad"),
  summary: text(
    "Sources, rates and commutation columns, with a CSV of each.",
    "Fuentes, tasas y valores de conmutación, con un CSV de cada una.",
  ),
} as const;

export default [
  { View: Tables, path: PATHS.tables, name: text("Tables", "Tablas"), parent: PATHS.professionals, picture, tile },
  ...[...engine.tables.values()].map((table) => ({
    View: Table,
    props: { table },
    path: tablePath(table.id),
    name: table.name,
    parent: PATHS.tables,
  })),
] satisfies Page[];
