// Runs before the first paint. The example's figures stay hidden from a shared link, from a visitor who comes back
// to their own answers, and once one types, until the page's script has taken over.
const root = document.documentElement;
if (/^#(.*&)?v=/.test(location.hash)) root.dataset.arriving = "link";
try {
  if (sessionStorage.getItem("quote")) root.dataset.arriving = "link";
} catch {}
addEventListener("input", () => {
  root.dataset.arriving ??= "typed";
});
