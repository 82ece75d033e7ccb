import { engine } from "../build/engine.ts";

export function GET(): Response {
  return new Response(`User-agent: *\nAllow: /\nSitemap: ${engine.plans[0].brand.siteUrl}/sitemap.xml\n`);
}
