import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Change } from "../output/whole-files.ts";
import { KEY, LEADS_SECRET, LEADS_URL, newSecrets, SECRETS_FILE } from "../secrets/secrets.ts";

const OWNER_ONLY = 0o600;

/** What a folder lacks of its secrets and the line that keeps them out of git. That line is written first. */
export function missingSecretFiles(folder: string): Change[] {
  const [ignorePath, secretsPath] = [join(folder, ".gitignore"), join(folder, SECRETS_FILE)];
  const ignored = existsSync(ignorePath) ? readFileSync(ignorePath, "utf8") : "";
  const changes: Change[] = [];
  if (!ignored.split(/\r?\n/).includes(SECRETS_FILE))
    changes.push([ignorePath, `${ignored}${/[^\n]$/.test(ignored) ? "\n" : ""}${SECRETS_FILE}\n`]);
  if (!existsSync(secretsPath)) changes.push([secretsPath, newSecretsFile(), OWNER_ONLY]);
  return changes;
}

function newSecretsFile(): string {
  const secrets = newSecrets();
  return `# A deploy uploads these. Keep this file out of version control, and keep a copy somewhere safe.

# This signs proposals. To change it, put a new key and a comma before it: without it, all that it signed are void.
${KEY}="${secrets[KEY]}"

# This signs leads. Give it to whoever receives them.
${LEADS_SECRET}="${secrets[LEADS_SECRET]}"

# Leads are posted to this https address, once plan.json has brand.leadForm.
${LEADS_URL}=""
`;
}
