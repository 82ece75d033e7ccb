import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { type Command, Option } from "commander";
import { isInCheckout, TablesError } from "../../insurer/index.ts";
import { wouldOverwrite, writeTogether } from "../output/store.ts";
import type { Change } from "../output/whole-files.ts";
import { inPackage, typedPath } from "../paths.ts";
import { SECRETS_FILE } from "../secrets/secrets.ts";
import { editorSchemas } from "./schemas.ts";
import { missingSecretFiles } from "./secret-files.ts";

const STARTER = "worker/cli/init/starter";
// The second is there because the API also prices life cover, which a table for annuities would make too cheap.
const STAND_IN_TABLES = ["iam-1996", "cso-2001"];

/** The starter's own files, and two of the samples' tables, by their path in the new folder. */
function starterFiles(): [string, string][] {
  const read = (...path: string[]): string => readFileSync(inPackage(...path), "utf8");
  const samples = JSON.parse(read("tables/catalogue.json"));
  const tables: { file: string }[] = samples.tables.filter(({ id }: { id: string }) => STAND_IN_TABLES.includes(id));
  const catalogue = { $schema: "./catalogue.schema.json", ...samples, tables };
  return [
    ...readdirSync(inPackage(STARTER)).map((name): [string, string] => [name, read(STARTER, name)]),
    ["catalogue.json", `${JSON.stringify(catalogue, null, "\t")}\n`],
    ...tables.map(({ file }): [string, string] => [file, read("tables", file)]),
  ];
}

export function addInit(program: Command): void {
  const onlySecrets = `Writes only ${SECRETS_FILE}, with a new key, and its line in .gitignore.`;
  program
    .command("init <folder>")
    .description("Write an insurer's folder that builds as it is. It never overwrites a file")
    .option("--schemas", "Writes only the editor's schemas, after an upgrade. Delete the old ones first.")
    .addOption(new Option("--secrets", onlySecrets).conflicts("schemas"))
    .action((folder: string, { schemas = false, secrets = false }) => {
      const write = schemas ? writeSchemas : secrets ? writeSecrets : writeFolder;
      write(typedPath(folder));
    });
}

function writeFolder(folder: string): void {
  writeTogether([...missingSecretFiles(folder), ...asNewFiles(folder, [...starterFiles(), ...editorSchemas()])]);
  const next = isInCheckout() ? "npm start" : "vitalicia quote --sex male --age 35 --income 500000";
  console.log(
    `Wrote ${folder}. Read its README.md, and then:\n  export VITALICIA_TABLES=${JSON.stringify(folder)}\n  ${next}`,
  );
  if (!relative(inPackage(), folder).startsWith(".."))
    console.error("Warning: the folder is inside Vitalicia's own. Move it out, so that an upgrade leaves it alone.");
}

function writeSchemas(folder: string): void {
  writeTogether(asNewFiles(folder, editorSchemas()));
  console.log(`Wrote the schemas in ${folder}.`);
}

function writeSecrets(folder: string): void {
  const path = join(folder, SECRETS_FILE);
  if (existsSync(path))
    throw new TablesError(`${path} already exists, and proposals may rest on its key. Nothing was written.`);
  writeTogether(missingSecretFiles(folder));
  console.log(
    `Wrote ${path}, which git will ignore. Keep a copy somewhere safe.\nIf your Worker already has secrets, put those in it before you deploy: a new key voids every proposal.`,
  );
}

/** Places files in a folder, and refuses if it already has its own. */
function asNewFiles(folder: string, files: readonly [name: string, content: string][]): Change[] {
  const present = files.filter(([name]) => existsSync(join(folder, name)));
  // A run that was killed has left only some of the files, and is finished by running it again.
  const isUnfinished =
    present.length < files.length && !present.some(([name, content]) => wouldOverwrite(join(folder, name), content));
  if (!isUnfinished)
    throw new TablesError(
      `${folder} already has ${present.map(([name]) => name).join(", ")}. Nothing was written. Choose another folder, or move those away.`,
    );
  return files.map(([name, content]) => [join(folder, name), content]);
}
