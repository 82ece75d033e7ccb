import { root } from "astro:config/server";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { OLDEST_BROWSERS } from "../build/browsers.ts";
import { engine } from "../build/engine.ts";

/** Hosts need a classic script at a fixed address, and Astro's own bundling makes only modules with hashed names. */
export async function GET(): Promise<Response> {
  const entryPoints = [fileURLToPath(new URL("src/features/widget/element.ts", root))];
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
