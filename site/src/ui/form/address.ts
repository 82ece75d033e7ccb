import type { Site } from "../../lib/site.ts";

/** Marks an entry of the history whose address this page wrote. */
const OWN_ADDRESS = { isOwn: true };
// A reload that is under way when the address changes opens the earlier address, and loses its mark.
// So the earlier one is remembered for the visit, under this key.
const REPLACED = "replaced";

/** Gives the fragment that the page was opened with. With analytics, it comes from `public/hold-link.js`, and only once. */
export function takeLink(): string {
  const held: string | null | undefined = Reflect.get(window, "heldLink");
  if (!held) return location.hash;
  Reflect.deleteProperty(window, "heldLink");
  try {
    sessionStorage.removeItem(`link ${location.pathname}`);
  } catch {}
  return held;
}

/** Keeps the address in step with the result on show. With no result it is cleared, so it never opens an earlier one. */
export function showInAddress(fragment: string, { data }: Site): void {
  // Analytics report each change of address. The saved form still brings her answers back after a reload.
  if (data.hasAnalytics) return;
  try {
    if (location.hash !== fragment) sessionStorage.setItem(REPLACED, location.href);
  } catch {}
  const address = new URL(location.href);
  address.hash = fragment;
  // People share an address that has a result, and whoever opens it did not come from her campaign.
  if (fragment) for (const name of data.sourceParameters) address.searchParams.delete(name);
  history.replaceState({ ...history.state, ...OWN_ADDRESS }, "", address);
}

/** After a reload or Back, such an address may be older than the saved form, which then wins. */
export function isOwnAddress(): boolean {
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  try {
    if (arrival?.type === "reload" && sessionStorage.getItem(REPLACED) === location.href) return true;
  } catch {}
  return Boolean(history.state?.isOwn);
}

/** Lets the saved form win from the first change on, before the address has caught up with it. */
export function claimAddress(): void {
  if (!history.state?.isOwn) history.replaceState({ ...history.state, ...OWN_ADDRESS }, "");
}
