import { build } from "esbuild";
import { expect, test } from "vitest";

async function calculationsBundledWith(exported) {
  const { metafile } = await build({
    stdin: { contents: `export { ${exported} } from "./worker/engine/index.ts";`, resolveDir: "." },
    bundle: true,
    format: "esm",
    metafile: true,
    write: false,
  });
  const used = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(([, file]) => file.bytesInOutput > 0);
  return used.flatMap(([path]) => /calculations\/(.*)\/index\.ts$/.exec(path)?.[1] ?? []).sort();
}

test("a bundle holds only the calculations that its engine is given", async () => {
  expect(await calculationsBundledWith("createEngine, quote, illustration, annuityAmount")).toEqual([
    "annuity-amount",
    "illustration",
    "quote",
  ]);
  expect(await calculationsBundledWith("createEngine, allCalculations")).toContain("policy-statement");
});
