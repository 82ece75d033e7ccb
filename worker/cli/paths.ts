import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { insurerFolder } from "../insurer/index.ts";

/** A file of the installed package, or of the checkout. */
export function inPackage(...path: string[]): string {
  return join(dirname(createRequire(import.meta.url).resolve("vitalicia/package.json")), ...path);
}

/** Resolves a path from the folder where the user typed it, since npm runs scripts from the project's root. */
export function typedPath(path: string): string {
  const { npm_lifecycle_event: script = "", INIT_CWD: typedFrom = "." } = process.env;
  return resolve(/^(init|table|tariff)$/.test(script) ? typedFrom : ".", path);
}

/** The folder that a command is to read or change. */
export function folderOf({ tables }: { readonly tables?: string }): string {
  return insurerFolder(tables && typedPath(tables));
}
