// This runs before the first paint. Until the page's script takes over, it hides the example's figures from anyone
// who opens a shared link, comes back to their own answers, or starts typing.
const root = document.documentElement;
if (/^#(.*&)?v=/.test(location.hash)) root.dataset.arriving = "link";
try {
  if (sessionStorage.getItem("quote")) root.dataset.arriving = "link";
} catch {}
addEventListener("input", () => {
  root.dataset.arriving ??= "typed";
});
