import { createHash } from "node:crypto";
import type { BuiltBrand } from "#brand";

type HeaderMap = Record<string, string>;
type Allowed = Partial<Pick<BuiltBrand, "fonts" | "analytics">> & { readonly inlineScripts?: readonly string[] };

// Cloudflare allows 100 header rules. A file whose caching rule does not fit is revalidated on each visit.
const MOST_RULES = 100;
// It also allows this many characters in a line, and ignores a longer one, which would leave the pages with no policy.
const LONGEST_LINE = 2000;

/** A browser hashes a script after turning Windows' line ends into plain ones. */
function hashSource(script: string): string {
  return `'sha256-${createHash("sha256").update(script.replaceAll("\r\n", "\n")).digest("base64")}'`;
}

/** The insurer's scripts are allowed by their exact address, and may call, frame, post to and load from the origins listed. */
function policyFor({ fonts = {}, analytics, inlineScripts = [] }: Allowed): string {
  const origins = analytics?.origins ?? [];
  const scripts = (analytics?.scripts ?? []).filter((url) => !url.startsWith("/")).map((url) => url.split("?")[0]);
  const directives = [
    ["default-src 'none'"],
    ["script-src 'self'", ...new Set(inlineScripts.map(hashSource)), ...scripts, ...origins],
    ["style-src 'self'"],
    ...(fonts.text || fonts.headings ? [["font-src 'self'"]] : []),
    ["img-src 'self'", ...origins],
    ["connect-src 'self'", ...origins],
    // This allows the widget's frame and the engine's web worker, in Safari 15.4 too, which has no `worker-src`.
    ["child-src 'self'", ...origins],
    ["base-uri 'none'"],
    ["form-action 'self'", ...origins],
  ];
  return directives.map((sources) => sources.join(" ")).join("; ");
}

/** Headers that replace or add to those of every file, by path. */
const OVERRIDES: Record<string, HeaderMap> = {
  // In a sandboxed frame, the page's own modules come from another origin.
  "/_astro/*": { "Access-Control-Allow-Origin": "*" },
  "/version.json": { "Access-Control-Allow-Origin": "*" },
  // A designer's SVG may keep its colours in a style element, which Firefox holds to the image's own policy.
  "/brand/*": {
    "Content-Security-Policy":
      "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; frame-ancestors 'none'",
    "Access-Control-Allow-Origin": "*",
    "Cache-Control": "public, max-age=86400",
  },
  // Browsers ask for the icon again whenever the quote's address changes.
  "/favicon.svg": { "Cache-Control": "public, max-age=86400" },
  // `stale-if-error` would not help: Chromium ignores it, and these assets have no origin behind Cloudflare to fail.
  "/widget.js": { "Cache-Control": "public, max-age=1800", "Access-Control-Allow-Origin": "*" },
};

function lineOf(name: string, value: string): string {
  return `  ${name}: ${value}`;
}

/** Writes Cloudflare's `_headers` file, which `vitalicia serve` reads too. Only the page at `framedPath` may be framed. */
export function headersFile(
  siteUrl: string,
  framedPath: string,
  hashedPaths: readonly string[],
  allowed: Allowed = {},
): string {
  const everyFile: HeaderMap = {
    "Content-Security-Policy": `${policyFor(allowed)}; frame-ancestors 'none'`,
    "X-Content-Type-Options": "nosniff",
    // A page with no script cannot keep the campaign that brought a visitor, so the next page reads it from here.
    "Referrer-Policy": "same-origin",
  };
  if (lineOf("Content-Security-Policy", everyFile["Content-Security-Policy"]).length > LONGEST_LINE)
    throw new Error("brand.analytics: its scripts and origins make too long a security policy. List fewer.");
  // In a sandboxed frame WebKit matches nothing to 'self', so the policy also names the public and local addresses.
  const framed = {
    "Content-Security-Policy": policyFor({ fonts: allowed.fonts }).replaceAll(
      "'self'",
      `'self' ${siteUrl} http://127.0.0.1:*`,
    ),
  };
  // Each file has its own rule, because one for the whole folder would also cache a missing file's 404 for a year.
  const forever = hashedPaths.map((path): [string, HeaderMap] => [
    path,
    { "Cache-Control": "public, max-age=31536000, immutable" },
  ]);
  const lines = (headers: HeaderMap, isOverride: boolean): string[] =>
    Object.entries(headers).flatMap(([name, value]) => [
      ...(isOverride && name in everyFile ? [`  ! ${name}`] : []),
      lineOf(name, value),
    ]);
  const overrides = [...Object.entries({ [framedPath]: framed, ...OVERRIDES }), ...forever]
    .slice(0, MOST_RULES - 1)
    .flatMap(([path, headers]) => [path, ...lines(headers, true)]);
  return `${["/*", ...lines(everyFile, false), ...overrides].join("\n")}\n`;
}
