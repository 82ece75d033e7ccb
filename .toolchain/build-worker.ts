import { build, type Plugin } from "esbuild";

// wrangler.toml uploads this file as a module of its own, so workerd parses it only when /v1/mcp is called.
const SDK_MODULE = "mcp-sdk.js";

const sdkApart: Plugin = {
  name: "sdk-apart",
  setup({ onResolve }): void {
    onResolve({ filter: /^\.\/sdk\.ts$/ }, () => ({ path: `./${SDK_MODULE}`, external: true }));
  },
};

// wrangler takes no plugin, so the SDK is set apart here. It then adds the packages and the data.
await build({
  entryPoints: ["worker/index.ts"],
  outdir: "worker/dist",
  bundle: true,
  format: "esm",
  packages: "external",
  external: ["./worker/generated/columns.json"],
  plugins: [sdkApart],
});

await build({
  entryPoints: ["worker/http/mcp/sdk.ts"],
  outfile: `worker/dist/${SDK_MODULE}`,
  bundle: true,
  format: "esm",
  minify: true,
  conditions: ["workerd", "worker", "browser"],
});
