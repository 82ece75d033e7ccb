import { type Bytes, fromBase64, signatureOf, toBase64 } from "../signing.ts";

// A lead is posted as https://www.standardwebhooks.com describes.

export interface Webhook {
  readonly address: string;
  readonly key: Bytes;
}

// With the pauses, these add up to under ten seconds, which is as long as a person waits for a form.
const TRIES = [
  { pauseMs: 0, waitMs: 4000 },
  { pauseMs: 200, waitMs: 3000 },
  { pauseMs: 400, waitMs: 2000 },
];

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
const SECRET = /^whsec_((?:[A-Za-z\d+/]{4}){8,}(?:[A-Za-z\d+/]{2}(?:==)?|[A-Za-z\d+/]{3}=?)?)$/;

/** The address in `VITALICIA_LEADS_URL`, if personal details may be sent to it. `fetch` takes none with a password. */
export function leadsAddressIn(secret = ""): string | undefined {
  if (!URL.canParse(secret)) return undefined;
  const { href, protocol, hostname, username, password } = new URL(secret);
  const isPrivate = protocol === "https:" || (protocol === "http:" && LOOPBACK.test(hostname));
  return isPrivate && !username && !password ? href : undefined;
}

/** The key in `VITALICIA_LEADS_SECRET`, if that is `whsec_` and then 24 bytes or more in base 64. */
export function leadsKeyIn(secret = ""): Bytes | undefined {
  const [, written] = SECRET.exec(secret.trim()) ?? [];
  return written ? fromBase64(written) : undefined;
}

/** Says whether the receiver answered any of the tries with a 2xx. */
export async function deliver(webhook: Webhook, id: string, body: string): Promise<boolean> {
  const outcomes: (number | string)[] = [];
  for (const { pauseMs, waitMs } of TRIES) {
    if (pauseMs > 0) await new Promise((resolve) => setTimeout(resolve, pauseMs));
    const status = await post(webhook, id, body, waitMs);
    if (status && status >= 200 && status < 300) return true;
    outcomes.push(status ?? "no answer");
  }
  // The insurer must learn that it is losing leads. The log gets nothing of the lead, or of the address.
  console.error(`A lead was not delivered. The receiver gave: ${outcomes.join(", ")}.`);
  return false;
}

/** Gives the status of the receiver's answer, if there is one in time. */
async function post({ address, key }: Webhook, id: string, body: string, waitMs: number): Promise<number | undefined> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const headers = {
    "content-type": "application/json",
    "user-agent": "Vitalicia",
    "webhook-id": id,
    "webhook-timestamp": timestamp,
    "webhook-signature": `v1,${toBase64(await signatureOf(`${id}.${timestamp}.${body}`, key))}`,
  };
  // A redirect could take the lead to another host, or turn the POST into a GET whose 200 would mean nothing.
  const request = { method: "POST", headers, body, redirect: "manual", signal: AbortSignal.timeout(waitMs) } as const;
  const response = await fetch(address, request).catch(() => undefined);
  // Only the status counts, so a body that breaks off is no failure.
  await response?.body?.cancel().catch(() => {});
  return response?.status;
}
