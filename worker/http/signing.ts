const HMAC = { name: "HMAC", hash: "SHA-256" };
const encoder = new TextEncoder();

export type Bytes = Uint8Array<ArrayBuffer>;

export function utf8(content: string): Bytes {
  return encoder.encode(content);
}

export function toBase64(bytes: Bytes): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

export function fromBase64(written: string): Bytes {
  return Uint8Array.from(atob(written), (character) => character.charCodeAt(0));
}

function imported(key: Bytes): Promise<CryptoKey> {
  return crypto.subtle.importKey("raw", key, HMAC, false, ["sign", "verify"]);
}

/** The HMAC-SHA256 of a text. */
export async function signatureOf(content: string, key: Bytes): Promise<Bytes> {
  return new Uint8Array(await crypto.subtle.sign(HMAC, await imported(key), utf8(content)));
}

/** It takes the same time wherever a wrong signature differs, which a comparison of our own might not. */
export async function isSignatureOf(content: string, signature: Bytes, key: Bytes): Promise<boolean> {
  return crypto.subtle.verify(HMAC, await imported(key), signature, utf8(content));
}
