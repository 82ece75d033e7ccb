import { plan } from "../../../worker/products/built.ts";

export function GET(): Response {
  return new Response(`User-agent: *\nDisallow: /v1/\nSitemap: ${plan.brand.siteUrl}/sitemap.xml\n`);
}
