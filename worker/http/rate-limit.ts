import type { RateLimit } from "@cloudflare/workers-types";
import { text } from "../engine/index.ts";

/** These repeat the limits in wrangler.toml, so that the API's document can state them. */
export const REQUESTS_A_MINUTE = { REQUEST_LIMIT: 3000, HEAVY_LIMIT: 120, LEAD_LIMIT: 10 } as const;

/** The period of every limit in wrangler.toml. */
export const RETRY_AFTER_SECONDS = 60;

const LONGEST_WAIT_MS = 500;
const LOOPBACK = /^(?:(?:::ffff:)?127\.|::1$)/;
// Cloudflare gives this one address to every other customer's Worker, and names its zone in the CF-Worker header.
const OTHER_ZONES_WORKERS = "2a06:98c0:3600::103";

export const TOO_MANY = text(
  `Too many requests from this address. Try again in ${RETRY_AFTER_SECONDS} seconds.`,
  `Demasiados pedidos desde esta dirección. Probá de nuevo en ${RETRY_AFTER_SECONDS} segundos.`,
);

/** A missing, failing or silent binding never blocks a quote. */
export async function isOverLimit(request: Request, limiter: RateLimit | undefined): Promise<boolean> {
  const key = clientKey(request);
  if (key === undefined) return false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const silence = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), LONGEST_WAIT_MS);
  });
  try {
    return (await Promise.race([limiter?.limit({ key }), silence]))?.success === false;
  } catch {
    return false;
  } finally {
    clearTimeout(timer);
  }
}

/** The key under which a client's requests are counted. A loopback client has none, and is exempt. */
function clientKey(request: Request): string | undefined {
  const address = request.headers.get("cf-connecting-ip");
  if (address === null || LOOPBACK.test(address)) return undefined;
  if (address === OTHER_ZONES_WORKERS) return request.headers.get("cf-worker") ?? address;
  return address.includes(".") ? address : networkOf(address);
}

/** An IPv6 client holds a whole /64, and could take a new address for every request. */
function networkOf(address: string): string {
  const [head, tail = []] = address.split("::").map((part) => (part === "" ? [] : part.split(":")));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill("0");
  return [...head, ...zeros, ...tail].slice(0, 4).join(":");
}
