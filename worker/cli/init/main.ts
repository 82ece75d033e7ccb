import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { reportingFaults, TablesError } from "../../insurer/tables-error.ts";
import { wouldOverwrite, writeTogether } from "../output/store.ts";
import { typedPath } from "../table/input-files.ts";
import { editorSchemas } from "./schemas.ts";

const HELP = `Usage:
  npm run init -- FOLDER             Writes an insurer's folder that builds as it is.
  npm run init -- FOLDER --schemas   Writes only the editor's schemas, after an upgrade. Delete the old ones first.

It never overwrites a file.`;

const SAMPLES = join(import.meta.dirname, "../../../tables");

/** The starter's own files, and the samples' catalogue with its rates, by their path in the new folder. */
function starterFiles(): [string, string][] {
  const read = (...path: string[]): string => readFileSync(join(SAMPLES, ...path), "utf8");
  return [
    ...readdirSync(join(SAMPLES, "../worker/cli/init/starter")).map((name): [string, string] => [
      name,
      read("../worker/cli/init/starter", name),
    ]),
    ["catalogue.json", read("catalogue.json").replace("{", '{\n\t"$schema": "./catalogue.schema.json",')],
    ...readdirSync(join(SAMPLES, "rates")).map((name): [string, string] => [join("rates", name), read("rates", name)]),
  ];
}

process.exitCode = await reportingFaults(() => {
  const args = process.argv.slice(2);
  if (args.includes("--help")) return console.log(HELP);
  const [typed, ...others] = args.filter((arg) => arg !== "--schemas");
  if (!typed || typed.startsWith("-") || others.length > 0) throw new TablesError(HELP);
  const [folder, onlySchemas] = [typedPath(typed), args.includes("--schemas")];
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
  if (onlySchemas) return console.log(`Wrote the schemas in ${folder}.`);
  console.log(
    `Wrote ${folder}. Read its README.md, and then:\n  export VITALICIA_TABLES=${JSON.stringify(folder)}\n  npm start`,
  );
  if (!relative(resolve(SAMPLES, ".."), folder).startsWith(".."))
    console.error("Warning: the folder is inside the checkout. Move it out, so that an upgrade has nothing to merge.");
});
