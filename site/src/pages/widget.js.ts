import { root } from "astro:config/server";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** A classic script at a fixed address, which Astro's own bundling does not make. */
export async function GET(): Promise<Response> {
  const entryPoints = [fileURLToPath(new URL("widget/widget.ts", root))];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    write: false,
  });
  return new Response(outputFiles[0].text, { headers: { "content-type": "text/javascript" } });
}
