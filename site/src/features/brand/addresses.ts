import type { BrandPage } from "#brand";
import { PATHS } from "../../lib/paths.ts";

// These folders of the site hold no page of a feature, and no other page may take their place.
const RESERVED = ["/v1/", "/embed/", "/cards/", "/brand/", "/engine/", "/404/", "/en/"];

export function pathOf({ lang, name }: Pick<BrandPage, "lang" | "name">): string {
  return `${PATHS.quote[lang]}${name}/`;
}

/** Stops the build if one of the insurer's pages takes the address of a page that is built, or has a dead link. */
export function checkPages(pages: readonly BrandPage[], built: readonly string[]): void {
  const linkable = ["/", ...built, ...pages.map(pathOf)];
  for (const page of pages) {
    const path = pathOf(page);
    if ([...RESERVED, ...built].some((taken) => taken.startsWith(path)))
      stop(`${page.file}: the site already uses ${path}. Give the file another name.`);
    const dead = page.links.find((link) => !linkable.includes(link.replace(/\/?$/, "/")));
    if (dead)
      stop(
        `${page.file}: it links to ${dead}, which this site does not have, or hides. Correct the link, or remove it.`,
      );
  }
}

/** The fault is the insurer's to mend, so it is told without the stack trace that Astro would print. */
function stop(message: string): never {
  console.error(message);
  process.exit(1);
}
