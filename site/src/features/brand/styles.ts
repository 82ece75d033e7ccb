import type { Declaration, Plugin, Root } from "postcss";
import type { BrandFont } from "#brand";
import { brand } from "../../build/brand.ts";
import { engine } from "../../build/engine.ts";
import { logoPlates } from "./logo.ts";
import { paletteOf } from "./palette.ts";

function colours(): Record<string, string> {
  if (!brand.color) return {};
  const light = paletteOf(brand.color, "light");
  const dark = paletteOf(brand.color, "dark");
  const themed = Object.keys(light).map((name) => [name, `light-dark(${light[name]}, ${dark[name]})`]);
  return { ...Object.fromEntries(themed), "--printed-figure": light["--accent-ink"] };
}

/** A font of one weight is declared at the weight that uses it, so that the browser does not thicken it. */
function fontFace(family: string, { url, isVariable }: BrandFont, weight: number): string {
  const weights = isVariable ? "100 900" : weight;
  return `@font-face { font-family: "${family}"; src: url("${url}") format("woff2"); font-weight: ${weights}; font-display: swap; }`;
}

/** The plan's table takes the brand's colour. The table whose colour was the most like it takes the one left free. */
function retoneTables(root: Root, colour: readonly number[]): void {
  const tones: Declaration[] = [];
  root.walkRules(/^\.tone-\d+$/, (rule) => void rule.walkDecls("--tone", (tone) => void tones.push(tone)));
  const channels = (value: string): number[] => [...Buffer.from(value.split("#")[1].slice(0, 6), "hex")];
  const ink = channels(paletteOf(colour, "light")["--accent-ink"]);
  const distance = ({ value }: Declaration): number => Math.hypot(...channels(value).map((each, at) => each - ink[at]));
  const [nearest] = tones.toSorted((one, other) => distance(one) - distance(other));
  const own = tones[[...engine.tables.keys()].indexOf(engine.plans[0].defaultTables.annuity[0]) % tones.length];
  nearest.value = own.value;
  own.value = "var(--accent-ink)";
}

/** Writes the brand's colours and fonts over the defaults of base.css, so that no page needs a second stylesheet. */
export const brandStyles: Plugin = {
  postcssPlugin: "brand-styles",
  Once(root, { parse }): void {
    const append = (css: string): Root => root.append(parse(css, { from: root.source?.input.file }));
    const { text, headings } = brand.fonts;
    root.walkDecls("--paper", ({ parent: defaults }) => {
      const values: Record<string, string | undefined> = { ...colours(), ...logoPlates() };
      defaults?.walkDecls((declaration) => {
        const { prop, value } = declaration;
        if (prop === "font-family" && text) declaration.value = `"Brand text", ${value}`;
        else if (prop === "--serif" && (headings ?? text))
          declaration.value = headings ? `"Brand headings", ${value}` : '"Brand text", system-ui, sans-serif';
        else declaration.value = values[prop] ?? value;
      });
      if (brand.color) retoneTables(root, brand.color);
      if (text) append(fontFace("Brand text", text, 400));
      if (headings) append(fontFace("Brand headings", headings, 600));
    });
  },
};
