/** Marks an entry of the history whose address this page wrote. */
const OWN_ADDRESS = "own";
// A reload that is under way when the address changes opens the earlier address, and loses its mark.
// So the earlier one is remembered for the visit, under this key.
const REPLACED = "replaced";

/** Keeps the address in step with the result on show. With no result it is cleared, so it never opens an earlier one. */
export function showInAddress(fragment: string): void {
  try {
    if (location.hash !== fragment) sessionStorage.setItem(REPLACED, location.href);
  } catch {}
  history.replaceState(OWN_ADDRESS, "", location.pathname + location.search + fragment);
}

/** After a reload or Back, such an address may be older than the saved form, which then wins. */
export function isOwnAddress(): boolean {
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  try {
    if (arrival?.type === "reload" && sessionStorage.getItem(REPLACED) === location.href) return true;
  } catch {}
  return history.state === OWN_ADDRESS;
}

/** Lets the saved form win from the first change on, before the address has caught up with it. */
export function claimAddress(): void {
  if (history.state !== OWN_ADDRESS) history.replaceState(OWN_ADDRESS, "");
}
