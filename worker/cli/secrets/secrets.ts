import { randomBytes } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseEnv } from "node:util";
import { leadsAddressIn, leadsKeyIn } from "../../http/leads/webhook.ts";
import { keysIn, SHORTEST_KEY } from "../../http/proposals/token.ts";
import { TablesError } from "../../insurer/index.ts";

export const SECRETS_FILE = "secrets.env";
export const KEY = "VITALICIA_PROPOSAL_KEY";
export const LEADS_URL = "VITALICIA_LEADS_URL";
export const LEADS_SECRET = "VITALICIA_LEADS_SECRET";

export type SecretName = typeof KEY | typeof LEADS_URL | typeof LEADS_SECRET;
export type Secrets = Partial<Record<SecretName, string>>;

interface Form {
  /** The Worker's own reader, which gives nothing for a value that it cannot use. */
  read(value: string): unknown;
  readonly fix: string;
}

const FORMS: Readonly<Record<SecretName, Form>> = {
  [KEY]: { read: keysIn, fix: `write keys of ${SHORTEST_KEY} characters or more, joined by commas.` },
  [LEADS_URL]: {
    read: leadsAddressIn,
    fix: "write a whole address that starts with https://, and has no user name or password before its host.",
  },
  [LEADS_SECRET]: { read: leadsKeyIn, fix: "write whsec_ and then 24 bytes or more in base 64." },
};
const NAMES = [KEY, LEADS_URL, LEADS_SECRET] as const;

export function newSecrets(): Record<typeof KEY | typeof LEADS_SECRET, string> {
  return { [KEY]: randomBytes(32).toString("hex"), [LEADS_SECRET]: `whsec_${randomBytes(32).toString("base64")}` };
}

/** Takes each secret from the environment, or else from the folder's file. Without a folder, it reads no file. */
export function readSecrets(folder?: string, names: readonly SecretName[] = NAMES): Secrets {
  const path = folder && join(folder, SECRETS_FILE);
  // The decoder drops the byte order mark with which some editors start a file.
  const inFile = path && existsSync(path) ? parseEnv(new TextDecoder().decode(readFileSync(path))) : {};
  const secrets: Secrets = {};
  const faults: string[] = [];
  for (const name of names) {
    const inEnvironment = process.env[name]?.trim();
    const value = inEnvironment || inFile[name]?.trim();
    if (!value) continue;
    secrets[name] = value;
    // A fault never quotes the value, since a terminal's lines end up in logs.
    if (!FORMS[name].read(value))
      faults.push(`${name}, in ${inEnvironment ? "the environment" : path}: ${FORMS[name].fix}`);
  }
  if (faults.length > 0) throw new TablesError(faults.join("\n"));
  return secrets;
}
