import { join } from "node:path";
import type { Warn } from "../json-file.ts";
import type { BrandFont, BrandImage, BuiltBrand } from "./built-brand.ts";
import type { BrandFields } from "./fields.ts";
import { BrandFiles } from "./files.ts";
import { readPages } from "./pages.ts";

/** Reads and checks the files and pages of a brand. */
export function buildBrand(folder: string, brand: BrandFields, warn: Warn): BuiltBrand {
  const { heading, hide, color, fonts, analytics, sourceParameters } = brand;
  const languages = (["es", "en"] as const).filter((lang) => brand.languages?.includes(lang) ?? true);
  const files = new BrandFiles(warn);
  const image = (field: "logo" | "icon"): BrandImage | undefined =>
    brand[field] ? files.image(join(folder, brand[field]), `brand.${field}`) : undefined;
  const font = (use: "text" | "headings"): BrandFont | undefined =>
    fonts?.[use] ? files.font(join(folder, fonts[use]), `brand.fonts.${use}`) : undefined;
  const script = (source: string, index: number): string =>
    /^https?:/.test(source) ? source : files.script(join(folder, source), `brand.analytics.scripts.${index}`);
  return {
    languages,
    hide,
    heading,
    color: color ? channelsOf(color) : undefined,
    logo: image("logo"),
    icon: image("icon"),
    fonts: { text: font("text"), headings: font("headings") },
    analytics: analytics && { ...analytics, scripts: analytics.scripts.map(script) },
    sourceParameters,
    pages: readPages(folder, languages, files, warn),
    files: files.byUrl,
  };
}

function channelsOf(hex: string): number[] {
  const digits = hex.length === 4 ? hex.replace(/\w/g, "$&$&") : hex;
  return [1, 3, 5].map((at) => Number.parseInt(digits.slice(at, at + 2), 16));
}
