import type { Plugin } from "postcss";
import type { BrandFont } from "#brand";
import { brand } from "../../build/brand.ts";
import { logoPlates } from "./logo.ts";
import { paletteOf } from "./palette.ts";

function colours(): Record<string, string> {
  if (!brand.color) return {};
  const [light, dark] = [paletteOf(brand.color, "light"), paletteOf(brand.color, "dark")];
  const themed = Object.keys(light).map((name) => [name, `light-dark(${light[name]}, ${dark[name]})`]);
  return { ...Object.fromEntries(themed), "--printed-figure": light["--accent-ink"] };
}

/** A font of one weight is declared at the weight that uses it, so that the browser does not thicken it. */
function fontFace(family: string, { url, isVariable }: BrandFont, weight: number): string {
  const weights = isVariable ? "100 900" : weight;
  return `@font-face { font-family: "${family}"; src: url("${url}") format("woff2"); font-weight: ${weights}; font-display: swap; }`;
}

/** Writes the brand's colours and fonts over the defaults of base.css, so that no page needs a second stylesheet. */
export const brandStyles: Plugin = {
  postcssPlugin: "brand-styles",
  Once(root): void {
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
      if (text) root.append(fontFace("Brand text", text, 400));
      if (headings) root.append(fontFace("Brand headings", headings, 600));
    });
  },
};
