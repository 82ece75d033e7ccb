import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createClient } from "@hey-api/openapi-ts";
import { openApiDocument } from "../../http/openapi/document.ts";
import { pascalCase } from "../../http/openapi/operations.ts";
import { engine } from "../engine.ts";

const FIXED_DECLARATIONS = `/** Changes whenever the code, the plan or a table does. */
export declare const version: string;

/** Input that cannot be priced. */
export declare class InputError extends Error {
  private constructor();
  readonly errors: api.Problem["errors"];
}

export type { InlineTable } from "./api.js";
`;

/** Generates the package's types from the OpenAPI document, so they carry its descriptions and expose no internals. */
export async function writeTypes(folder: string): Promise<void> {
  const functions = Object.entries(engine.calculations).map(([exported, { name, summary }]) => {
    const type = pascalCase(name);
    return `/** ${summary}. Throws an InputError. */
export declare function ${exported}(input: api.${type}Input): api.${type}Answer;
export type { ${type}Answer, ${type}Input, ${type}Result } from "./api.js";
`;
  });
  writeFileSync(join(folder, "api.d.ts"), await schemasAsTypes());
  writeFileSync(
    join(folder, "index.d.ts"),
    ['import type * as api from "./api.js";\n', ...functions, FIXED_DECLARATIONS].join("\n"),
  );
}

async function schemasAsTypes(): Promise<string> {
  const output = mkdtempSync(join(tmpdir(), "vitalicia-types-"));
  try {
    await createClient({
      input: { ...openApiDocument(engine), paths: {} },
      output,
      plugins: ["@hey-api/typescript"],
      logs: { level: "silent", file: false },
    });
    return readFileSync(join(output, "types.gen.ts"), "utf8");
  } finally {
    rmSync(output, { recursive: true });
  }
}
