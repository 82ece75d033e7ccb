import type { BuiltBrand } from "#brand";
import built from "../../../worker/generated/brand.json" with { type: "json" };

/** The insurer's look, pages and choices, as `worker/insurer/brand/` checked them. */
export const brand = built as unknown as BuiltBrand;

// Without a colour of its own, the site has the light `--accent` of base.css.
export const brandColour: readonly number[] = brand.color ?? [14, 90, 85];

export function bytesAt(url: string): Buffer {
  return Buffer.from(brand.files[url], "base64");
}

const TYPES: Record<string, string> = {
  svg: "image/svg+xml",
  png: "image/png",
  woff2: "font/woff2",
  js: "text/javascript",
};

export function typeAt(url: string): string {
  return TYPES[url.slice(url.lastIndexOf(".") + 1)];
}
