import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { engine, resultUnder } from "./engine.ts";

const installed = (name: string): Promise<Buffer> => readFile(createRequire(import.meta.url).resolve(name));

// The font comes from a package, since a build machine may have none.
const font = await installed("@fontsource/source-serif-4/files/source-serif-4-latin-600-normal.woff2");
await initWasm(await installed("@resvg/resvg-wasm/index_bg.wasm")).catch((error) => {
  // `npm run dev` loads this file again after an edit, and the library may be initialised only once.
  if (!String(error).includes("Already initialized")) throw error;
});

type Size = Readonly<Record<"width" | "height", number>>;

const [plan] = engine.plans;
const MARGIN = 80;

/** The background shows the survival curves of the plan's own table, as the site's icon does. */
function curves({ width, height }: Size): string[] {
  return ["female", "male"].map((sex) => {
    const survival = resultUnder({ plan }, "lifeExpectancy", { sex, age: plan.retirementAge })?.survival ?? [];
    const points = survival.map(({ probability }, year) => `${(year * width) / 42},${height - 14 - 190 * probability}`);
    return `<polygon points="0,${height} ${points.join(" ")} ${width},${height}" fill="#7fd3c7" fill-opacity=".22"/>`;
  });
}

/** Draws the PNG that goes with a shared link. It has no figures, since they would go stale in other sites' caches. */
export function drawPicture(lines: string, { width, height }: Size): Uint8Array {
  const line = (words: string, y: number, size: number, colour: string): string => {
    const escaped = words.replace(/[<&]/g, (mark) => `&#${mark.charCodeAt(0)};`);
    return `<text x="${MARGIN}" y="${y}" font-size="${size}" fill="${colour}">${escaped}</text>`;
  };
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">`,
    `<rect width="${width}" height="${height}" fill="#0e5a55"/>`,
    ...curves({ width, height }),
    line(plan.brand.name, 112, 48, "#f6d98a"),
    ...lines.split("\n").map((words, row) => line(words, 245 + 105 * row, 88, "#f7f3ea")),
    "</svg>",
  ];
  return new Resvg(svg.join(""), { font: { fontBuffers: [font] } }).render().asPng();
}
