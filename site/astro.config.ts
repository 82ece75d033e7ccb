import { readdir, writeFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import preact from "@astrojs/preact";
import type { AstroIntegration } from "astro";
import { defineConfig } from "astro/config";
import built from "../tables/generated/columns.json" with { type: "json" };
import { OLDEST_BROWSERS } from "./browsers.ts";
import { preloadImports } from "./preload.ts";
import { headersFile } from "./security-headers.ts";

const securityHeaders: AstroIntegration = {
  name: "security-headers",
  hooks: {
    "astro:build:done": async ({ dir }) =>
      writeFile(
        new URL("_headers", dir),
        headersFile(built.plans[0].brand.siteUrl, await readdir(new URL("_astro", dir))),
      ),
  },
};

const preload: AstroIntegration = {
  name: "preload",
  hooks: { "astro:build:done": ({ dir }) => preloadImports(fileURLToPath(dir)) },
};

// What the calculators share travels as one file, since each request is slow on a phone.
const shared = { name: "shared", test: /site\/src\/(form|lib|quote|results)\//, minShareCount: 2 };

export default defineConfig({
  integrations: [preact(), securityHeaders, preload],
  devToolbar: { enabled: false },
  server: { host: "127.0.0.1" },
  // The Content-Security-Policy allows nothing inline.
  build: { inlineStylesheets: "never" },
  vite: {
    build: { assetsInlineLimit: 0, cssTarget: OLDEST_BROWSERS },
    environments: {
      client: {
        build: { target: OLDEST_BROWSERS, rolldownOptions: { output: { codeSplitting: { groups: [shared] } } } },
      },
    },
    // The dependency scan of `npm run dev` would otherwise look for React.
    optimizeDeps: { rolldownOptions: { transform: { jsx: { importSource: "preact" } } } },
    // Set by `npm run dev`, where the Worker runs beside Astro's server.
    server: { proxy: process.env.WORKER_ORIGIN ? { "/v1": process.env.WORKER_ORIGIN } : {} },
  },
});
