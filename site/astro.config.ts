import { readdir, readFile, writeFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import preact from "@astrojs/preact";
import type { AstroIntegration } from "astro";
import { defineConfig } from "astro/config";
import built from "../worker/generated/columns.json" with { type: "json" };
import { brand } from "./src/build/brand.ts";
import { OLDEST_BROWSERS } from "./src/build/browsers.ts";
import { preloadImports } from "./src/build/preload.ts";
import { headersFile } from "./src/build/security-headers.ts";
import { brandStyles } from "./src/features/brand/styles.ts";
import { EMBED_PATH } from "./src/features/widget/protocol.ts";
import { PATHS } from "./src/lib/paths.ts";

const INLINE_SCRIPT = /<script(?: id="\w+")?>(.+?)<\/script>/gs;

const finishSite: AstroIntegration = {
  name: "finish-site",
  hooks: {
    "astro:build:done": async ({ dir }) => {
      const filesIn = async (folder: string): Promise<string[]> =>
        (await readdir(new URL(folder, dir))).map((name) => `/${folder}/${name}`);
      const assets = [...(await filesIn("engine")), ...(await filesIn("_astro"))];
      // Only the quote page has inline scripts, and they are the same in each language.
      const quotePage = await readFile(new URL(`.${PATHS.quote[brand.languages[0]]}index.html`, dir), "utf8");
      const inlineScripts = Array.from(quotePage.matchAll(INLINE_SCRIPT), ([, script]) => script);
      const allowed = { ...brand, inlineScripts };
      await writeFile(new URL("_headers", dir), headersFile(built.plans[0].brand.siteUrl, EMBED_PATH, assets, allowed));
      await preloadImports(fileURLToPath(dir));
    },
  },
};

// The linter sees only direct imports. This also stops browser code from reaching `build/` through another file.
const keepBuildOutOfBrowser = {
  name: "keep-build-out-of-browser",
  applyToEnvironment: ({ name }: { name: string }): boolean => name === "client",
  load(id: string): void {
    if (id.includes("/site/src/build/")) throw new Error(`Browser code imports ${id}, which is for build time only.`);
  },
};

// The code that the calculators share travels as two files, since each request is slow on a phone.
// The widget needs none of the second.
const SHARED =
  /site\/src\/(lib\/(?!colours|published)|features\/quote\/(?!index)|ui\/(form\/(?!rows|Form|FileChooser)|results|charts\/RangeChart))|engine\/(actuarial\/interest|values\/sex)|preload-helper/;
const OF_FULL_PAGES =
  /\/(Working|typeset|TableCards|Facts|ShareAndPrint|CopyButton|PrintedHeading|address|plan-words|offers\/index|leads\/\w+|Bars|tables\/(?!TablesChart)\w+)\.ts/;
const groups = [
  { name: "shared", test: (id: string): boolean => SHARED.test(id) && !OF_FULL_PAGES.test(id), minShareCount: 2 },
  { name: "full-pages", test: OF_FULL_PAGES, minShareCount: 2 },
];

export default defineConfig({
  integrations: [preact(), finishSite],
  devToolbar: { enabled: false },
  server: { host: "127.0.0.1" },
  // The Content-Security-Policy allows no inline style.
  build: { inlineStylesheets: "never" },
  vite: {
    css: { postcss: { plugins: [brandStyles] } },
    plugins: [keepBuildOutOfBrowser],
    // The brand's fonts are written with the pages, so the styles' build must not look for them.
    build: { assetsInlineLimit: 0, cssTarget: OLDEST_BROWSERS, rolldownOptions: { external: [/^\/brand\//] } },
    environments: {
      client: {
        build: {
          target: OLDEST_BROWSERS,
          rolldownOptions: { output: { codeSplitting: { groups } } },
        },
      },
    },
    // The dependency scan of `npm run dev` would otherwise look for React.
    optimizeDeps: { rolldownOptions: { transform: { jsx: { importSource: "preact" } } } },
    // `npm run dev` sets WORKER_ORIGIN, since there the Worker runs beside Astro's own server.
    server: { proxy: process.env.WORKER_ORIGIN ? { "/v1": process.env.WORKER_ORIGIN } : {} },
  },
});
