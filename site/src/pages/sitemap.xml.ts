import { engine } from "../build/engine.ts";
import { pages } from "../features/index.ts";
import { LOCALES } from "../lib/formats.ts";
import { languagesOf } from "../ui/layout/page.ts";

export function GET(): Response {
  const { siteUrl } = engine.plans[0].brand;
  const urls = pages.flatMap((page) => {
    const { path } = page;
    const languages = languagesOf(page);
    const alternates = languages.map(
      (lang) => `<xhtml:link rel="alternate" hreflang="${LOCALES[lang]}" href="${siteUrl}${path[lang]}"/>`,
    );
    return languages.map((lang) => `<url><loc>${siteUrl}${path[lang]}</loc>${alternates.join("")}</url>`);
  });
  const namespaces = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" xmlns:xhtml="http://www.w3.org/1999/xhtml"';
  return new Response(
    `<?xml version="1.0" encoding="UTF-8"?>\n<urlset ${namespaces}>\n${urls.join("\n")}\n</urlset>\n`,
  );
}
