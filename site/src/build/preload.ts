import { glob, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";

const PAGE_SCRIPT = /<script type="module" src="\/_astro\/([^"]+)"/g;
const STATIC_IMPORT = /(?:from|import)"\.\/([^"]+)"/g;

/** Adds to each page a preload link for its script and every file that it imports, which saves a round trip. */
export async function preloadImports(dist: string): Promise<void> {
  for await (const name of glob("**/*.html", { cwd: dist })) {
    const page = await readFile(join(dist, name), "utf8");
    const scripts = Array.from(page.matchAll(PAGE_SCRIPT), ([, script]) => script);
    // The loop also visits what it adds, and so follows the imports of imports.
    const needed = new Set(scripts);
    for (const script of needed)
      for (const [, file] of (await readFile(join(dist, "_astro", script), "utf8")).matchAll(STATIC_IMPORT))
        needed.add(file);
    const links = [...needed].map((file) => `<link rel="modulepreload" href="/_astro/${file}">`);
    await writeFile(join(dist, name), page.replace("</head>", `${links.join("")}</head>`));
  }
}
