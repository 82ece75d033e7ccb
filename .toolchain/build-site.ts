import { build } from "astro";

// Astro's own command prints a line for every page, and its only other level hides the warnings too.
console.error("Building the site…");
await build({ root: "site", logLevel: "warn" });
