import { root } from "astro:config/server";
import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { CalculationName } from "#engine";
import { OLDEST_BROWSERS } from "./browsers.ts";
import { engine } from "./engine.ts";

// The browser works out the columns itself, which is quicker than fetching them. No page's engine reads the rest.
const LEFT_OUT = ["columns", "brand", "description", "source", "plainName", "history", "historySource"];

const DATA = JSON.stringify(
  {
    version: engine.version,
    plans: engine.plans,
    tables: [...engine.tables.values()].map((table) => (table.makeham ? { ...table, rates: undefined } : table)),
    tariff: engine.tariff,
    tariffs: engine.tariffs.flatMap(({ name }) => (name === engine.tariff ? { name } : [])),
  },
  (key, value) => (LEFT_OUT.includes(key) ? undefined : value),
);

/** Some calculations, or else the path under `site/src/` of a feature's own module, whose `start` is given the data. */
export type EngineContents = readonly CalculationName[] | string;

interface Bundle {
  readonly url: string;
  readonly script: string;
}
const bundles = new Map<string, Promise<Bundle>>();

/** Gives the script that holds these calculations, with the plans and tables, and an address that changes with it. */
export function bundleOf(calculations: EngineContents): Promise<Bundle> {
  const key = String(calculations);
  const bundle = bundles.get(key) ?? bundled(calculations);
  bundles.set(key, bundle);
  return bundle;
}

function entryOf(calculations: EngineContents): string {
  const data = `import { withRatesOfLaws } from "./src/lib/engine/laws.ts";\nconst data = withRatesOfLaws(${DATA});`;
  if (typeof calculations === "string") return `${data}\nimport { start } from "./src/${calculations}";\nstart(data);`;
  const folderOf = (name: string): string => name.replace(/[A-Z]/g, "-$&").toLowerCase();
  return [
    data,
    'import { createEngine } from "#engine";',
    'import { serve } from "./src/lib/engine/bundle.ts";',
    'import { responderOf } from "./src/lib/engine/respond.ts";',
    ...calculations.map((name) => `import ${name} from "../worker/engine/calculations/${folderOf(name)}/index.ts";`),
    `serve(responderOf(createEngine(data, { ${calculations} })));`,
  ].join("\n");
}

// It is a classic script, since Firefox 100 runs no module in a web worker.
async function bundled(calculations: EngineContents): Promise<Bundle> {
  const { outputFiles } = await build({
    stdin: { contents: entryOf(calculations), resolveDir: fileURLToPath(root) },
    bundle: true,
    minify: true,
    charset: "utf8",
    format: "iife",
    target: OLDEST_BROWSERS,
    write: false,
  });
  const script = outputFiles[0].text;
  return { url: `/engine/${createHash("sha256").update(script).digest("hex").slice(0, 12)}.js`, script };
}

/** What a page that runs these calculations is told of its engine. */
export async function pageEngine(
  calculations: EngineContents,
): Promise<{ url: string; version: string; tariff: string | null }> {
  return { url: (await bundleOf(calculations)).url, version: engine.version, tariff: engine.tariff };
}
