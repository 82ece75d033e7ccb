import { writeLink } from "#engine";
import type { Input } from "../../lib/api.ts";
import { PATHS } from "../../lib/paths.ts";
import type { Site } from "../../lib/site.ts";

/** The words with which other pages invite a saver to the offer tool. */
export function offersInvitation(
  saver: Input,
  site: Site,
): { title: string; words: string; link: { href: string; label: string } } {
  const { t } = site;
  return {
    title: t("Do you have written offers?", "¿Ya tenés ofertas por escrito?"),
    words: t("The highest income is not always the best offer.", "La renta más alta no siempre es la mejor oferta."),
    link: {
      href: PATHS.offers[site.lang] + writeLink("offers", saver),
      label: t("Compare my offers", "Comparar mis ofertas"),
    },
  };
}
