import { text } from "#engine";
import { PATHS } from "../../lib/paths.ts";
import type { Page } from "../../ui/layout/page.ts";
import View from "./ChartsPage.astro";

const tile = {
  audience: "professionals",
  title: text("Actuarial charts", "Gráficos actuariales"),
  summary: text(
    "How costs, loadings and cover change with age, rate and form.",
    "Cómo cambian costos, recargos y coberturas con la edad, la tasa y la modalidad.",
  ),
} as const;

export default [
  { View, path: PATHS.charts, name: text("Charts", "Gráficos"), parent: PATHS.professionals, tile },
] satisfies Page[];
