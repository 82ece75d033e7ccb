import type { BrandPage } from "#brand";
import { text } from "#engine";
import { brand } from "../../build/brand.ts";
import { PATHS } from "../../lib/paths.ts";
import type { Page } from "../../ui/layout/page.ts";
import View from "./InsurersPage.astro";

// These folders of the site hold no page of a feature, and no other page may take their place.
const RESERVED = ["/v1/", "/embed/", "/cards/", "/brand/", "/engine/", "/404/", "/en/"];

function pathOf({ lang, name }: Pick<BrandPage, "lang" | "name">): string {
  return `${PATHS.quote[lang]}${name}/`;
}

/** The insurer's own pages. Two of one name are each other's translation. It stops the build on a clash or a dead link. */
export function insurersPages(others: readonly Page[]): Page[] {
  const built = others.flatMap(({ path }) => brand.languages.map((lang) => path[lang]));
  const linkable = ["/", ...built, ...brand.pages.map(pathOf)];
  for (const page of brand.pages) {
    const path = pathOf(page);
    if ([...RESERVED, ...built].some((taken) => taken.startsWith(path)))
      stop(`${page.file}: the site already uses ${path}. Give the file another name.`);
    const dead = page.links.find((link) => !linkable.includes(link.replace(/\/?$/, "/")));
    if (dead)
      stop(
        `${page.file}: it links to ${dead}, which this site does not have, or hides. Correct the link, or remove it.`,
      );
  }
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

/** The fault is the insurer's to mend, so it is told without the stack trace that Astro would print. */
function stop(message: string): never {
  console.error(message);
  process.exit(1);
}
