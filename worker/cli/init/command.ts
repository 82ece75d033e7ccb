import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Command } from "commander";
import { isInCheckout, TablesError } from "../../insurer/index.ts";
import { wouldOverwrite, writeTogether } from "../output/store.ts";
import { inPackage, typedPath } from "../paths.ts";
import { editorSchemas } from "./schemas.ts";

/** The starter's own files, and the samples' catalogue with its rates, by their path in the new folder. */
function starterFiles(): [string, string][] {
  const read = (...path: string[]): string => readFileSync(inPackage(...path), "utf8");
  const filesOf = (source: string, target: string): [string, string][] =>
    readdirSync(inPackage(source)).map((name) => [join(target, name), read(source, name)]);
  return [
    ...filesOf("worker/cli/init/starter", ""),
    ["catalogue.json", read("tables/catalogue.json").replace("{", '{\n\t"$schema": "./catalogue.schema.json",')],
    ...filesOf("tables/rates", "rates"),
  ];
}

export function addInit(program: Command): void {
  program
    .command("init <folder>")
    .description("Write an insurer's folder that builds as it is. It never overwrites a file")
    .option("--schemas", "Writes only the editor's schemas, after an upgrade. Delete the old ones first.")
    .action((folder: string, { schemas = false }) => init(typedPath(folder), schemas));
}

function init(folder: string, onlySchemas: boolean): void {
  const files = [...(onlySchemas ? [] : starterFiles()), ...editorSchemas()];
  const present = files.filter(([name]) => existsSync(join(folder, name)));
  // A run that was killed has left only some of the files, and is finished by running it again.
  const isUnfinished =
    present.length < files.length && !present.some(([name, content]) => wouldOverwrite(join(folder, name), content));
  const taken = isUnfinished ? [] : present.map(([name]) => name);
  if (taken.length > 0)
    throw new TablesError(
      `${folder} already has ${taken.join(", ")}. Nothing was written. Choose another folder, or move those away.`,
    );
  writeTogether(files.map(([name, content]) => [join(folder, name), content]));
  const next = isInCheckout() ? "npm start" : "vitalicia quote --sex male --age 35 --income 500000";
  console.log(
    onlySchemas
      ? `Wrote the schemas in ${folder}.`
      : `Wrote ${folder}. Read its README.md, and then:\n  export VITALICIA_TABLES=${JSON.stringify(folder)}\n  ${next}`,
  );
  if (!onlySchemas && !relative(inPackage(), folder).startsWith(".."))
    console.error("Warning: the folder is inside Vitalicia's own. Move it out, so that an upgrade leaves it alone.");
}
