import type { Proposal } from "../../engine/index.ts";
import { type Bytes, fromBase64, isSignatureOf, signatureOf, toBase64, utf8 } from "../signing.ts";

// A token is a stored format, which docs/proposals.md describes. This file runs in workerd and in Node alike.

const TOKEN = /^(1\.([\w-]+))\.([\w-]{43})$/;

export const SHORTEST_KEY = 32;

// It has no 0, 1, I or O, which are taken for each other. Its length divides 256, so each character is as likely.
const REFERENCE_ALPHABET = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ";

/** The keys in `VITALICIA_PROPOSAL_KEY`. There are none if any is too short, since it could be guessed. */
export function keysIn(secret = ""): string[] | undefined {
  const keys = secret.split(",").flatMap((key) => key.trim() || []);
  return keys.length > 0 && keys.every((key) => key.length >= SHORTEST_KEY) ? keys : undefined;
}

/** Gives a proposal its reference and its token, under the first key. */
export async function signed(
  draft: Omit<Proposal, "reference">,
  [key]: readonly string[],
): Promise<Proposal & { token: string }> {
  const proposal = { reference: await referenceOf(draft, key), ...draft };
  const packed = await through(new CompressionStream("deflate-raw"), utf8(JSON.stringify(proposal)));
  const content = `1.${toBase64Url(packed)}`;
  return { ...proposal, token: `${content}.${toBase64Url(await signatureOf(content, utf8(key)))}` };
}

/** Gives what a token holds, if any of the keys signed it. Nothing is inflated before that is known. */
export async function checked(token: string, keys: readonly string[]): Promise<Proposal | undefined> {
  const [, content, packed, written] = TOKEN.exec(token) ?? [];
  if (!content) return undefined;
  const signature = fromBase64Url(written);
  // The last character has two spare bits, so three other spellings would give the same bytes.
  if (toBase64Url(signature) !== written) return undefined;
  const matches = await Promise.all(keys.map((key) => isSignatureOf(content, signature, utf8(key))));
  if (!matches.includes(true)) return undefined;
  const json = await through(new DecompressionStream("deflate-raw"), fromBase64Url(packed));
  return JSON.parse(new TextDecoder().decode(json));
}

/** The same contents always get the same reference, so that printing twice makes one proposal. */
async function referenceOf(draft: object, key: string): Promise<string> {
  const digest = await signatureOf(`reference.${JSON.stringify(draft)}`, utf8(key));
  const code = Array.from(digest.subarray(0, 8), (byte) => REFERENCE_ALPHABET[byte % REFERENCE_ALPHABET.length]).join(
    "",
  );
  return `${code.slice(0, 4)}-${code.slice(4)}`;
}

async function through(stream: CompressionStream | DecompressionStream, bytes: Bytes): Promise<Bytes> {
  return new Uint8Array(await new Response(new Blob([bytes]).stream().pipeThrough(stream)).arrayBuffer());
}

function toBase64Url(bytes: Bytes): string {
  return toBase64(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(written: string): Bytes {
  return fromBase64(written.replaceAll("-", "+").replaceAll("_", "/"));
}
