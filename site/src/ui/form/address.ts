/** Marks an entry of the history whose address this page wrote. */
const OWN_ADDRESS = "own";

/** Keeps the address in step with the result on show. With no result it is cleared, so it never opens an earlier one. */
export function showInAddress(fragment: string): void {
  history.replaceState(OWN_ADDRESS, "", location.pathname + location.search + fragment);
}

/** After a reload or Back, such an address may be older than the saved form, which then wins. */
export function isOwnAddress(): boolean {
  return history.state === OWN_ADDRESS;
}

/** Lets the saved form win from the first change on, before the address has caught up with it. */
export function claimAddress(): void {
  if (!isOwnAddress()) history.replaceState(OWN_ADDRESS, "");
}
