// Runs before the first paint. The example's figures stay hidden from a shared link, and once the visitor types,
// until the page's script has taken over.
const root = document.documentElement;
if (/^#(.*&)?v=/.test(location.hash)) root.dataset.arriving = "link";
addEventListener("input", () => {
  root.dataset.arriving ??= "typed";
});
