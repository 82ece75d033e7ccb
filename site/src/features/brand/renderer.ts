import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { brand, bytesAt } from "../../build/brand.ts";

const installed = (name: string): Promise<Buffer> => readFile(createRequire(import.meta.url).resolve(name));

// The last font comes from a package, since a build machine may have none. It draws what the brand's lacks.
const own = brand.fonts.headings ?? brand.fonts.text;
const fontBuffers = [
  ...(own ? [bytesAt(own.url)] : []),
  await installed("@fontsource/source-serif-4/files/source-serif-4-latin-600-normal.woff2"),
];
await initWasm(await installed("@resvg/resvg-wasm/index_bg.wasm")).catch((error) => {
  // The configuration and the pages each load this file, and the library may be initialised only once.
  if (!String(error).includes("Already initialized")) throw error;
});

/** Opens an SVG for drawing, at its own size or at the given height. */
export function rendererOf(svg: string | Uint8Array, height?: number): InstanceType<typeof Resvg> {
  return new Resvg(svg, { font: { fontBuffers }, ...(height && { fitTo: { mode: "height", value: height } }) });
}

export function asSvgText(words: string): string {
  return words.replace(/[<&]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
