import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { resultUnder } from "../compare/figures.ts";
import type { Site } from "../lib/site.ts";
import { CARD_SIZE, CARDS, type CardKind } from "./cards.ts";

const installed = (name: string): Promise<Buffer> => readFile(createRequire(import.meta.url).resolve(name));

// The font comes from a package, since a build machine may have none.
const font = await installed("@fontsource/source-serif-4/files/source-serif-4-latin-600-normal.woff2");
await initWasm(await installed("@resvg/resvg-wasm/index_bg.wasm")).catch((error) => {
  // `npm run dev` loads this file again after an edit.
  if (!String(error).includes("Already initialized")) throw error;
});

const { width, height } = CARD_SIZE;
const MARGIN = 80;

/** The brand's mark at full size: the plan's own survival curves. */
function curves(site: Site): string[] {
  const { retirementAge: age, defaultTables } = site.plan;
  return ["female", "male"].map((sex) => {
    const survival = resultUnder(site, "lifeExpectancy", { sex, age, table: defaultTables.annuity[0] })?.survival ?? [];
    const points = survival.map(({ probability }, year) => `${(year * width) / 42},${height - 14 - 190 * probability}`);
    return `<polygon points="0,${height} ${points.join(" ")} ${width},${height}" fill="#7fd3c7" fill-opacity=".22"/>`;
  });
}

/** A PNG without figures, which would go stale in the caches of those who show it. */
export function drawCard(kind: CardKind, site: Site): Uint8Array {
  const line = (words: string, y: number, size: number, colour: string): string => {
    const escaped = words.replace(/[<&]/g, (mark) => `&#${mark.charCodeAt(0)};`);
    return `<text x="${MARGIN}" y="${y}" font-size="${size}" fill="${colour}">${escaped}</text>`;
  };
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">`,
    `<rect width="${width}" height="${height}" fill="#0e5a55"/>`,
    ...curves(site),
    line(site.plan.brand.name, 112, 48, "#f6d98a"),
    ...CARDS[kind][site.lang].split("|").map((words, row) => line(words, 245 + 105 * row, 88, "#f7f3ea")),
    "</svg>",
  ];
  return new Resvg(svg.join(""), { font: { fontBuffers: [font] } }).render().asPng();
}
