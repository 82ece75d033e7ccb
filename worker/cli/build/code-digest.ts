import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";

const ROOT = join(import.meta.dirname, "../../..");

/** The package's version, and a digest of the code that the API runs, without its comments. */
export function codeDigest(): string {
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const { outputFiles } = buildSync({
    entryPoints: ["worker/http/app.ts", "worker/engine/index.ts"],
    absWorkingDir: ROOT,
    outdir: "unwritten",
    write: false,
    bundle: true,
    format: "esm",
    minifyWhitespace: true,
    legalComments: "none",
  });
  const digest = createHash("sha256").update(JSON.stringify(outputFiles.map(({ text }) => text)));
  return `${version}+${digest.digest("hex").slice(0, 12)}`;
}
