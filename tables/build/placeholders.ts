import { readFileSync } from "node:fs";
import type { EngineData } from "../../worker/engine/index.ts";

// RFC 2606 reserves these domain names for examples, so an address under one reaches nobody.
const RESERVED = /[@/.](example|test|invalid|localhost|example\.(com|net|org))([:/?#]|$)/i;

const { plans }: EngineData = JSON.parse(readFileSync("tables/generated/columns.json", "utf8"));
const { siteUrl, contactUrl, contacts } = plans[0].brand;
const addresses = [
  ["siteUrl", siteUrl, "Search engines, shared pictures and copies of widget.js will be sent to it."],
  ["contactUrl", contactUrl, "Savers who write to you will reach nobody."],
  ...contacts
    .filter(({ url }) => url !== contactUrl)
    .map(({ url }) => ["contacts", url, "Quotes sent to an adviser will reach nobody."]),
];
for (const [field, address, harm] of addresses) {
  const { host, pathname } = new URL(address);
  if (RESERVED.test(host ? `/${host}` : pathname))
    console.error(`WARNING: brand.${field} is still a placeholder, ${address}\n  ${harm} Set it in tables/plan.json.`);
}
