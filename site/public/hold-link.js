// Analytics report the page's address, and a shared link has someone's answers in its fragment. This runs before
// them, takes that fragment out of the address, and holds it for `takeLink` in `ui/form/address.ts`.
{
  const isLink = (fragment) => /^#(.*&)?v=/.test(fragment);
  // The link is also stored, in case the page is reloaded before its script has taken it.
  const key = `link ${location.pathname}`;
  const hold = () => {
    if (!isLink(location.hash)) return;
    window.heldLink = location.hash;
    history.replaceState(null, "", location.pathname + location.search);
    try {
      sessionStorage.setItem(key, window.heldLink);
    } catch {}
  };
  try {
    window.heldLink = sessionStorage.getItem(key);
  } catch {}
  hold();

  // A link that is pasted over this page's address loads nothing, and fires these two events.
  addEventListener("popstate", hold, true);
  addEventListener(
    "hashchange",
    (event) => {
      if (!event.newURL || !isLink(new URL(event.newURL).hash)) return;
      hold();
      // The event names the link, so one that does not goes in its place.
      event.stopImmediatePropagation();
      dispatchEvent(new HashChangeEvent("hashchange", { oldURL: location.href, newURL: location.href }));
    },
    true,
  );
}
