import { brand, brandColour } from "../build/brand.ts";
import { engine } from "../build/engine.ts";
import { asSvgText } from "../features/brand/renderer.ts";
import { inHex, textOn } from "../lib/colours.ts";

const SURVIVAL_CURVE =
  '<path d="M6 9c9 0 10 3 12 8s4 7 8 7" fill="none" stroke="#f7f3ea" stroke-width="3" stroke-linecap="round"/>';

/** The icon of a brand that names none. With a colour or a logo of its own, it gets its initial in place of our curve. */
export function GET(): Response {
  const { name } = engine.plans[0].brand;
  const initial = `<text x="16" y="23" text-anchor="middle" font-family="sans-serif" font-size="20" font-weight="700" fill="${inHex(textOn(brandColour))}">${asSvgText([...name][0].toUpperCase())}</text>`;
  const tile = `<title>${asSvgText(name)}</title><rect width="32" height="32" rx="7" fill="${inHex(brandColour)}"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">${tile}${(brand.color ?? brand.logo) ? initial : SURVIVAL_CURVE}</svg>\n`;
  return new Response(svg, { headers: { "content-type": "image/svg+xml" } });
}
