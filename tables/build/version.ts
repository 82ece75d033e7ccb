import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The package's version, and a digest of everything an answer depends on: code, dependencies, plan and tables. */
export function versionOf(root: string, planAndTables: object): string {
  const textOf = (path: string): string => readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n");
  const { version, dependencies } = JSON.parse(textOf("package.json"));
  const digest = createHash("sha256").update(JSON.stringify([planAndTables, dependencies]));
  const sources = readdirSync(join(root, "worker"), {
    recursive: true,
    encoding: "utf8",
  }).filter((path) => path.endsWith(".ts"));
  for (const path of sources.map((source) => source.replaceAll("\\", "/")).sort())
    digest.update(textOf(join("worker", path)));
  return `${version}+${digest.digest("hex").slice(0, 12)}`;
}
