import { writeFile } from "node:fs/promises";
import preact from "@astrojs/preact";
import type { AstroIntegration } from "astro";
import { defineConfig } from "astro/config";
import { headersFile } from "./security-headers.ts";

const securityHeaders: AstroIntegration = {
  name: "security-headers",
  hooks: { "astro:build:done": ({ dir }) => writeFile(new URL("_headers", dir), headersFile()) },
};

export default defineConfig({
  integrations: [preact(), securityHeaders],
  devToolbar: { enabled: false },
  server: { host: "127.0.0.1" },
  // The Content-Security-Policy allows nothing inline.
  build: { inlineStylesheets: "never" },
  vite: {
    build: { assetsInlineLimit: 0 },
    // The dependency scan of `npm run dev` would otherwise look for React.
    optimizeDeps: { rolldownOptions: { transform: { jsx: { importSource: "preact" } } } },
    // Set by `npm run dev`, where the Worker runs beside Astro's server.
    server: { proxy: process.env.WORKER_ORIGIN ? { "/v1": process.env.WORKER_ORIGIN } : {} },
  },
});
