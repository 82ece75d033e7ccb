import { join } from "node:path";
import { readFolder, TablesError } from "../../insurer/index.ts";
import { KEY, LEADS_SECRET, LEADS_URL, readSecrets, SECRETS_FILE, type Secrets } from "../secrets/secrets.ts";
import type { Target } from "./target.ts";

/**
 * Gives the secrets that a deploy uploads, and stops one whose form would send leads nowhere.
 * `listUploaded` asks Cloudflare for the JSON that names the Worker's secrets, so a dry run never calls it.
 */
export function secretsToDeploy(
  folder: string,
  { isDryRun }: Target,
  listUploaded: () => string,
): { secrets: Secrets; warnings: string[] } {
  const secrets = readSecrets(folder);
  const where = `in the environment or in ${join(folder, SECRETS_FILE)}`;
  if (/^http:/i.test(secrets[LEADS_URL] ?? ""))
    throw new TablesError(
      `${LEADS_URL} is an address of this machine, which a deployed Worker cannot reach. Nothing was deployed. Set an https:// address, ${where}.`,
    );
  const warnings = secrets[KEY]
    ? []
    : [
        `${KEY} is not ${where}.\n  A key that is already uploaded stays. With none, the site gives estimates and no proposals. For a first key: npm run init -- ${JSON.stringify(folder)} --secrets`,
      ];
  const { leadForm } = readFolder(folder, { warn: () => {} }).brand;
  const notGiven = leadForm ? ([LEADS_URL, LEADS_SECRET] as const).filter((name) => !secrets[name]) : [];
  if (notGiven.length === 0) return { secrets, warnings };
  const fix = (names: readonly string[]): string => `Set ${names.join(" and ")} ${where}, or remove brand.leadForm.`;
  if (isDryRun) {
    const warning = `brand.leadForm lacks its secrets, so a real deploy would stop here unless they are already uploaded.\n  ${fix(notGiven)}`;
    return { secrets, warnings: [...warnings, warning] };
  }
  const uploaded = listUploaded();
  const missing = notGiven.filter((name) => !uploaded.includes(`"${name}"`));
  if (missing.length > 0)
    throw new TablesError(
      `brand.leadForm shows a form whose leads would reach nobody. Nothing was deployed. ${fix(missing)}`,
    );
  return { secrets, warnings };
}
