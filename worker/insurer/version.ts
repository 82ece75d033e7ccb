import { createHash } from "node:crypto";

/** The package's version, which starts `code`, and a digest of that code with the plans, tables and saved tariffs. */
export function versionOf(code: string, data: object): string {
  const digest = createHash("sha256").update(JSON.stringify([code, data]));
  return `${code.split("+")[0]}+${digest.digest("hex").slice(0, 12)}`;
}
