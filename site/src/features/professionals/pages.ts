import { text } from "#engine";
import { PATHS } from "../../lib/paths.ts";
import type { Page } from "../../ui/layout/page.ts";
import View from "./ProfessionalsPage.astro";

const name = text("Professionals", "Profesionales");
const lines = text("Annuity arithmetic\nthat you can check", "Cálculo actuarial\nque se puede controlar");
const picture = { name: "professionals", lines };

export default [
  { View, path: PATHS.professionals, name, parent: PATHS.quote, picture, part: "professionals" },
] satisfies Page[];
