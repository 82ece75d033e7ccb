/** Cloudflare's rate-limit binding. */
export interface RateLimiter {
  limit(options: { key: string }): Promise<{ success: boolean }>;
}

/** The period of both limits in wrangler.toml. */
export const RETRY_AFTER_SECONDS = 60;

const LOOPBACK = /^(?:(?:::ffff:)?127\.|::1$)/;

/** What to count a client by; nothing for a loopback client, which is exempt. */
export function clientKey(request: Request): string | undefined {
  const address = request.headers.get("cf-connecting-ip");
  return address === null || LOOPBACK.test(address) ? undefined : address;
}

/** A missing or failing binding never blocks a quote. */
export async function isOverLimit(limiter: RateLimiter | undefined, key: string): Promise<boolean> {
  try {
    return (await limiter?.limit({ key }))?.success === false;
  } catch {
    return false;
  }
}
