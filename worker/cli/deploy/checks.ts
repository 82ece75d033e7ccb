import { join } from "node:path";
import type { Plan } from "../../engine/index.ts";
import { buildBrand } from "../../insurer/brand/index.ts";
import { compileWithWarnings, TablesError } from "../../insurer/index.ts";
import type { Target } from "./target.ts";

// RFC 2606 reserves these domain names for examples, so an address under one reaches nobody.
const RESERVED = /[@/.](example|test|invalid|localhost|example\.(com|net|org))([:/?#]|$)/i;

function placeholdersIn({ siteUrl, contactUrl, contacts }: Plan["brand"], path: string): string[] {
  const addresses = [
    ["siteUrl", siteUrl, "Search engines, shared pictures and copies of widget.js will be sent to it."],
    ["contactUrl", contactUrl, "Savers who write to you will reach nobody."],
    ...contacts
      .filter(({ url }) => url !== contactUrl)
      .map(({ url }) => ["contacts", url, "Quotes sent to an adviser will reach nobody."]),
  ];
  return addresses.flatMap(([field, address, harm]) => {
    const { host, pathname } = new URL(address);
    const isPlaceholder = RESERVED.test(host ? `/${host}` : pathname);
    return isPlaceholder ? `brand.${field} is still a placeholder, ${address}\n  ${harm} Set it in ${path}.` : [];
  });
}

/** Stops a deploy that could do harm, and returns the warnings of one that may go on. */
export function checkDeploy(folder: string, { domains, isDryRun }: Target): string[] {
  const { data, brand, warnings, guesses } = compileWithWarnings(folder);
  buildBrand(folder, brand, (line) => warnings.push(line));
  const path = join(folder, "plan.json");
  const own = new URL(brand.siteUrl).hostname;
  const other = domains.find((domain) => domain.toLowerCase() !== own);
  // Without a terminal, wrangler takes a hostname away from whatever serves it, and asks nobody.
  if (other !== undefined)
    throw new TablesError(
      `--domain "${other}" is not the site's own, ${own}, and whatever answers there now would be replaced. Nothing was deployed. Correct --domain, or brand.siteUrl in ${path}.`,
    );
  const unsettled = "Savers would be quoted on a guess. Correct the plan file, as the lines above say.";
  if (guesses.length > 0 && !isDryRun)
    throw new TablesError(`${guesses.join("\n")}\nNothing was deployed. ${unsettled}`);
  return [
    ...placeholdersIn(data.plans[0].brand, path),
    ...warnings,
    ...(guesses.length > 0 ? [`A real deploy would stop here. ${unsettled}`] : []),
  ];
}
