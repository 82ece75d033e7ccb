import { EMBED_PATH } from "./widget/protocol.ts";

type HeaderMap = Record<string, string>;

const HASHED_ASSETS_PATH = "/_astro/";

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

/** Headers that replace or add to those of every file, by the path's start. */
const OVERRIDES: Record<string, HeaderMap> = {
  [EMBED_PATH]: { "Content-Security-Policy": POLICY },
  [HASHED_ASSETS_PATH]: { "Cache-Control": "public, max-age=31536000, immutable" },
  // Browsers ask for it again whenever the quote's address changes.
  "/favicon.svg": { "Cache-Control": "public, max-age=86400" },
  // Served stale when we are down, so that it can say so on the host's page.
  "/widget.js": { "Cache-Control": "public, max-age=1800, stale-if-error=604800", "Access-Control-Allow-Origin": "*" },
};

/** Cloudflare's `_headers` file, which `vitalicia serve` reads too. Only the embed page may be framed. */
export function headersFile(): string {
  const lines = (headers: HeaderMap, isOverride: boolean): string[] =>
    Object.entries(headers).flatMap(([name, value]) => [
      ...(isOverride && name in EVERY_FILE ? [`  ! ${name}`] : []),
      `  ${name}: ${value}`,
    ]);
  const overrides = Object.entries(OVERRIDES).flatMap(([start, headers]) => [
    start === HASHED_ASSETS_PATH ? `${start}*` : start,
    ...lines(headers, true),
  ]);
  return `${["/*", ...lines(EVERY_FILE, false), ...overrides].join("\n")}\n`;
}
