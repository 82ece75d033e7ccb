import { text } from "#engine";
import { PATHS } from "../../lib/paths.ts";
import type { Page } from "../../ui/layout/page.ts";
import View from "./ApiPage.astro";

const name = text("API", "API");
const summary = text("Every calculation as JSON, with no key.", "Todos los cálculos en JSON, sin clave.");
const tile = { audience: "professionals", title: name, summary } as const;

export default [{ View, path: PATHS.api, name, parent: PATHS.professionals, tile }] satisfies Page[];
