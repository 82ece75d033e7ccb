import * as z from "zod";
import { LANGUAGES, LEAD_VALUES, type Plan } from "../../engine/index.ts";
import { inBothLanguages, someText } from "../json-file.ts";
import { HIDEABLE } from "./built-brand.ts";

const contactUrl = z.url({ protocol: /^(https?|mailto|tel)$/, error: "write an https:, mailto: or tel: link." });

const parameters = z
  .strictObject({
    summary: someText.default("summary"),
    link: someText.default("link"),
    ...Object.fromEntries(LEAD_VALUES.map((value) => [value, someText.optional()])),
  })
  .refine(
    (names) => new Set(Object.values(names)).size === Object.values(names).length,
    "give each value a name of its own.",
  );

const contact = z.strictObject({
  url: contactUrl,
  label: inBothLanguages.optional(),
  parameters: parameters.optional(),
});
const contactsFix = "list 1 to 4 channels, or leave it out to use contactUrl.";

function upTo(most: number): typeof inBothLanguages {
  const words = someText.max(most, `write at most ${most} characters.`);
  return inBothLanguages.extend({ en: words, es: words });
}

function someOf<const Word extends string>(words: readonly Word[]): z.ZodArray<z.ZodType<Word>> {
  const fix = `list any of ${words.join(", ")}, in square brackets.`;
  return z.array(z.enum(words, fix), fix);
}

// These go into a security policy, so they take no character that could end or add a source there.
const HOST = String.raw`(https://(\*\.)?[a-z\d-]+(\.[a-z\d-]+)+|http://(127\.0\.0\.1|localhost))(:\d+)?`;
const ORIGIN = new RegExp(`^${HOST}$`);
const SCRIPT = new RegExp(String.raw`^(?!.*\*)(${HOST}/[\w./~%@+-]+(\?[\w.=&%+-]*)?|[^:]+\.js)$`);

const analytics = z.strictObject({
  scripts: z
    .array(
      someText.regex(SCRIPT, "write a script's https: address, or a .js file of this folder, such as brand/setup.js."),
    )
    .min(1, "list at least one script, or leave out analytics."),
  origins: z
    .array(someText.regex(ORIGIN, "write an origin without a path, such as https://stats.example.com."))
    .default([]),
});

const SOURCE_PARAMETERS = [
  "utm_source",
  "utm_medium",
  "utm_campaign",
  "utm_term",
  "utm_content",
  "gclid",
  "fbclid",
  "ref",
];
const sourcesFix = "list at most 10 names of query parameters, in square brackets.";

const sourceParameters = z
  .array(someText.regex(/^[\w.-]{1,40}$/, "write a parameter's name alone, such as utm_source."), sourcesFix)
  .max(10, sourcesFix)
  .default(SOURCE_PARAMETERS);

export const brandFields = z.strictObject({
  name: someText,
  contactUrl,
  contacts: z.array(contact, contactsFix).min(1, contactsFix).max(4, contactsFix).optional(),
  siteUrl: someText.regex(
    /^https?:\/\/[\w.:-]+$/,
    "write the site's address without a path, such as https://example.com.",
  ),
  logo: someText.optional(),
  icon: someText.optional(),
  color: someText.regex(/^#([\da-fA-F]{3}){1,2}$/, "write # and six hexadecimal digits, such as #8a1538.").optional(),
  fonts: z.strictObject({ text: someText, headings: someText }).partial().optional(),
  heading: upTo(80).optional(),
  legal: upTo(2000).optional(),
  languages: someOf(LANGUAGES).min(1, "list es, en or both.").optional(),
  hide: someOf(HIDEABLE).default([]),
  analytics: analytics.optional(),
  leadForm: z.strictObject({ consent: upTo(1000) }).optional(),
  sourceParameters,
});
export type BrandFields = z.infer<typeof brandFields>;

/** The part of a brand that the API gives out. */
export function listedBrand({ name, contactUrl, siteUrl, contacts, legal, leadForm }: BrandFields): Plan["brand"] {
  return { name, contactUrl, siteUrl, contacts: contacts ?? [{ url: contactUrl }], legal, leadForm };
}
