import { catalogue, plan } from "../../../worker/products/built.ts";
import type { Language } from "../../../worker/products/text.ts";
import { type Site, siteIn } from "./site.ts";

/** For build time only: this import holds every table's columns. */
export function builtSite(lang: Language): Site {
  return siteIn(lang, {
    plan,
    tables: [...catalogue.values()].map(({ id, name, purpose }) => ({ id, name, purpose })),
  });
}
