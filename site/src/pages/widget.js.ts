import { root } from "astro:config/server";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { OLDEST_BROWSERS } from "../../browsers.ts";
import { engine } from "../lib/built-site.ts";

/** A classic script at a fixed address, which Astro's own bundling does not make. */
export async function GET(): Promise<Response> {
  const entryPoints = [fileURLToPath(new URL("widget/widget.ts", root))];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    format: "iife",
    target: OLDEST_BROWSERS,
    define: { SITE_URL: JSON.stringify(engine.plans[0].brand.siteUrl) },
    write: false,
  });
  return new Response(outputFiles[0].text, { headers: { "content-type": "text/javascript" } });
}
