import { rmSync } from "node:fs";
import { build } from "esbuild";
import { writeTypes } from "./types.ts";

const FOLDER = "dist";

rmSync(FOLDER, { recursive: true, force: true });
await build({
  entryPoints: { index: "worker/cli/library/index.ts", cli: "worker/cli/main.ts" },
  outdir: FOLDER,
  bundle: true,
  splitting: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20.19",
});
await writeTypes(FOLDER);
