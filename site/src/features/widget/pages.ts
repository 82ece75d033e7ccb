import { text } from "#engine";
import { PATHS } from "../../lib/paths.ts";
import type { Page } from "../../ui/layout/page.ts";
import View from "./builder/BuilderPage.astro";

const name = text("Calculator for your site", "Calculadora para tu sitio");
const summary = text("Set it up, and paste it into your own page.", "Configurala y pegala en tu propia página.");
const tile = { audience: "professionals", title: name, summary } as const;

export default [{ View, path: PATHS.builder, name, parent: PATHS.professionals, tile }] satisfies Page[];
