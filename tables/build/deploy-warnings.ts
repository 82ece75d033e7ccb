import { join } from "node:path";
import type { Plan } from "../../worker/engine/index.ts";
import { buildBrand } from "./brand/index.ts";
import { insurerFolder } from "./folder.ts";
import { reportingFaults } from "./tables-error.ts";
import { compileWithWarnings } from "./warnings.ts";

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

// A deploy prints these before it uploads and again at its end, where wrangler's own lines cannot bury them.
process.exitCode = await reportingFaults(() => {
  const folder = insurerFolder();
  const { data, brand, warnings } = compileWithWarnings(folder);
  buildBrand(folder, brand, (line) => warnings.push(line));
  for (const warning of [...placeholdersIn(data.plans[0].brand, join(folder, "plan.json")), ...warnings])
    console.error(`WARNING: ${warning}`);
});
