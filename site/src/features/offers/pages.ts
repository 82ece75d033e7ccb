import { text } from "#engine";
import { PATHS } from "../../lib/paths.ts";
import type { Page } from "../../ui/layout/page.ts";
import View from "./OffersPage.astro";
import tile from "./tool.tsx";

const name = text("Offers", "Ofertas");
const lines = text("Which offer is best,\nand is it fair?", "¿Qué oferta conviene,\ny es justa?");
const picture = { name: "offers", lines };

export default [
  {
    View,
    path: PATHS.offers,
    name,
    parent: PATHS.quote,
    picture,
    tile,
    part: "offers",
    calculations: tile.calculations,
  },
] satisfies Page[];
