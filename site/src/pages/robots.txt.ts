import { engine } from "../build/engine.ts";

export function GET(): Response {
  return new Response(`User-agent: *\nDisallow: /v1/\nSitemap: ${engine.plans[0].brand.siteUrl}/sitemap.xml\n`);
}
