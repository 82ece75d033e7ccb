// Reveals the page's notice when one of its scripts fails to load, as when a deployment has replaced it.
// This file has a fixed address, so that it outlives them. If it fails too, the notice's styles reveal it later.
const showNotice = () => document.documentElement.classList.add("script-failed");
// The page's own scripts are its only modules. It works without the others: its engine, and an insurer's analytics.
addEventListener("error", ({ target }) => target.type === "module" && showNotice(), true);
addEventListener("vite:preloadError", showNotice);
// Following the link would drop the fragment, which holds a shared link's answers.
document.querySelector(".not-loaded a")?.addEventListener("click", (event) => {
  event.preventDefault();
  location.reload();
});
