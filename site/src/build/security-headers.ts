type HeaderMap = Record<string, string>;

// Cloudflare allows 100 header rules. A file whose caching rule does not fit is revalidated on each visit.
const MOST_RULES = 100;

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "frame-src 'self'",
  "base-uri 'none'",
  "form-action 'self'",
].join("; ");

const EVERY_FILE: HeaderMap = {
  "Content-Security-Policy": `${POLICY}; frame-ancestors 'none'`,
  "X-Content-Type-Options": "nosniff",
  "Referrer-Policy": "no-referrer",
};

/** Headers that replace or add to those of every file, by path. */
const OVERRIDES: Record<string, HeaderMap> = {
  // In a sandboxed frame, the page's own modules come from another origin.
  "/_astro/*": { "Access-Control-Allow-Origin": "*" },
  // Browsers ask for the icon again whenever the quote's address changes.
  "/favicon.svg": { "Cache-Control": "public, max-age=86400" },
  // `stale-if-error` would not help: Chromium ignores it, and these assets have no origin behind Cloudflare to fail.
  "/widget.js": { "Cache-Control": "public, max-age=1800", "Access-Control-Allow-Origin": "*" },
};

/** Writes Cloudflare's `_headers` file, which `vitalicia serve` reads too. Only the page at `framedPath` may be framed. */
export function headersFile(siteUrl: string, framedPath: string, hashedAssets: readonly string[]): string {
  // In a sandboxed frame WebKit matches nothing to 'self', so the policy also names the public and local addresses.
  const framed = { "Content-Security-Policy": POLICY.replaceAll("'self'", `'self' ${siteUrl} http://127.0.0.1:*`) };
  // Each file has its own rule, because one for the whole folder would also cache a missing file's 404 for a year.
  const forever = hashedAssets.map((name): [string, HeaderMap] => [
    `/_astro/${name}`,
    { "Cache-Control": "public, max-age=31536000, immutable" },
  ]);
  const lines = (headers: HeaderMap, isOverride: boolean): string[] =>
    Object.entries(headers).flatMap(([name, value]) => [
      ...(isOverride && name in EVERY_FILE ? [`  ! ${name}`] : []),
      `  ${name}: ${value}`,
    ]);
  const overrides = [...Object.entries({ [framedPath]: framed, ...OVERRIDES }), ...forever]
    .slice(0, MOST_RULES - 1)
    .flatMap(([path, headers]) => [path, ...lines(headers, true)]);
  return `${["/*", ...lines(EVERY_FILE, false), ...overrides].join("\n")}\n`;
}
