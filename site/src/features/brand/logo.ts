import type { BrandImage } from "#brand";
import { brand, bytesAt } from "../../build/brand.ts";
import { contrast, inHex, type Rgb } from "../../lib/colours.ts";
import { paperIn } from "./palette.ts";
import { rendererOf } from "./renderer.ts";

const DRAWN_HEIGHT = 160;
// A part of a logo is lost on a ground with which it has less contrast than this.
const VISIBLE = 2.2;
const MOST_LOST = 0.2;

function draw({ url, width, height }: BrandImage): { pixels: Uint8Array; png: Uint8Array } {
  const bytes = bytesAt(url);
  const size = `width="${width}" height="${height}"`;
  const svg = url.endsWith(".svg")
    ? bytes
    : `<svg xmlns="http://www.w3.org/2000/svg" ${size}><image ${size} href="data:image/png;base64,${bytes.toString("base64")}"/></svg>`;
  const image = rendererOf(svg, DRAWN_HEIGHT).render();
  return { pixels: image.pixels, png: image.asPng() };
}

const mark = brand.logo ?? brand.icon;

/** The logo, or else the icon, drawn for the sharing pictures. */
export const drawnMark = mark && { ...mark, ...draw(mark) };

function shareLostOn(ground: Rgb): number {
  const pixels = drawnMark?.pixels ?? [];
  let opaque = 0;
  let lost = 0;
  for (let at = 0; at < pixels.length; at += 4) {
    if (pixels[at + 3] < 250) continue;
    opaque++;
    if (contrast([pixels[at], pixels[at + 1], pixels[at + 2]], ground) < VISIBLE) lost++;
  }
  return lost / (opaque || 1);
}

/** The colour to put behind the logo on a ground where it would be lost, as a dark one is in the dark theme. */
export function plateOn(ground: Rgb): string | undefined {
  const [plate] = [paperIn("light"), paperIn("dark")].sort((one, other) => shareLostOn(one) - shareLostOn(other));
  return shareLostOn(ground) > MOST_LOST + shareLostOn(plate) ? inHex(plate) : undefined;
}

export function logoPlates(): Record<string, string> {
  const [light, dark] = (["light", "dark"] as const).map((theme) => plateOn(paperIn(theme)) ?? "transparent");
  return brand.logo ? { "--logo-plate": `light-dark(${light}, ${dark})` } : {};
}
