/**
 * A button often removes itself, as a fix or an undo does, and the browser then drops the focus to the top of the page.
 * This hands it to the nearest part that is still there, so that the next Tab goes on from the same place.
 */
export function keepFocus(root: HTMLElement): void {
  let path: EventTarget[] = [];
  root.addEventListener("focusin", (event) => {
    path = event.composedPath();
  });
  new MutationObserver(() => {
    const [focused, ...around] = path as HTMLElement[];
    if (!focused || focused.isConnected || document.activeElement !== document.body) return;
    const nearest = around.find((element) => element.offsetHeight > 0);
    if (nearest && !nearest.hasAttribute("tabindex")) nearest.tabIndex = -1;
    nearest?.focus({ preventScroll: true });
  }).observe(root, { childList: true, subtree: true });
}
