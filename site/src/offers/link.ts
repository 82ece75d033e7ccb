import type { Input } from "../lib/api.ts";
import { OFFERS_PATH } from "../lib/paths.ts";
import type { Site } from "../lib/site.ts";

export const LINK_FORMAT = "1";

/** The offer tool with these answers. They go in the fragment, which browsers never send. */
export function offersLink(values: Input, { lang }: Site): string {
  const given = Object.entries({ v: LINK_FORMAT, ...values }).filter(([, value]) => value !== undefined);
  return `${OFFERS_PATH[lang]}#${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}`;
}
