// This runs inline, before the first paint. Until the page's script takes over, it hides the example's figures from
// anyone who opens a shared link, comes back to their own answers, or starts typing.
{
  const root = document.documentElement;
  if (window.heldLink || /^#(.*&)?v=/.test(location.hash)) root.dataset.arriving = "link";
  try {
    if (sessionStorage.getItem("quote")) root.dataset.arriving = "link";
  } catch {}
  // A browser's first number and date are slow to format, and here there is time to spare.
  if (root.dataset.arriving)
    setTimeout(() => [(0).toLocaleString("es-AR"), new Date().toLocaleDateString("es-AR", { timeZone: "UTC" })]);
  addEventListener("input", () => {
    root.dataset.arriving ??= "typed";
  });
}
