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

export type { InlineTable, Problem } from "./api.js";

export type BatchRequest = { [Route in keyof Routes]: { route: Route; input: Routes[Route]["input"] } }[keyof Routes];

/** A request's answer, which has the type of its route, or its problem. */
export type BatchResponse<Route extends keyof Routes = keyof Routes> =
  | { status: 200; body: Routes[Route]["answer"] }
  | { status: 400 | 500; body: api.Problem };

/**
 * Many calculations at once, within the API's limits. One bad request spoils no other.
 * @example
 * batch({"requests":[{"route":"annuity-price","input":{"sex":"male","age":65}}]});
 */
export declare function batch<const Requests extends readonly BatchRequest[]>(
  input: Omit<api.BatchInput, "requests"> & { requests: Requests },
): { responses: { -readonly [Index in keyof Requests]: BatchResponse<Requests[Index]["route"]> } };

/**
 * The same functions, on the plans, tables and saved tariffs of an insurer's folder. Rejects if it has a fault.
 * @example
 * (await openFolder("my-insurer")).quote({"sex":"male","age":35,"income":500000});
 */
export declare function openFolder(folder: string): Promise<Quoter>;
`;

/** Generates the package's types from the OpenAPI document, so they carry its descriptions and expose no internals. */
export async function writeTypes(folder: string): Promise<void> {
  const functions = Object.entries(engine.calculations).map(([exported, { name, summary, example }]) => {
    const type = pascalCase(name);
    return `/**
 * ${summary}. Throws an InputError.
 * @example
 * ${exported}(${JSON.stringify(example)});
 */
export declare function ${exported}(input: api.${type}Input): api.${type}Answer;
export type { ${type}Answer, ${type}Input, ${type}Result } from "./api.js";
`;
  });
  const routes = [...engine.routes.values()].flatMap(({ name, alwaysSimulates }) =>
    alwaysSimulates
      ? []
      : `  "${name}": { input: api.${pascalCase(name)}Input; answer: api.${pascalCase(name)}Answer };`,
  );
  const members = [...Object.keys(engine.calculations), "batch", "version"].map(
    (name) => `  readonly ${name}: typeof ${name};`,
  );
  const interfaces = `/** The routes that a batch takes. */
export interface Routes {
${routes.join("\n")}
}

export interface Quoter {
${members.join("\n")}
  /** What in the folder builds, but deserves a second look. */
  readonly warnings: readonly string[];
}
`;
  writeFileSync(join(folder, "api.d.ts"), await schemasAsTypes());
  writeFileSync(
    join(folder, "index.d.ts"),
    ['import type * as api from "./api.js";\n', ...functions, interfaces, FIXED_DECLARATIONS].join("\n"),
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
