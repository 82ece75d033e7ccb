import { text } from "#engine";
import { brand } from "../../build/brand.ts";
import { PATHS } from "../../lib/paths.ts";
import type { Page } from "../../ui/layout/page.ts";
import { checkPages, pathOf } from "./addresses.ts";
import View from "./InsurersPage.astro";

/** The insurer's own pages. Two of one name are each other's translation. */
export function insurersPages(others: readonly Page[]): Page[] {
  checkPages(
    brand.pages,
    others.flatMap(({ path }) => brand.languages.map((lang) => path[lang])),
  );
  return [...new Set(brand.pages.map(({ name }) => name))].map((name) => {
    const versions = brand.pages.filter((page) => page.name === name);
    const [en, es] = ["en", "es"].map((lang) => versions.find((page) => page.lang === lang) ?? versions[0]);
    return {
      View,
      props: { versions: { en, es } },
      path: text(pathOf(en), pathOf(es)),
      name: text(en.title, es.title),
      languages: versions.map(({ lang }) => lang),
      parent: PATHS.quote,
    };
  });
}
