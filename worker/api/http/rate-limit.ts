/** Cloudflare's rate-limit binding. */
export interface RateLimiter {
  limit(options: { key: string }): Promise<{ success: boolean }>;
}

/** The period of both limits in wrangler.toml. */
export const RETRY_AFTER_SECONDS = 60;

const LONGEST_WAIT_MS = 500;
const LOOPBACK = /^(?:(?:::ffff:)?127\.|::1$)/;

/** What to count a client by; nothing for a loopback client, which is exempt. */
export function clientKey(request: Request): string | undefined {
  const address = request.headers.get("cf-connecting-ip");
  if (address === null || LOOPBACK.test(address)) return undefined;
  return address.includes(".") ? address : networkOf(address);
}

/** An IPv6 client holds a whole /64, and could take a new address for every request. */
function networkOf(address: string): string {
  const [head, tail = []] = address.split("::").map((part) => (part === "" ? [] : part.split(":")));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill("0");
  return [...head, ...zeros, ...tail].slice(0, 4).join(":");
}

/** A missing, failing or silent binding never blocks a quote. */
export async function isOverLimit(limiter: RateLimiter | undefined, key: string): Promise<boolean> {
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
