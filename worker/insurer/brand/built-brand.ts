import type { Language, Text } from "../../engine/index.ts";

// The site imports this file as `#brand`, for the types of `generated/brand.json`.

/** What an insurer may leave out. Nothing that keeps a quote honest is among them. */
export const HIDEABLE = [
  "comparisons",
  "offers",
  "tools",
  "professionals",
  "employers",
  "deposit",
  "history",
  "contract",
] as const;
export type Hideable = (typeof HIDEABLE)[number];

export interface BrandImage {
  readonly url: string;
  readonly width: number;
  readonly height: number;
}

export interface BrandFont {
  readonly url: string;
  /** A variable font holds every weight. Any other is used as it is. */
  readonly isVariable: boolean;
}

/** One of the insurer's own pages. */
export interface BrandPage {
  /** The Markdown file, for messages. */
  readonly file: string;
  readonly lang: Language;
  readonly name: string;
  readonly title: string;
  /** Its first paragraph, for search results. */
  readonly description: string;
  readonly html: string;
  /** The paths on this site that it links to. */
  readonly links: readonly string[];
}

/** All of a brand that only the site needs. The Worker never sees it. */
export interface BuiltBrand {
  readonly languages: readonly Language[];
  readonly hide: readonly Hideable[];
  readonly heading?: Text;
  /** Red, green and blue, from 0 to 255. */
  readonly color?: readonly number[];
  readonly logo?: BrandImage;
  readonly icon?: BrandImage;
  readonly fonts: { readonly text?: BrandFont; readonly headings?: BrandFont };
  readonly analytics?: { readonly scripts: readonly string[]; readonly origins: readonly string[] };
  /** The query parameters that credit a lead. */
  readonly sourceParameters: readonly string[];
  readonly pages: readonly BrandPage[];
  /** The bytes of every file above, in base 64, by URL. */
  readonly files: Readonly<Record<string, string>>;
}
