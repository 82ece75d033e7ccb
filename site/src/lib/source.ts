import type { Site } from "./site.ts";

/** What credits a lead: a campaign's or a broker's parameters, and the `page` from which it was sent. */
export type Source = Record<string, string>;

const STORAGE_KEY = "source";
/** The API refuses a lead that has a longer text. */
export const LONGEST_VALUE = 200;

/** It outlasts the address's query, even where storage is blocked. */
let arrivedWith: Source | undefined;

/** Picks from a query the parameters that the brand lists, if it has any. */
export function listedIn(query: string, { data }: Site): Source | undefined {
  const given = [...new URLSearchParams(query)].filter(
    ([name, value]) => value && data.sourceParameters.includes(name),
  );
  if (given.length === 0) return undefined;
  return Object.fromEntries(given.map(([name, value]) => [name, value.slice(0, LONGEST_VALUE)]));
}

/** A page with no script cannot keep its parameters, so the next page reads them from its referrer. */
function queryOfLastPage(): string {
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  // After a reload or Back, the referrer may be older than what is stored.
  const isFresh = arrival?.type === "navigate" && document.referrer.startsWith(`${location.origin}/`);
  return isFresh ? new URL(document.referrer).search : "";
}

/** Keeps the parameters of this arrival until the tab closes, in place of any earlier ones. */
export function keepSource(site: Site): void {
  arrivedWith ??= listedIn(location.search, site) ?? listedIn(queryOfLastPage(), site);
  try {
    if (arrivedWith) sessionStorage.setItem(STORAGE_KEY, String(new URLSearchParams(arrivedWith)));
  } catch {}
}

function stored(site: Site): Source | undefined {
  try {
    return listedIn(sessionStorage.getItem(STORAGE_KEY) ?? "", site);
  } catch {
    return undefined;
  }
}

/** The parameters that the visitor last arrived with, and this page's address. It needs a browser. */
export function sourceOf(site: Site): Source {
  return { ...(stored(site) ?? arrivedWith), page: (location.origin + location.pathname).slice(0, LONGEST_VALUE) };
}
